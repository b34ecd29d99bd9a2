namespace ColorStrings.Tests.Markup;

/// <summary>Every name that a tag may hold, in every preset syntax, against the codes that it stands for.</summary>
public class TagNameTests
{
    private static readonly (string Name, string Codes)[] Standard =
    [
        ("reset", "0"), ("default", "39"), ("gray", "90"), ("grey", "90"),
        ("black", "30"), ("red", "31"), ("green", "32"), ("yellow", "33"),
        ("blue", "34"), ("magenta", "35"), ("cyan", "36"), ("white", "37"),
        ("bright-black", "90"), ("bright-red", "91"), ("bright-green", "92"), ("bright-yellow", "93"),
        ("bright-blue", "94"), ("bright-magenta", "95"), ("bright-cyan", "96"), ("bright-white", "97"),
        ("black-bright", "90"), ("red-bright", "91"), ("green-bright", "92"), ("yellow-bright", "93"),
        ("blue-bright", "94"), ("magenta-bright", "95"), ("cyan-bright", "96"), ("white-bright", "97"),
        ("bold", "1"), ("dim", "2"), ("faint", "2"), ("italic", "3"), ("blink", "5"), ("rapid-blink", "6"),
        ("underline", "4"), ("underscore", "4"), ("double-underline", "21"),
        ("curly-underline", "4:3"), ("dotted-underline", "4:4"), ("dashed-underline", "4:5"),
        ("inverse", "7"), ("invert", "7"), ("reverse", "7"), ("hidden", "8"), ("conceal", "8"), ("strike", "9"), ("strikethrough", "9"),
        ("font1", "11"), ("font2", "12"), ("font3", "13"), ("font4", "14"), ("font5", "15"),
        ("font6", "16"), ("font7", "17"), ("font8", "18"), ("font9", "19"),
        ("fraktur", "20"), ("proportional", "26"), ("framed", "51"), ("encircled", "52"), ("overline", "53"),
        ("ideogram-underline", "60"), ("ideogram-double-underline", "61"),
        ("ideogram-overline", "62"), ("ideogram-double-overline", "63"), ("ideogram-stress", "64"),
        ("superscript", "73"), ("subscript", "74"),
    ];

    private static readonly (string Name, string Codes)[] Short = [("-", "0"), ("b", "1"), ("u", "4")];

    private static readonly (string Name, string Codes)[] Capitals =
    [
        ("RESET", "0"), ("BOLD", "1"), ("NORMAL", "22"), ("DEFAULT", "39"), ("BGDEFAULT", "49"),
        ("BLACK", "30"), ("RED", "31"), ("GREEN", "32"), ("YELLOW", "33"), ("BROWN", "33"),
        ("BLUE", "34"), ("MAGENTA", "35"), ("CYAN", "36"), ("WHITE", "37"),
        ("BGBLACK", "40"), ("BGRED", "41"), ("BGGREEN", "42"), ("BGYELLOW", "43"), ("BGBROWN", "43"),
        ("BGBLUE", "44"), ("BGMAGENTA", "45"), ("BGCYAN", "46"), ("BGWHITE", "47"),
        ("GOOD", "32"), ("INFO", "33"), ("BAD", "31"), ("PROMPT", "35"),
    ];

    private static readonly Dictionary<string, (string Name, string Codes)[]> Tables = new()
    {
        ["Default"] = [.. Standard, ("plain", "0")],
        ["Colon"] = [.. Standard, ("plain", "0")],
        ["Tilde"] = [.. Standard, ("plain", "22")],
        ["Angle"] = [.. Standard, .. Short, ("plain", "0")],
        ["Curly"] = [.. Standard, .. Short, ("plain", "0")],
        ["Placeholder"] = Capitals,
    };

    public static TheoryData<string> Presets => [.. NamedMembers.PropertiesOf<MarkupSyntax>().Keys];

    [Theory]
    [MemberData(nameof(Presets))]
    public void Every_name_stands_for_its_codes(string preset)
    {
        var syntax = NamedMembers.PropertiesOf<MarkupSyntax>()[preset];
        var changes = Tables[preset].Select(row => (row.Name, Sgr.Parse(row.Codes)));
        NamedMembers.MustMatch(changes, syntax.Names.Names.Except(["line-drawing"]), syntax.ParseStyle);
    }

    [Fact]
    public void Line_drawing_has_a_name_but_no_codes() => Assert.Equal("\e(0q\e(B", ColorMarkup.Render("[line-drawing]q[/]"));

    [Theory]
    [MemberData(nameof(Presets))]
    public void Every_name_works_in_a_tag(string preset)
    {
        var syntax = NamedMembers.PropertiesOf<MarkupSyntax>()[preset];
        Assert.All(Tables[preset], row =>
        {
            string markup = syntax.Open + row.Name + syntax.Close + "x";
            Assert.Equal(Shows($"\e[{row.Codes}mx\e[0m"), Shows(ColorMarkup.Parse(markup, syntax)));
        });
    }
}
