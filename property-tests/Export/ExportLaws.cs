using System.Xml.Linq;
using AngleSharp.Html.Parser;
using ColorStrings.Export;

namespace ColorStrings.PropertyTests.Export;

public class ExportLaws
{
    private static readonly Gen<string> Hostile = Any.Mixed(Gen.OneOf(
        Any.Word,
        Any.Of("<script>", "</pre>", "&amp;", "\"", "'", "]]>", "<!--", "[red]", "[/]", "{", "}", "0", "\\", "\n", "\a", "\0", "\u0085")));

    [Fact]
    public void A_browser_reads_the_visible_text_from_the_HTML() => Gen.Select(Hostile, Gen.Bool, Gen.Bool).Holds((raw, page, classes) =>
    {
        string html = ColorString.Parse(raw).ToHtml(new() { WholePage = page, UseClasses = classes });
        var pre = Assert.Single(new HtmlParser().ParseDocument(html).Body!.Children);
        Assert.Equal(Visible(raw), pre.TextContent);
        Assert.All(
            pre.QuerySelectorAll("*"), element => Assert.Matches("^(span|ahttps://.*)$", element.LocalName + element.GetAttribute("href")));
    });

    [Fact]
    public void The_stylesheet_has_every_class_that_is_written()
    {
        string stylesheet = HtmlExporter.Stylesheet(Palette.Dark);
        Any.Coloured.Holds(raw => Assert.All(
            new HtmlParser().ParseDocument(ColorString.Parse(raw).ToHtml(new() { UseClasses = true }))
                .All.SelectMany(element => element.ClassList),
            name => Assert.Contains($".{name}{{", stylesheet, StringComparison.Ordinal)));
    }

    [Fact]
    public void An_XML_parser_reads_the_visible_text_from_the_SVG() => Hostile.Holds(raw =>
        Assert.Equal(Visible(raw), XDocument.Parse(ColorString.Parse(raw).ToSvg(), LoadOptions.PreserveWhitespace).Root!.Value));

    [Fact]
    public void Markup_parses_back_to_the_same_look() => Hostile.Holds(raw =>
    {
        var expected = Screen.Of(
            Screen.Of(raw).Cells.Select(cell => cell.Rune == "\n" ? new("\n", Look.Plain) : cell with { Rune = Visible(cell.Rune) }));
        string markup = ColorString.Parse(raw).ToMarkup();
        expected.MustMatch(ColorMarkup.Parse(markup));
        expected.MustMatch(MarkupTemplate.Parse(markup).Format());
    });

    private static string Visible(string raw) => Screen.Of(raw).Text.Replace('\a', '␇').Replace('\0', '␀').Replace('\u0085', '\uFFFD');
}
