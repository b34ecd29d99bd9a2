namespace ColorStrings.PropertyTests.Markup;

public class MarkupLaws
{
    private static readonly (MarkupSyntax Syntax, string Red)[] Syntaxes =
    [
        (MarkupSyntax.Default, "[red]"), (MarkupSyntax.Colon, "[red]"), (MarkupSyntax.Tilde, "[~red]"), (MarkupSyntax.Angle, "<red>"),
        (MarkupSyntax.Curly, "{red}"), (MarkupSyntax.Placeholder, "[RED]"),
        (MarkupSyntax.Default with { Open = "[[", Close = "]]", EndTag = "[[-]]", Separators = "," }, "[[red]]"),
    ];

    private static readonly Gen<int> Which = Gen.Int[0, Syntaxes.Length - 1];

    private static readonly Gen<string> Taggy = Any.Of(
        "[", "]", "[", "]", "<", ">", "{", "}", "\\", "/", "~", "-", "+", ",", ":", " ", "\"", "=", "(", "0", "1", "red", "RED", "bg", "on",
        "link=", "not-",
        "#f80", "[red]", "[/]", "[~1]", "<b>", "{u}", "{0}", "{0,-4}", "[RESET]", "山", "\n").Array[0, 16].Select(string.Concat);

    private static readonly Gen<string> TaggyOrNoise = Gen.OneOf(Taggy, Any.Noise);

    [Fact]
    public void Escaped_text_comes_back_verbatim() => Gen.Select(Taggy, Which).Holds((text, which) =>
    {
        var (syntax, red) = Syntaxes[which];
        string markup = red + ColorMarkup.Escape(text, syntax) + syntax.EndTag + "!";
        var expected = Screen.Of($"\e[31m{text}\e[0m!");
        expected.MustMatch(ColorMarkup.Parse(markup, syntax));
        expected.MustMatch(MarkupTemplate.Parse(markup, syntax).Format());
    });

    [Fact]
    public void Arguments_come_back_verbatim() => Gen.Select(TaggyOrNoise, Which).Holds((argument, which) =>
    {
        var (syntax, red) = Syntaxes[which];
        var expected = Screen.Of($"\e[31m{ColorString.FromText(argument).Text}\e[0m!");
        var template = MarkupTemplate.Parse(red + "{0}" + syntax.EndTag + "!", syntax);
        expected.MustMatch(template.Format(argument));
        expected.MustMatch(ColorString.Parse(template.Render(ColorLevel.TrueColor, argument)));
        expected.MustMatch(ColorMarkup.Parse($"[red]{argument}[/]!"));
    });

    [Fact]
    public void A_prepared_template_renders_as_it_formats() => Gen.Select(Any.Coloured, Gen.Enum<ColorLevel>()).Holds((raw, level) =>
    {
        var template = MarkupTemplate.Parse("[bold #ff8800]a{0}[on blue]{1,6}[/]{2:X}[/]{0,-9}.");
        object[] arguments = [ColorString.Parse(raw), "山", 255];
        Screen.Of(template.Format(arguments).Render(level)).MustMatch(Screen.Of(template.Render(level, arguments)));
    });

    [Fact]
    public void Any_markup_is_refused_in_our_words_or_leaks_nothing() => Gen.Select(TaggyOrNoise, Which).Holds((markup, which) =>
    {
        var syntax = Syntaxes[which].Syntax;
        Assert.True(Record.Exception(() => MarkupTemplate.Parse(markup, syntax).Format("x")) is null or MarkupException);
        if (ColorMarkup.Validate(markup, syntax) is { } fault)
        {
            Assert.InRange(fault.Offset, 0, markup.Length);
            Assert.Throws<MarkupException>(() => ColorMarkup.Render(markup, syntax: syntax));
            return;
        }

        var text = ColorMarkup.Parse(markup, syntax);
        Assert.Equal(text.Render(), ColorMarkup.Render(markup, syntax: syntax));
        Assert.Equal(Look.Plain, Screen.Of(text).Open);
        Assert.Empty(Screen.Of(text).Escapes);
    });

    [Fact]
    public void A_painter_shows_under_the_text_and_is_closed_at_line_ends() => Gen.Select(Any.Coloured, Any.Codes).Holds((raw, codes) =>
    {
        var painter = Painter.Plain.With(Sgr.Parse(codes));
        var under = Look.Plain.After(codes);
        var alone = Screen.Of(raw);
        var expected = Screen.Of(alone.Cells.Select(cell => cell with { Look = cell.Look.Over(under) }));
        expected.Escapes.AddRange(alone.Escapes.Select(escape => escape with { Look = escape.Look.Over(under) }));
        expected.MustMatch(painter.Paint(ColorString.Parse(raw)));

        var painted = Screen.Of(painter.Paint(raw));
        expected.Without("\r", "\n").MustMatch(painted.Without("\r", "\n"));
        Assert.All(painted.Cells.Where(cell => cell.Rune == "\n").Select(cell => cell.Look).Append(painted.Open),
            look => Assert.Equal(Look.Plain, look));
    });
}
