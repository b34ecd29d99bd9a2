using System.Globalization;
using System.Xml.Linq;
using ColorStrings.Export;

namespace ColorStrings.Tests.Export;

public class PageTests
{
    [Fact]
    public void Tags_nest_and_close_on_every_line()
    {
        using var output = new StringWriter();
        var renderer = new Tags(output);
        renderer.Write(Parse("\e[1ma\e]8;;u\ab\e[3m\nc"));
        renderer.Complete();
        Assert.Equal("(bold a)<(bold b)>\n<(bold italic c)>", output.ToString());
        Assert.Throws<InvalidOperationException>(() => renderer.Write(Parse("d")));
    }

    [Theory]
    [InlineData("1;31", false, "style=\"color:#cd0000;font-weight:bold\"")]
    [InlineData("7", false, "style=\"color:#000000;background-color:#e5e5e5\"")]
    [InlineData("8;41", false, "style=\"color:transparent;background-color:#cd0000\"")]
    [InlineData("4:3;9;58;5;196", true, "class=\"cs-underline-line-through cs-wavy cs-ul-196\"")]
    [InlineData("2;7;32", true, "class=\"cs-fg-inverse cs-bg-2 cs-dim\"")]
    [InlineData("3;38;2;1;200;3", true, "class=\"cs-italic\" style=\"color:#01c803\"")]
    public void Styles_become_CSS(string codes, bool classes, string attributes) => Assert.Contains(
        $"<span {attributes}>x</span>", Parse($"\e[{codes}mx").ToHtml(new() { Palette = Palette.Xterm, UseClasses = classes }),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("https://a.test/?a=\"&b", "<a href=\"https://a.test/?a=&quot;&amp;b\"")]
    [InlineData("MAILTO:a@a.test", "<a href=\"MAILTO:a@a.test\"")]
    [InlineData("javascript:go()", ">x</pre>")]
    [InlineData(" data:text/html,http://", ">x</pre>")]
    public void Only_web_and_mail_links_can_be_clicked(string url, string html) =>
        Assert.Contains(html, Parse($"\e]8;;{url}\ax").ToHtml(), StringComparison.Ordinal);

    [Fact]
    public void A_picture_is_on_the_cell_grid_in_any_culture()
    {
        var usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
        var svg = XElement.Parse(Parse("a b\e[41m山\e[0mé\nc").ToSvg());
        CultureInfo.CurrentCulture = usual;

        string Place(XElement element) => $"{element.Name.LocalName} {element.Attribute("x")?.Value} {element.Attribute("y")?.Value}";
        Assert.Equal(["rect 39 12", "text 12 27", "text 48 27", "text 61.5 27", "text 12 47"], svg.Elements().Skip(1).Select(Place));
        Assert.Equal("0 0 78 64", svg.Attribute("viewBox")?.Value);
        Assert.Equal("preserve", svg.Elements().ElementAt(2).Attribute(XNamespace.Xml + "space")?.Value);
    }

    [Fact]
    public void LaTeX_keeps_text_as_text() => Assert.Contains(
        @"\textcolor[HTML]{BF2730}{\textbf{50\% a\_b ~\textbackslash{}input\{x\}\textasciicircum{}-{}-{}}}\par",
        Parse("\e[1;31m50% a_b  \\input{x}^--").ToLatex(),
        StringComparison.Ordinal);

    [Fact]
    public void LaTeX_spells_controls_in_ASCII() =>
        Assert.Contains(@"a\textbackslash{}x07", Parse("a\a").ToLatex(), StringComparison.Ordinal);

    [Fact]
    public void Markup_is_in_the_default_syntax() =>
        Assert.Equal("[link=x:y][bold color(200) on #010203][[a]][/][/]", Parse("\e]8;;x:y\a\e[1;38;5;200;48;2;1;2;3m[a]").ToMarkup());

    private sealed class Tags(TextWriter output) : RunRenderer(output)
    {
        protected override void OnText(ReadOnlySpan<char> text) => Output.Write(text);

        protected override void OnStyleStart(TextStyle style) => Output.Write($"({style} ");

        protected override void OnStyleEnd(TextStyle style) => Output.Write(')');

        protected override void OnLinkStart(Hyperlink link) => Output.Write('<');

        protected override void OnLinkEnd(Hyperlink link) => Output.Write('>');
    }


}
