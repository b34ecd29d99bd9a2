using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace ColorStrings.Markdown;

/// <summary>Draws a table. If it is too wide, its widest columns narrow and their cells wrap.</summary>
internal sealed class TableRenderer(Table table, InlineRenderer inlines, TextStyle style, DrawingBudget budget)
{
    private const string Divider = " │ ";
    private const int CostOfHeldLine = 32;

    public void Render(int width, Action<ColorString> write)
    {
        var rows = table.Cast<TableRow>().Select(row => (row.IsHeader, Cells: Contents(row))).ToList();
        int[] widths = Widths([.. rows.Select(row => row.Cells)], width);
        foreach (var (isHeader, cells) in rows)
        {
            Row(cells, widths, write);
            if (isHeader)
                write(inlines.Border(string.Join("─┼─", widths.Select(each => new string('─', each)))));
        }
    }

    private static int[] Widths(List<ColorString>[] rows, int room)
    {
        int Widest(int column) => Math.Clamp(rows.Max(cells => cells.ElementAtOrDefault(column)?.Width ?? 0), 1, room);
        int[] widths = [.. Enumerable.Range(0, rows.Select(cells => cells.Count).DefaultIfEmpty().Max()).Select(Widest)];
        long excess = widths.Sum(each => (long)each + Divider.Length) - Divider.Length - room;

        // Each round takes one cell from the widest columns, the last of them first.
        for (int widest = widths.DefaultIfEmpty().Max(); excess > 0 && widest > BlockRenderer.NarrowestText; widest--)
        {
            for (int column = widths.AsSpan().LastIndexOf(widest); column >= 0 && excess > 0; excess--)
            {
                widths[column]--;
                column = widths.AsSpan(0, column).LastIndexOf(widest);
            }
        }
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

    private void Row(List<ColorString> cells, int[] widths, Action<ColorString> write)
    {
        // The wrapped cells are held, so their lines are paid for before they are made.
        foreach (var (cell, width) in cells.Zip(widths))
            budget.Spend((long)cell.Length / width * CostOfHeldLine);

        var wrapped = widths.Select((width, column) => (cells.ElementAtOrDefault(column) ?? new()).Wrap(width)).ToList();
        for (int line = 0, height = wrapped.Select(lines => lines.Length).DefaultIfEmpty().Max(); line < height; line++)
        {
            var parts = wrapped.Select((lines, column) =>
                (lines.ElementAtOrDefault(line) ?? new()).Align(widths[column], AlignmentOf(column)));
            var joined = ColorString.Join(inlines.Border(Divider), parts);
            budget.Spend(joined.Length);
            write(joined.TrimEnd());
        }
    }

    private Alignment AlignmentOf(int column) => table.ColumnDefinitions.ElementAtOrDefault(column)?.Alignment switch
    {
        TableColumnAlign.Center => Alignment.Center,
        TableColumnAlign.Right => Alignment.Right,
        _ => Alignment.Left,
    };
}
