using System.Drawing;

namespace ColorStrings.TerminalGui.Log;

/// <summary>
/// A snapshot's lines as the rows of a viewport. A row is known by the place where it starts. Rows are never counted, and a line is
/// wrapped only when it is asked about, so the cost does not grow with the log.
/// </summary>
internal sealed class LogRows(LogSnapshot lines, Size size, bool wraps)
{
    private static readonly int[] OneRow = [0];

    private readonly Dictionary<long, int[]> _rowStarts = [];

    public LogSnapshot Lines => lines;

    public Size Size => size;

    public bool Wraps => wraps;

    /// <summary>The row that is at the top when the last is at the bottom.</summary>
    public LogPlace LastTop => Move(new(lines.End), -size.Height);

    /// <summary>The row that holds a place, or the nearest if its line is gone.</summary>
    public LogPlace RowOf(LogPlace place) => Move(place, 0);

    public LogPlace LastRowOf(long line) => RowOf(new(line, int.MaxValue));

    /// <summary>The row that is some rows below a place, or above it. It stops at the first row, and just after the last.</summary>
    public LogPlace Move(LogPlace from, int rows)
    {
        long line = Math.Clamp(from.Line, lines.First, lines.End);
        int row = rows;
        if (line == from.Line)
            row += Array.FindLastIndex(RowStarts(line), start => start <= from.Position);

        while (row < 0 && line > lines.First)
        {
            line--;
            row += RowStarts(line).Length;
        }
        while (row >= RowStarts(line).Length && line < lines.End)
        {
            row -= RowStarts(line).Length;
            line++;
        }

        int[] starts = RowStarts(line);
        return new(line, starts[Math.Clamp(row, 0, starts.Length - 1)]);
    }

    /// <summary>The positions at which a line's rows start.</summary>
    public int[] RowStarts(long line)
    {
        if (!wraps || !lines.Contains(line))
            return OneRow;

        if (!_rowStarts.TryGetValue(line, out int[]? starts))
        {
            starts = Wrap(lines.GetLine(line).AsSpan(), size.Width);
            _rowStarts.Add(line, starts);
        }
        return starts;
    }

    /// <summary>
    /// Breaks after spaces, or else inside a word. The library's wrapping will not do: it measures otherwise, and it drops the spaces at
    /// a break, which would move the positions after them. Here those spaces hang past the edge.
    /// </summary>
    private static int[] Wrap(ReadOnlySpan<char> text, int width)
    {
        List<int> starts = [0];
        int position = 0;
        int rowCells = 0;
        int wordStart = 0;
        int wordCells = 0;
        while (!text.IsEmpty)
        {
            var (length, cells) = GuiCells.First(text);
            bool isSpace = text[0] == ' ';
            while (!isSpace && rowCells > 0 && rowCells + cells > width)
            {
                bool fillsRow = wordStart == starts[^1];
                if (fillsRow)
                {
                    wordStart = position;
                    wordCells = 0;
                }
                starts.Add(wordStart);
                rowCells = wordCells;
            }

            foreach (var _ in text[..length].EnumerateRunes())
                position++;
            text = text[length..];
            rowCells += cells;
            wordCells += cells;
            if (isSpace)
            {
                wordStart = position;
                wordCells = 0;
            }
        }
        return [.. starts];
    }
}
