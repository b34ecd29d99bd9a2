using ColorStrings.Escapes;

namespace ColorStrings.Terminal;

/// <summary>
/// Knows what the rows of a live area show, and writes the sequences that change them. Between paints the cursor waits, hidden, at the
/// area's top left. Whether or not a terminal rewraps its rows at a resize, all from there down is still the area.
/// </summary>
internal sealed class LiveScreen(CharBuffer output, ColorLevel level)
{
    private const string HideCursor = "\e[?25l", ShowCursor = "\e[?25h";

    // A row must not spill into the next if the window has just narrowed, or an emoji is wider than we think.
    private const string StopWrapping = "\e[?7l", ResumeWrapping = "\e[?7h";

    // tmux takes an erase from the screen's first cell for a clear, and would copy the rows into its scrollback.
    private const string EraseFromRow = "\e[2K\e[2G\e[J\r";

    private readonly LiveRows _shown = new();
    private TerminalSize _size;
    private bool _isCursorHidden;

    /// <summary>Makes the area show these rows.</summary>
    public void Paint(LiveRows rows, TerminalSize size, WidthOptions widths)
    {
        if (size != _size)
            Erase();
        _size = size;

        int start = output.Length;
        output.Write(StopWrapping);
        int cursorRow = PaintRows(rows, widths);
        if (output.Length == start + StopWrapping.Length)
        {
            output.Length = start;
        }
        else
        {
            ReturnFrom(cursorRow);
            output.Write(ResumeWrapping);
        }
        _shown.Clear();
        _shown.Add(rows, size.Rows);
    }

    /// <summary>Writes a line that has no controls or other escapes, in place of the rows.</summary>
    public void WriteLine(ColorString line, string ending)
    {
        Erase();
        var encoder = new AnsiEncoder(output, level);
        for (var cursor = line.Read(); cursor.MoveNext();)
            encoder.WriteText(cursor.Text, cursor.Style);
        encoder.WriteText(ending, default);
    }

    /// <summary>Takes the rows off the screen, and leaves the cursor where they began.</summary>
    public void Erase()
    {
        if (_shown.Count > 0)
            output.Write(EraseFromRow);
        _shown.Clear();
    }

    /// <summary>Leaves the rows on the screen for good, with the cursor visible below them.</summary>
    public void Leave()
    {
        for (int row = 0; row < _shown.Count; row++)
            output.Write("\r\n");
        _shown.Clear();
        if (_isCursorHidden)
            output.Write(ShowCursor);
        _isCursorHidden = false;
    }

    /// <returns>The row that the cursor ends on.</returns>
    private int PaintRows(LiveRows rows, WidthOptions widths)
    {
        int count = Math.Min(rows.Count, _size.Rows);
        if (count > 0 && !_isCursorHidden)
            output.Write(HideCursor);
        _isCursorHidden |= count > 0;

        var painter = new RowPainter(output, level, widths);
        int cursorRow = 0;
        for (int row = 0; row < Math.Max(count, _shown.Count); row++)
        {
            // A line feed makes a new row at the bottom of the screen, where a cursor move would stop.
            int start = output.Length;
            for (int passed = cursorRow; passed < row; passed++)
                output.Write('\n');

            int arrived = output.Length;
            painter.Paint(_shown[row], rows[row], _size.Columns);
            bool isNew = row >= _shown.Count;
            if (output.Length == arrived && !isNew)
                output.Length = start;
            else
                cursorRow = row;
        }
        return cursorRow;
    }

    private void ReturnFrom(int row)
    {
        if (row > 0)
            RowPainter.WriteCsi(output, row, 'A');
        output.Write('\r');
    }
}
