using Terminal.Gui.ViewBase;

namespace ColorStrings.TerminalGui.Log;

/// <summary>Draws one frame of a log, with its selection and its hits.</summary>
internal sealed class LogPainter(View view, Palette? palette, LogSelection? selection, LogSearch? search)
{
    // Without their colours, selected lines make one even block.
    private static readonly StyleChange SelectedStyle = StyleChange.Parse("22;7;39;49");

    private readonly ViewPainter _painter = new(view, palette);

    public void Draw(LogRows rows, LogPlace top)
    {
        // The top line may begin above the view.
        int row = -Array.IndexOf(rows.RowStarts(top.Line), top.Position);
        for (long number = top.Line; number < rows.Lines.End && row < rows.Size.Height; number++)
        {
            DrawLine(rows, number, row);
            row += rows.RowStarts(number).Length;
        }
    }

    private void DrawLine(LogRows rows, long number, int firstRow)
    {
        bool isSelected = selection?.Contains(number) == true;
        var line = rows.Lines.GetLine(number);
        if (isSelected)
            line.Colorize(SelectedStyle, 0, line.Length);
        if (search is not null)
            line = search.Highlight(number, line);

        int[] starts = rows.RowStarts(number);
        for (int index = Math.Max(-firstRow, 0); index < starts.Length && firstRow + index < rows.Size.Height; index++)
        {
            if (isSelected)
                _painter.Draw(0, firstRow + index, ColorString.FromText(new string(' ', rows.Size.Width)).Colorize(SelectedStyle, 0));

            int end = index + 1 < starts.Length ? starts[index + 1] : line.Length;
            _painter.Draw(-view.Viewport.X, firstRow + index, line.Substring(starts[index], end - starts[index]));
        }
    }
}
