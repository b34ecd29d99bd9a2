using System.Globalization;
using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace ColorStrings.Markdown;

/// <summary>
/// Renders blocks as self-contained lines. A container renders its children narrower, and puts its margin before their lines.
/// </summary>
internal sealed class BlockRenderer(InlineRenderer inlines)
{
    /// <summary>Room for one wide character. Deep nesting overflows the width rather than go below this.</summary>
    public const int NarrowestText = 2;

    private const string Bullets = "•◦▪";
    private static readonly WrapOptions Verbatim = new() { Mode = WrapMode.Hard, KeepSpaces = true };

    public List<ColorString> Children(ContainerBlock container, int width, TextStyle style) =>
        Stack(container.Select(block => Render(block, Math.Max(width, NarrowestText), style)),
            spaced: container.Parent is not ListBlock { IsLoose: false });

    private static List<ColorString> Stack(IEnumerable<List<ColorString>> blocks, bool spaced)
    {
        var lines = new List<ColorString>();
        foreach (var block in blocks.Where(block => block.Count > 0))
        {
            if (spaced && lines.Count > 0)
                lines.Add(new());
            lines.AddRange(block);
        }
        return lines;
    }

    private static List<ColorString> WithMargin(List<ColorString> lines, ColorString first, ColorString others)
    {
        var result = new List<ColorString>();
        foreach (var line in lines.DefaultIfEmpty(new()))
        {
            var margin = result.Count == 0 ? first : others;
            result.Add(line.Length == 0 ? margin.TrimEnd() : margin.Clone().Append(line));
        }
        return result;
    }

    private static List<ColorString> Source(LeafBlock block, int width, TextStyle style) =>
        [.. InlineRenderer.Literal(block.Lines.ToString(), style).ExpandTabs().Wrap(Math.Max(width, NarrowestText), Verbatim)];

    private List<ColorString> Render(Block block, int width, TextStyle style) => block switch
    {
        HeadingBlock heading => Prose(heading, width, inlines.Styled(style, $"heading{heading.Level}")),
        ParagraphBlock paragraph => Prose(paragraph, width, style),
        CodeBlock code => Source(code, width - 2, inlines.Styled(default, "code")).ConvertAll(line => line.Indent(2)),
        HtmlBlock html => Source(html, width, inlines.Styled(style, "html")),
        ThematicBreakBlock => [inlines.Border(new('─', width))],
        QuoteBlock quote =>
            WithMargin(Children(quote, width - 2, inlines.Styled(style, "quote")), inlines.Border("│ "), inlines.Border("│ ")),
        ListBlock list => List(list, width, style),
        Table table => new TableRenderer(table, inlines, style).Render(width),
        ContainerBlock container => Children(container, width, style),
        _ => [],
    };

    private List<ColorString> Prose(LeafBlock block, int width, TextStyle style) =>
        [.. inlines.Render(block.Inline, style).ExpandTabs().Wrap(width)];

    private List<ColorString> List(ListBlock list, int width, TextStyle style)
    {
        int depth = 0;
        for (var outer = list.Parent; outer is not null; outer = outer.Parent)
            depth += outer is ListBlock ? 1 : 0;

        long first = long.TryParse(list.OrderedStart, CultureInfo.InvariantCulture, out long start) ? start : 1;
        string Marker(int index) => list.IsOrdered ? $"{first + index}." : $"{Bullets[depth % Bullets.Length]}";
        int margin = Marker(list.Count - 1).Length + 1;
        var items = list.Cast<ContainerBlock>().Select((item, index) => WithMargin(
            Children(item, width - margin, style),
            InlineRenderer.Literal(Marker(index), inlines.Styled(default, "bullet")).PadLeft(margin - 1).PadRight(margin),
            new ColorString().PadRight(margin)));
        return Stack(items, list.IsLoose);
    }
}
