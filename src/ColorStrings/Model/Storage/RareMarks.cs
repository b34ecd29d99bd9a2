namespace ColorStrings.Storage;

/// <summary>
/// The styles and escapes that do not fit in a <see cref="MarkEntry"/>, such as links. Each row belongs to one entry, and is used again
/// once that entry frees it.
/// </summary>
internal sealed class RareMarks
{
    private const int NoRow = -1;

    private Row[]? _rows;
    private int _used;
    private int _firstFree = NoRow;

    /// <summary>The rows that belong to an entry.</summary>
    public int Count { get; private set; }

    public ref readonly TextStyle StyleAt(int row) => ref _rows![row].Style;

    public bool IsPlainAt(int row) => StyleAt(row).IsPlain;

    public string? EscapeAt(int row) => _rows![row].Escape;

    /// <summary>Returns the new row.</summary>
    public int Add(TextStyle style, string? escape)
    {
        int row = _firstFree;
        if (row == NoRow)
        {
            Growth.Ensure(ref _rows, _used, 1);
            row = _used;
            _used++;
        }
        else
        {
            _firstFree = _rows![row].NextFree;
        }

        _rows[row] = new() { Style = style, Escape = escape };
        Count++;
        return row;
    }

    public void Free(int row)
    {
        _rows![row] = new() { NextFree = _firstFree };
        _firstFree = row;
        Count--;
    }

    public void Clear()
    {
        _rows.AsSpan(0, _used).Clear();
        _used = 0;
        _firstFree = NoRow;
        Count = 0;
    }

    private struct Row
    {
        public TextStyle Style;
        public string? Escape;
        public int NextFree;
    }
}
