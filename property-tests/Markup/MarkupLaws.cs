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

    [Fact]
    public void Escaped_text_comes_back_verbatim() => Gen.Select(Taggy, Which).Holds(input =>
    {
        var (syntax, red) = Syntaxes[input.Item2];
        string markup = red + ColorMarkup.Escape(input.Item1, syntax) + syntax.EndTag + "!";
        Screen.Of($"\e[31m{input.Item1}\e[0m!").MustMatch(ColorMarkup.Parse(markup, syntax));
        Screen.Of($"\e[31m{input.Item1}\e[0m!").MustMatch(MarkupTemplate.Parse(markup, syntax).Format());
    });

    [Fact]
    public void Arguments_come_back_verbatim() => Gen.Select(Gen.OneOf(Taggy, Any.Noise), Which).Holds(input =>
    {
        var (argument, (syntax, red)) = (input.Item1, Syntaxes[input.Item2]);
        var expected = Screen.Of($"\e[31m{ColorString.FromText(argument).Text}\e[0m!");
        var template = MarkupTemplate.Parse(red + "{0}" + syntax.EndTag + "!", syntax);
        expected.MustMatch(template.Format(argument));
        expected.MustMatch(ColorString.Parse(template.Render(ColorLevel.TrueColor, argument)));
        expected.MustMatch(ColorMarkup.Parse($"[red]{argument}[/]!"));
    });

    [Fact]
    public void A_prepared_template_renders_as_it_formats() => Gen.Select(Any.Coloured, Gen.Enum<ColorLevel>()).Holds(input =>
    {
        var template = MarkupTemplate.Parse("[bold #ff8800]a{0}[on blue]{1,6}[/]{2:X}[/]{0,-9}.");
        object[] arguments = [ColorString.Parse(input.Item1), "山", 255];
        Assert.Equal(Screen.Of(template.Format(arguments).Render(input.Item2)).ToString(),
            Screen.Of(template.Render(input.Item2, arguments)).ToString());
    });

    [Fact]
    public void Any_markup_is_refused_in_our_words_or_leaks_nothing() => Gen.Select(Gen.OneOf(Taggy, Any.Noise), Which).Holds(input =>
    {
        var (markup, syntax) = (input.Item1, Syntaxes[input.Item2].Syntax);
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
    public void A_painter_shows_under_the_text_and_is_closed_at_every_line_end() => Gen.Select(Any.Coloured, Any.Codes).Holds(input =>
    {
        var (painter, under) = (Painter.Plain.With(Sgr.Parse(input.Item2)), Look.Plain.After(input.Item2));
        static bool Shows(Cell cell) => cell.Rune is not ("\r" or "\n");
        var expected = Screen.Of(input.Item1).Cells.Select(cell => cell with { Look = cell.Look.Over(under) }).ToList();
        Screen.Of(expected).MustMatch(painter.Paint(ColorString.Parse(input.Item1)));

        var painted = Screen.Of(painter.Paint(input.Item1));
        Assert.Equal(expected.Where(Shows), painted.Cells.Where(Shows));
        Assert.All(painted.Cells.Where(cell => cell.Rune == "\n").Select(cell => cell.Look).Append(painted.Open),
            look => Assert.Equal(Look.Plain, look));
    });
}
