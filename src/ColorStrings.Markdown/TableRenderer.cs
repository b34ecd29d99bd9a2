using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace ColorStrings.Markdown;

/// <summary>Draws a table. If it is too wide, its widest columns narrow and their cells wrap.</summary>
internal sealed class TableRenderer(Table table, InlineRenderer inlines, TextStyle style)
{
    private const string Divider = " │ ";

    public List<ColorString> Render(int width)
    {
        var rows = table.Cast<TableRow>().Select(row => (row.IsHeader, Cells: row.Cast<TableCell>().Select(cell => Content(cell, row.IsHeader)).ToList())).ToList();
        int[] widths =
        [
            .. Enumerable.Range(0, rows.Max(row => row.Cells.Count)).Select(column =>
                Math.Clamp(rows.Max(row => row.Cells.ElementAtOrDefault(column)?.Width ?? 0), 1, width)),
        ];
        for (long excess = widths.Sum(each => (long)each + Divider.Length) - Divider.Length - width; excess > 0 && widths.Max() > BlockRenderer.NarrowestText; excess--)
            widths[Array.LastIndexOf(widths, widths.Max())]--;

        var lines = new List<ColorString>();
        foreach (var (isHeader, cells) in rows)
        {
            lines.AddRange(Row(cells, widths));
            if (isHeader)
                lines.Add(Border(string.Join("─┼─", widths.Select(each => new string('─', each)))));
        }
        return lines;
    }

    private ColorString Content(TableCell cell, bool isHeader) =>
        ColorString.Join(" ", cell.OfType<LeafBlock>().Select(leaf => inlines.Render(leaf.Inline, isHeader ? inlines.Styled(style, "table-header") : style)))
            .ExpandTabs();

    private IEnumerable<ColorString> Row(List<ColorString> cells, int[] widths)
    {
        var wrapped = widths.Select((width, column) => (cells.ElementAtOrDefault(column) ?? new()).Wrap(width)).ToList();
        return Enumerable.Range(0, wrapped.Max(lines => lines.Length)).Select(line => ColorString.Join(
            Border(Divider),
            wrapped.Select((lines, column) => (lines.ElementAtOrDefault(line) ?? new()).Align(widths[column], AlignmentOf(column)))).TrimEnd());
    }

    private Alignment AlignmentOf(int column) => table.ColumnDefinitions.ElementAtOrDefault(column)?.Alignment switch
    {
        TableColumnAlign.Center => Alignment.Center,
        TableColumnAlign.Right => Alignment.Right,
        _ => Alignment.Left,
    };

    private ColorString Border(string text) => InlineRenderer.Literal(text, inlines.Styled(default, "border"));
}
