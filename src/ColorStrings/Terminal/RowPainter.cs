using System.Globalization;
using ColorStrings.Escapes;

namespace ColorStrings.Terminal;

/// <summary>Writes what turns one row into another. The cursor must be on that row with no style open, and stays on it.</summary>
internal ref struct RowPainter(CharBuffer output, ColorLevel level, WidthOptions widths)
{
    private const string EraseToEnd = "\e[K";
    private const int UnknownColumn = -1;

    private AnsiEncoder _encoder = new(output, level);
    private int _cursor = UnknownColumn;

    /// <summary>Writes a control sequence with one number.</summary>
    public static void WriteCsi(CharBuffer output, int number, char final)
    {
        const int Longest = 16;
        output.Write("\e[");
        number.TryFormat(output.Reserve(Longest), out int length, provider: CultureInfo.InvariantCulture);
        output.Advance(length);
        output.Write(final);
    }

    /// <summary>Paints the cells that differ, as far as a width. Neither row has tabs.</summary>
    public void Paint(ColorString previous, ColorString next, int width)
    {
        _cursor = UnknownColumn;
        var old = new CellWalker(previous, width, widths);
        var cell = new CellWalker(next, width, widths);
        int firstDoubt = Math.Min(FirstDoubtfulColumn(previous, old), FirstDoubtfulColumn(next, cell));
        for (; !cell.IsAtEnd && cell.Column + cell.Width <= firstDoubt; cell.MoveNext())
        {
            SkipTo(ref old, cell.Column);
            if (!cell.ShowsSameAs(old, level))
                Write(cell);
        }

        if (cell.IsAtEnd)
        {
            SkipTo(ref old, int.MaxValue);
            if (old.Column > cell.Column)
                EraseFrom(cell.Column);
        }
        else
        {
            SkipTo(ref old, cell.Column);
            if (!RestIsSame(old, cell))
                RepaintRest(cell);
        }
        _encoder.Close();
    }

    private static int FirstDoubtfulColumn(ColorString row, CellWalker cell)
    {
        if (PrintableAscii.IsAll(row.AsSpan()))
            return int.MaxValue;
        while (!cell.IsAtEnd && !cell.IsDoubtful)
            cell.MoveNext();
        return cell.IsAtEnd ? int.MaxValue : cell.Column;
    }

    private static void SkipTo(ref CellWalker cell, int column)
    {
        while (!cell.IsAtEnd && cell.Column < column)
            cell.MoveNext();
    }

    private readonly bool RestIsSame(CellWalker old, CellWalker cell)
    {
        for (; !cell.IsAtEnd && cell.ShowsSameAs(old, level); cell.MoveNext())
            old.MoveNext();
        return cell.IsAtEnd && old.IsAtEnd;
    }

    // Past a grapheme that this terminal may measure differently, no column can be trusted, so the cursor is not moved again.
    private void RepaintRest(CellWalker cell)
    {
        EraseFrom(cell.Column);
        for (; !cell.IsAtEnd; cell.MoveNext())
            _encoder.WriteText(cell.Text, cell.Style);
    }

    private void Write(scoped in CellWalker cell)
    {
        MoveTo(cell.Column);
        _encoder.WriteText(cell.Text, cell.Style);
        _cursor += cell.Width;
    }

    private void EraseFrom(int column)
    {
        _encoder.Close();
        MoveTo(column);
        output.Write(EraseToEnd);
    }

    private void MoveTo(int column)
    {
        if (column != _cursor)
            WriteCsi(output, column + 1, 'G');
        _cursor = column;
    }
}
