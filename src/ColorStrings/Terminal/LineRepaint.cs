using System.Globalization;
using ColorStrings.Escapes;

namespace ColorStrings.Terminal;

/// <summary>Updates a status line in place.</summary>
public static class LineRepaint
{
    /// <summary>
    /// What to write so that a row which shows <paramref name="previous"/> shows <paramref name="next"/>: just the cells that differ.
    /// The cursor must be on that row with no style open, and is left somewhere on it. Other escapes and controls are ignored.
    /// </summary>
    /// <exception cref="ArgumentException">A text has more than one line.</exception>
    public static string Diff(ColorString previous, ColorString next, ColorLevel level = ColorLevel.TrueColor, WidthOptions? options = null)
    {
        options ??= WidthOptions.Default;
        var old = new CellWalker(previous, options, nameof(previous));
        var cell = new CellWalker(next, options, nameof(next));
        using var output = CharBuffer.Rent();
        var encoder = new AnsiEncoder(output, Argument.Defined(level));
        int cursor = -1;
        for (old.MoveNext(); cell.MoveNext();)
        {
            while (old.Width > 0 && old.Column < cell.Column)
                old.MoveNext();
            if (old.Column == cell.Column && old.Text.SequenceEqual(cell.Text)
                && old.Style.Downsample(level) == cell.Style.Downsample(level))
            {
                continue;
            }

            MoveCursor(output, cursor, cell.Column);
            encoder.WriteText(cell.Text, cell.Style);
            cursor = cell.Column + cell.Width;
        }
        encoder.Close();

        while (old.Width > 0)
            old.MoveNext();
        if (old.Column > cell.Column)
        {
            MoveCursor(output, cursor, cell.Column);
            output.Write("\e[K");
        }
        return output.ToString();
    }

    private static void MoveCursor(CharBuffer output, int from, int to)
    {
        if (from != to && output.Reserve(16).TryWrite(CultureInfo.InvariantCulture, $"\e[{to + 1}G", out int length))
            output.Advance(length);
    }

    /// <summary>Steps through the graphemes that take cells. At the end, the width is 0 and the column is the line's width.</summary>
    private ref struct CellWalker
    {
        private readonly WidthOptions _options;
        private ColorCursor _line;
        private int _index;

        public CellWalker(ColorString line, WidthOptions options, string name)
        {
            ArgumentNullException.ThrowIfNull(line, name);
            if (line.AsSpan().Contains('\n'))
                throw new ArgumentException("Only one line can be repainted.", name);
            _line = line.WithoutTabs(options).Read();
            _options = options;
        }

        public int Column { get; private set; }

        public int Width { get; private set; }

        public ReadOnlySpan<char> Text { get; private set; }

        public TextStyle Style { get; private set; }

        public bool MoveNext()
        {
            Column += Width;
            while (_index < _line.AllText.Length)
            {
                int start = _index;
                var cluster = Cells.At(_line.AllText, start, Column, _options);
                _index += cluster.Length;
                if (cluster.Width == 0)
                    continue;

                Width = cluster.Width;
                Text = _line.AllText[start.._index];
                Style = _line.StyleAt(start);
                return true;
            }

            Width = 0;
            Text = [];
            return false;
        }
    }
}
