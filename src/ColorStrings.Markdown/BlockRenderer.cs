using System.Globalization;
using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace ColorStrings.Markdown;

/// <summary>
/// Renders blocks as self-contained lines. A container renders its children narrower, and puts its margin before their lines.
/// Each line is passed on as it is made, and belongs to whoever gets it.
/// </summary>
internal sealed class BlockRenderer(InlineRenderer inlines, DrawingBudget budget)
{
    /// <summary>Room for one wide character. Deep nesting overflows the width rather than go below this.</summary>
    public const int NarrowestText = 2;

    private const string Bullets = "•◦▪";
    private static readonly WrapOptions Verbatim = new() { Mode = WrapMode.Hard, KeepSpaces = true };

    /// <summary>Something that can be drawn, by passing its lines to a writer.</summary>
    private delegate void Drawing(Action<ColorString> write);

    public void Children(ContainerBlock container, int width, TextStyle style, Action<ColorString> write)
    {
        var blocks = container.Select<Block, Drawing>(block => lines => Render(block, Math.Max(width, NarrowestText), style, lines));
        Stack(blocks, spaced: container.Parent is not ListBlock { IsLoose: false }, write);
    }

    private static void Stack(IEnumerable<Drawing> blocks, bool spaced, Action<ColorString> write)
    {
        bool hasLines = false;
        foreach (var draw in blocks)
        {
            bool needsGap = spaced && hasLines;
            draw(line =>
            {
                if (needsGap)
                    write(new());
                needsGap = false;
                hasLines = true;
                write(line);
            });
        }
    }

    private void WithMargin(Drawing draw, ColorString first, ColorString others, Action<ColorString> write)
    {
        bool hasLines = false;
        draw(WriteWithMargin);
        if (!hasLines)
            WriteWithMargin(new());

        void WriteWithMargin(ColorString line)
        {
            var margin = hasLines ? others : first;
            hasLines = true;
            budget.Spend(margin.Length);
            write(line.Length == 0 ? margin.TrimEnd() : margin.Clone().Append(line));
        }
    }

    private void Render(Block block, int width, TextStyle style, Action<ColorString> write)
    {
        switch (block)
        {
            case HeadingBlock heading:
                Wrap(inlines.Render(heading.Inline, inlines.Styled(style, $"heading{heading.Level}")), width, options: null, write);
                break;
            case ParagraphBlock paragraph:
                Wrap(inlines.Render(paragraph.Inline, style), width, options: null, write);
                break;
            case CodeBlock code:
                Source(code, width - 2, inlines.Styled(default, "code"), line => write(line.Indent(2)));
                break;
            case HtmlBlock html:
                Source(html, width, inlines.Styled(style, "html"), write);
                break;
            case ThematicBreakBlock:
                budget.Spend(width);
                write(inlines.Border(new('─', width)));
                break;
            case QuoteBlock quote:
                var bar = inlines.Border("│ ");
                WithMargin(lines => Children(quote, width - 2, inlines.Styled(style, "quote"), lines), bar, bar, write);
                break;
            case ListBlock list:
                List(list, width, style, write);
                break;
            case Table table:
                new TableRenderer(table, inlines, style, budget).Render(width, write);
                break;
            case ContainerBlock container:
                Children(container, width, style, write);
                break;
        }
    }

    private void Source(LeafBlock block, int width, TextStyle style, Action<ColorString> write) =>
        Wrap(InlineRenderer.Literal(block.Lines.ToString(), style), Math.Max(width, NarrowestText), Verbatim, write);

    private void Wrap(ColorString text, int width, WrapOptions? options, Action<ColorString> write)
    {
        foreach (var line in text.ExpandTabs().EnumerateWrap(width, options))
        {
            budget.Spend(line.Text.Length);
            write(line.ToColorString());
        }
    }

    private void List(ListBlock list, int width, TextStyle style, Action<ColorString> write)
    {
        int depth = 0;
        for (var outer = list.Parent; outer is not null; outer = outer.Parent)
            depth += outer is ListBlock ? 1 : 0;

        long first = long.TryParse(list.OrderedStart, CultureInfo.InvariantCulture, out long start) ? start : 1;
        string Marker(int index) => list.IsOrdered ? $"{first + index}." : $"{Bullets[depth % Bullets.Length]}";
        int margin = Marker(list.Count - 1).Length + 1;
        var blank = new ColorString().PadRight(margin);
        Stack(list.Cast<ContainerBlock>().Select(Item), list.IsLoose, write);

        Drawing Item(ContainerBlock item, int index)
        {
            var marker = InlineRenderer.Literal(Marker(index), inlines.Styled(default, "bullet")).PadLeft(margin - 1).PadRight(margin);
            return lines => WithMargin(inner => Children(item, width - margin, style, inner), marker, blank, lines);
        }
    }
}
