using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace ColorStrings.Markdown;

/// <summary>Draws a table. If it is too wide, its widest columns narrow and their cells wrap.</summary>
internal sealed class TableRenderer(Table table, InlineRenderer inlines, TextStyle style)
{
    private const string Divider = " │ ";

    public List<ColorString> Render(int width)
    {
        var rows = table.Cast<TableRow>().Select(row => (row.IsHeader, Cells: Contents(row))).ToList();
        int[] widths = Widths([.. rows.Select(row => row.Cells)], width);
        var lines = new List<ColorString>();
        foreach (var (isHeader, cells) in rows)
        {
            lines.AddRange(Row(cells, widths));
            if (isHeader)
                lines.Add(inlines.Border(string.Join("─┼─", widths.Select(each => new string('─', each)))));
        }
        return lines;
    }

    private static int[] Widths(List<ColorString>[] rows, int room)
    {
        int Widest(int column) => Math.Clamp(rows.Max(cells => cells.ElementAtOrDefault(column)?.Width ?? 0), 1, room);
        int[] widths = [.. Enumerable.Range(0, rows.Select(cells => cells.Count).DefaultIfEmpty().Max()).Select(Widest)];
        long excess = widths.Sum(each => (long)each + Divider.Length) - Divider.Length - room;
        for (; excess > 0 && widths.Max() > BlockRenderer.NarrowestText; excess--)
            widths[Array.LastIndexOf(widths, widths.Max())]--;
        return widths;
    }

    private List<ColorString> Contents(TableRow row)
    {
        var cellStyle = row.IsHeader ? inlines.Styled(style, "table-header") : style;
        return
        [
            .. from TableCell cell in row
               select ColorString.Join(" ", cell.OfType<LeafBlock>().Select(leaf => inlines.Render(leaf.Inline, cellStyle))).ExpandTabs(),
        ];
    }

    private IEnumerable<ColorString> Row(List<ColorString> cells, int[] widths)
    {
        var wrapped = widths.Select((width, column) => (cells.ElementAtOrDefault(column) ?? new()).Wrap(width)).ToList();
        for (int line = 0, height = wrapped.Select(lines => lines.Length).DefaultIfEmpty().Max(); line < height; line++)
        {
            var parts = wrapped.Select((lines, column) =>
                (lines.ElementAtOrDefault(line) ?? new()).Align(widths[column], AlignmentOf(column)));
            yield return ColorString.Join(inlines.Border(Divider), parts).TrimEnd();
        }
    }

    private Alignment AlignmentOf(int column) => table.ColumnDefinitions.ElementAtOrDefault(column)?.Alignment switch
    {
        TableColumnAlign.Center => Alignment.Center,
        TableColumnAlign.Right => Alignment.Right,
        _ => Alignment.Left,
    };
}
