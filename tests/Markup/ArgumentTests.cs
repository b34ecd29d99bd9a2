namespace ColorStrings.Tests.Markup;

public class ArgumentTests
{
    [Fact]
    public void An_interpolated_argument_is_text_and_is_padded_by_cells()
    {
        string name = "山[/]\e";
        Assert.Equal("{31|山[/]␛  }{0} FF", Shows(ColorMarkup.Parse($"[red]{name,-8}[/]{{0}} {255:X}")));
        Assert.Equal("\e[1m山[/]␛\e[0m", ColorMarkup.Render($"[bold]{name}"));
        Assert.True(ColorMarkup.TryParse($"{name}", out _));
        Assert.Equal(6, ColorMarkup.Width($"[bold]{name}"));
    }

    [Fact]
    public void A_coloured_argument_keeps_its_styles_over_the_surrounding_one()
    {
        var argument = Parse("\e[32ma\e[0mb\e[4m");
        Assert.Equal("{1;32|a}{1;31|b.}", Shows(ColorMarkup.Parse($"[bold red]{argument}.")));
        Assert.Equal("{1;32|a}{1;31|b.}", Shows(MarkupTemplate.Parse("[bold red]{0}.").Render(ColorLevel.Basic, argument)));
    }

    [Fact]
    public void An_argument_can_be_a_link_but_not_a_style()
    {
        string url = "https://a.test/] [red\a";
        Assert.Equal("{link=https://a.test/] [red%07|a}", Shows(ColorMarkup.Parse($"[link={url}]a")));
        Assert.Equal("{link=x:7|a}", Shows(MarkupTemplate.Parse("[link=x:{0}]a").Render(ColorLevel.Basic, 7)));
        Assert.Throws<MarkupException>(() => ColorMarkup.Parse($"[{url}]a"));
    }

    [Theory]
    [InlineData("a {1}", "{1}")]
    [InlineData("{0,2000000}", "million")]
    public void A_bad_hole_is_named(string template, string words) =>
        Assert.Contains(
            words, Assert.Throws<MarkupException>(() => MarkupTemplate.Parse(template).Format("x")).Message, StringComparison.Ordinal);

    [Fact]
    public void Escaped_text_cannot_join_a_hole() =>
        Assert.Equal("f() {X", MarkupTemplate.Parse(ColorMarkup.Escape("f() {") + "{0}").Format("X").Text);

    [Theory]
    [InlineData("[link=x:{{id}}]a", "x:{id}")]
    [InlineData("[link=x:id}}]a", "x:id}")]
    [InlineData("[link=x:{{0}}]a", "x:{0}")]
    public void Doubled_braces_in_a_link_are_braces_with_or_without_arguments(string markup, string url)
    {
        var template = MarkupTemplate.Parse(markup);
        Assert.Equal(url, template.Format().StyleAt(0).Link?.Url);
        Assert.Equal(url, template.Format(7).StyleAt(0).Link?.Url);
        Assert.Equal(url, Parse(template.Render(ColorLevel.Basic)).StyleAt(0).Link?.Url);
    }

    [Fact]
    public void A_link_id_can_be_an_argument() =>
        Assert.Equal(new("x:y", "7"), ColorMarkup.Parse($"[link=x:y link-id={7}]a").StyleAt(0).Link);
}
