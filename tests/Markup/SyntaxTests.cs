namespace ColorStrings.Tests.Markup;

public class SyntaxTests
{
    [Theory]
    [InlineData("[green]a[bold blue]b[/]c[/]d", "{32|a}{1;34|b}{32|c}d")]
    [InlineData("[Bold RED on #102030]a", "{1;31;48;2;16;32;48|a}")]
    [InlineData("[on bright blue color(200)]a", "{38;5;200;104|a}")]
    [InlineData("[rgb(1, 2, 3) curly_underline underline-color=red]a", "{4:3;38;2;1;2;3;58:5:1|a}")]
    [InlineData("[bold]a[not-bold]b[/]c", "{1|a}b{1|c}")]
    [InlineData("[link=https://a.test/?q=(1]a[/]", "{link=https://a.test/?q=(1|a}")]
    [InlineData("[link=\"x:[a b]\" bold]a[/]", "{1;link=x:[a b]|a}")]
    [InlineData("[[[bold]7[/]]] ] {0} }}", "[{1|7}] ] {0} }}")]
    [InlineData("\e[[2J", "␛[2J")]
    [InlineData("[bold dim]a[not-bold]b", "{1;2|a}{2|b}")]
    public void Default(string markup, string shown) => Assert.Equal(shown, Shows(ColorMarkup.Parse(markup)));

    [Theory]
    [InlineData("[red:bold]a[/bold]b[bg-200]c[/fg]d[/bg]e", "{1;31|a}{31|b}{31;48;5;200|c}{48;5;200|d}e")]
    [InlineData("[bg-255,0,0:faint][invert]a[/]b", "{2;7;48;2;255;0;0|a}b")]
    [InlineData(@"\[red] [256] [x] [] [/x] c:\d [ red]", @"[red] [256] [x] [] [/x] c:\d [ red]")]
    [InlineData("[dim]a[/bold]b[bold]c[/dim]d[bold:dim:red]e[/faint]f", "{2|a}b{1|c}d{1;2;31|e}{31|f}")]
    [InlineData("[rapid-blink]a[/blink]b", "{6|a}b")]
    public void Colon(string markup, string shown) => Assert.Equal(shown, Shows(ColorMarkup.Parse(markup, MarkupSyntax.Colon)));

    [Theory]
    [InlineData("[~cyan]a[~bold+31]b[/]c[/]d[/][~italic]e", "{36|a}{1;31|b}{36|c}d{3|e}")]
    [InlineData("[~bg-light-red+blue]a[~bg-default]b[~default]c", "{34;101|a}{34|b}c")]
    [InlineData("[~bold+red]a[~plain]b[/]c[~reset]d", "{1;31|a}{31|b}{1;31|c}d")]
    [InlineData("[red] [~nope] [~999] [~", "[red] [~nope] [~999] [~")]
    public void Tilde(string markup, string shown) => Assert.Equal(shown, Shows(ColorMarkup.Parse(markup, MarkupSyntax.Tilde)));

    [Theory]
    [InlineData("<b,light+green,bg+blue>a<u>b<->c", "{1;92;44|a}{1;4;92;44|b}c")]
    [InlineData("<background+intensive+red,reverse>a<reset><<b>> -> c", "{7;101|a}<b> -> c")]
    [InlineData("<bg:blue>a<b,bg:light:red,light:green>b<-><background:#102030>c", "{44|a}{1;92;101|b}{48;2;16;32;48|c}")]
    public void Angle(string markup, string shown) => Assert.Equal(shown, Shows(ColorMarkup.Parse(markup, MarkupSyntax.Angle)));

    [Fact]
    public void Curly() => Assert.Equal(
        "{1;92;44|a}{x}{4|7}", Shows(MarkupTemplate.Parse("{b+light_green,bg_blue}a{-}{{x}}{u}{0}", MarkupSyntax.Curly).Format(7)));

    [Theory]
    [InlineData("[BOLD][BROWN]a[NORMAL][BGBLUE]b[DEFAULT]c[RESET]d", "{1;33|a}{33;44|b}{44|c}d")]
    [InlineData("[GOOD]a[INFO]b[BAD]c[PROMPT]d", "{32|a}{33|b}{31|c}{35|d}")]
    [InlineData("[red] [/] [ITALIC] [#fff] [[x]]", "[red] [/] [ITALIC] [#fff] [[x]]")]
    public void Placeholder(string markup, string shown) => Assert.Equal(shown, Shows(ColorMarkup.Parse(markup, MarkupSyntax.Placeholder)));

    [Theory]
    [InlineData("ab[bold gren]x", 8, "green")]
    [InlineData("[bold]x[/bold]", 8, "[/]")]
    [InlineData("[bgBleu]", 1, "bg-blue")]
    [InlineData("[on bold]", 4, null)]
    [InlineData("[red on]", 5, null)]
    [InlineData("[on gren]", 4, "green")]
    [InlineData("[200]", 1, null)]
    [InlineData("[#12]", 1, null)]
    [InlineData("a[/]", 1, null)]
    [InlineData("a[red", 1, null)]
    public void A_fault_has_its_offset_and_the_nearest_name(string markup, int offset, string? suggestion)
    {
        var error = Assert.Throws<MarkupException>(() => ColorMarkup.Parse(markup));
        Assert.Equal((offset, suggestion), (error.Offset, error.Suggestion));
        Assert.Equal(error.Message, ColorMarkup.Validate(markup)?.Message);
        Assert.False(ColorMarkup.TryParse(markup, out _));
    }

    [Fact]
    public void A_failing_TryParse_does_not_pay_for_a_message()
    {
        string name = "x";
        Assert.InRange(Allocated(() => Assert.False(ColorMarkup.TryParse("[gren]x", out _))), 0, 500);
        Assert.InRange(Allocated(() => Assert.False(ColorMarkup.TryParse($"[gren]{name}", out _))), 0, 1000);
    }

    [Fact]
    public void Nesting_stops_at_256()
    {
        string deep = "[red]" + string.Concat(Enumerable.Repeat("[bold]", 255));
        Assert.Equal("{31|a}", Shows(ColorMarkup.Parse(deep + string.Concat(Enumerable.Repeat("[/]", 255)) + "a")));
        Assert.Contains("256", ColorMarkup.Validate(deep + "[bold]")?.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_theme_adds_names_without_changing_the_syntax_it_came_from()
    {
        Assert.NotNull(ColorMarkup.Validate("[error]a"));
        var syntax = MarkupSyntax.Default.WithTheme(MarkupTheme.Empty.With("error", "1;31").With("fatal", "error on white"));
        Assert.Equal("{1;31|a}{1;31;47|b}", Shows(ColorMarkup.Parse("[error]a[/][fatal]b", syntax)));
        Assert.NotNull(ColorMarkup.Validate("[error]a"));
    }
}
