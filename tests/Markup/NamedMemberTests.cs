namespace ColorStrings.Tests.Markup;

/// <summary>Every member that is named after a colour or an attribute, against the code that ECMA-48, xterm or kitty gives it.</summary>
public class NamedMemberTests
{
    private static readonly (string Name, string Codes)[] Foregrounds =
    [
        ("Black", "30"), ("Red", "31"), ("Green", "32"), ("Yellow", "33"),
        ("Blue", "34"), ("Magenta", "35"), ("Cyan", "36"), ("White", "37"),
        ("BrightBlack", "90"), ("BrightRed", "91"), ("BrightGreen", "92"), ("BrightYellow", "93"),
        ("BrightBlue", "94"), ("BrightMagenta", "95"), ("BrightCyan", "96"), ("BrightWhite", "97"),
    ];

    private static readonly (string Name, string Codes)[] Backgrounds =
    [
        ("BgBlack", "40"), ("BgRed", "41"), ("BgGreen", "42"), ("BgYellow", "43"),
        ("BgBlue", "44"), ("BgMagenta", "45"), ("BgCyan", "46"), ("BgWhite", "47"),
        ("BgBrightBlack", "100"), ("BgBrightRed", "101"), ("BgBrightGreen", "102"), ("BgBrightYellow", "103"),
        ("BgBrightBlue", "104"), ("BgBrightMagenta", "105"), ("BgBrightCyan", "106"), ("BgBrightWhite", "107"),
    ];

    private static readonly (string Name, string Codes)[] CommonAttributes =
    [
        ("Bold", "1"), ("Dim", "2"), ("Italic", "3"), ("Blink", "5"),
        ("Inverse", "7"), ("Hidden", "8"), ("Strikethrough", "9"), ("Overline", "53"),
    ];

    [Fact]
    public void Every_painter_has_its_code()
    {
        (string Name, string Codes)[] table =
        [
            .. Foregrounds, .. Backgrounds, .. CommonAttributes,
            ("Gray", "90"), ("Grey", "90"), ("BgGray", "100"), ("BgGrey", "100"), ("RapidBlink", "6"),
            ("Underline", "4"), ("DoubleUnderline", "21"), ("CurlyUnderline", "4:3"), ("DottedUnderline", "4:4"),
            ("DashedUnderline", "4:5"), ("OnlyWithColor", "0"), ("Reset", "0"),
        ];
        var painters = NamedMembers.PropertiesOf<Painter>(Painter.Plain);
        NamedMembers.MustMatch(Styles(table), painters.Keys, name => Parse(painters[name].Paint("x")).StyleAt(0));
    }

    [Fact]
    public void Every_constant_has_its_code()
    {
        (string Name, string Codes)[] table =
        [
            .. Foregrounds, .. Backgrounds, .. CommonAttributes,
            ("Reset", "0"), ("Underline", "4"), ("Default", "39"), ("BgDefault", "49"),
            ("NormalIntensity", "22"), ("NoItalic", "23"), ("NoUnderline", "24"), ("NoBlink", "25"),
            ("NoInverse", "27"), ("NoHidden", "28"), ("NoStrikethrough", "29"), ("NoOverline", "55"),
        ];
        var constants = typeof(AnsiCodes).GetFields().ToDictionary(field => field.Name, field => (string)field.GetValue(null)!);
        NamedMembers.MustMatch(table.Select(row => (row.Name, $"\e[{row.Codes}m")), constants.Keys, name => constants[name]);
    }

    [Fact]
    public void Every_colour_has_its_code()
    {
        var colors = NamedMembers.PropertiesOf<AnsiColor>();
        NamedMembers.MustMatch(Styles([.. Foregrounds, ("Default", "39")]), colors.Keys, name => new() { Foreground = colors[name] });
    }

    [Fact]
    public void Every_attribute_has_its_code() => MustMatchEnum<TextAttributes>(
        attributes => new() { Attributes = attributes },
        [
            .. CommonAttributes,
            ("None", "0"), ("RapidBlink", "6"), ("Fraktur", "20"), ("ProportionalSpacing", "26"), ("Framed", "51"), ("Encircled", "52"),
            ("IdeogramUnderline", "60"), ("IdeogramDoubleUnderline", "61"),
            ("IdeogramOverline", "62"), ("IdeogramDoubleOverline", "63"), ("IdeogramStress", "64"),
        ]);

    [Fact]
    public void Every_underline_has_its_code() => MustMatchEnum<UnderlineStyle>(
        underline => new() { Underline = underline },
        [("None", "4:0"), ("Straight", "4:1"), ("Doubled", "4:2"), ("Curly", "4:3"), ("Dotted", "4:4"), ("Dashed", "4:5")]);

    [Fact]
    public void Every_script_position_has_its_code() => MustMatchEnum<ScriptPosition>(
        script => new() { Script = script },
        [("Normal", "75"), ("Superscript", "73"), ("Subscript", "74")]);

    private static void MustMatchEnum<T>(Func<T, TextStyle> styleOf, (string Name, string Codes)[] table)
        where T : struct, Enum =>
        NamedMembers.MustMatch(Styles(table), Enum.GetNames<T>(), name => styleOf(Enum.Parse<T>(name)));

    private static IEnumerable<(string Name, TextStyle Style)> Styles((string Name, string Codes)[] table) =>
        table.Select(row => (row.Name, Parse($"\e[{row.Codes}m").StyleAt(0)));
}
