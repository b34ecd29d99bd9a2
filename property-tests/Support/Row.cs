using System.Globalization;

namespace ColorStrings.PropertyTests;

/// <summary>A naive terminal of one row, for runes that are whole graphemes. A wide one also owns the next cell, which holds "".</summary>
internal sealed class Row
{
    private const int Columns = 400;
    private static readonly Cell Blank = new(" ", Look.Plain);

    private readonly Cell[] _cells = [.. Enumerable.Repeat(Blank, Columns)];
    private int _cursor;

    public Row Play(string raw)
    {
        var screen = Screen.Of(raw);
        for (int position = 0; position <= screen.Cells.Count; position++)
        {
            foreach (var (_, sequence, look) in screen.Escapes.Where(escape => escape.Position == position))
                Obey(sequence, look);
            if (position < screen.Cells.Count)
                Print(screen.Cells[position]);
        }
        return this;
    }

    public override string ToString() =>
        Screen.Of(_cells.Reverse().SkipWhile(cell => cell == _cells[^1]).Reverse().Append(_cells[^1])).ToString();

    private void Obey(string sequence, Look look)
    {
        _ = int.TryParse(sequence[2..^1], CultureInfo.InvariantCulture, out int count);
        _cursor = Math.Max(0, sequence[^1] switch { 'C' => _cursor + Math.Max(count, 1), 'D' => _cursor - Math.Max(count, 1), 'G' => count - 1, _ => _cursor });
        for (int column = count == 0 ? _cursor : 0; sequence[^1] == 'K' && column < (count == 1 ? _cursor + 1 : Columns); column++)
            Set(column, new(" ", Look.Plain.With("colour4", look.Fields.GetValueOrDefault("colour4"))));
    }

    private void Print(Cell cell)
    {
        if (cell.Rune is "\r" or "\b")
        {
            _cursor = cell.Rune == "\r" ? 0 : Math.Max(_cursor - 1, 0);
            return;
        }

        bool wide = cell.Rune is "山" or "川" or "🚀";
        if (wide)
            Set(_cursor + 1, Blank);
        Set(_cursor++, cell);
        if (wide)
            _cells[_cursor++] = cell with { Rune = "" };
    }

    private void Set(int column, Cell cell)
    {
        if (_cells[column].Rune == "")
            _cells[column - 1] = Blank;
        if (column + 1 < Columns && _cells[column + 1].Rune == "")
            _cells[column + 1] = Blank;
        _cells[column] = cell;
    }
}
