namespace ColorStrings.Screen;

/// <summary>Builds one line of output from the cells of its rows. Blank cells become spaces only if something follows them.</summary>
internal sealed class FlatLine(KeptEscapes kept, WidthOptions widths)
{
    private const string EraseToEnd = "\e[K";

    private readonly List<Blanks> _blanks = [];
    private readonly Stack<Ink> _pieces = [];
    private Ink? _fill;
    private long _row;
    private int _rowLength;
    private long _column;

    /// <summary>The line, once it has ended.</summary>
    public ColorString Text { get; } = new();

    public bool IsStarted { get; private set; }

    /// <summary>Makes a <see cref="ForwardLine"/> the whole of this line.</summary>
    public void SetForward(ReadOnlySpan<byte> line, in TextStyle start)
    {
        Start();
        using var parsed = Scratch.Rent();
        ForwardLine.Parse(line, start, parsed.Text);
        var cursor = parsed.Text.Read(parsed.Text.Whole.WithoutEscapes);
        var text = Text.Edit();
        while (cursor.MoveNext())
            text.AddText(cursor.Text, cursor.Style);
    }

    public void AddRow(long number, CellList? row)
    {
        Start();
        _row = number;
        _rowLength = row?.Length ?? 0;
        _fill = row?.Fill;
        if (row is null)
            return;

        if (row.Lead is { } lead)
            AddCluster(lead.Ink!, columnAfter: 0);
        for (int column = 0; column < row.Length;)
            column = AddCells(row.Cells, column);
        if (Text.AsSpan().Length > Limits.LineLength)
            throw ScreenLimitException.LongLine();
    }

    /// <summary>Makes the row just added reach the edge, since the line goes on in the next.</summary>
    public void PadRow(int columns, bool mayEndWithGap)
    {
        if (columns > _rowLength)
            AddBlanks(columns - _rowLength, _fill);
        if (mayEndWithGap && _blanks is [.., var last])
            AddBlanks(-1, last.Background);
    }

    /// <summary>Ends the line, with the escapes of every row up to <paramref name="lastRow"/>.</summary>
    public void End(long lastRow)
    {
        Start();
        if (_fill is not null)
        {
            // Past the last cell that differs, one erase reaches to the edge of any screen.
            while (_blanks is [.., var last] && last.Background?.Style == _fill.Style)
                _blanks.RemoveAt(_blanks.Count - 1);
            WriteBlanks();
            Text.Edit().AddEscape(EraseToEnd, _fill.Style);
        }
        WriteEscapes(new(lastRow, int.MaxValue, 0));
        Text.Edit().Close();
        IsStarted = false;
    }

    private void Start()
    {
        if (IsStarted)
            return;
        IsStarted = true;
        Text.Clear();
        _blanks.Clear();
        _fill = null;
        _column = 0;
    }

    /// <summary>Adds the cell at a column, with any like it that follow, and returns the column after them.</summary>
    private int AddCells(ReadOnlySpan<Cell> cells, int column)
    {
        var first = cells[column];
        if (first.Kind == CellKind.Blank)
        {
            AddBlanks(1, first.Ink);
            return column + 1;
        }

        WriteBlanks();
        WriteEscapes(new(_row, column, int.MaxValue));
        int end = EndOfGrapheme(cells, column);
        if (first.Kind == CellKind.Cluster)
            AddCluster(first.Ink!, columnAfter: end);
        else if (first.Character == '\t')
            AddTab(end - column, first.Ink!.Style);
        else
            end = AddCharacters(cells, column);
        _column += end - column;
        return end;
    }

    private int AddCharacters(ReadOnlySpan<Cell> cells, int column)
    {
        var ink = cells[column].Ink!;
        int limit = kept.Next is { } next && next.Row == _row ? Math.Min(next.Column, cells.Length) : cells.Length;
        using var run = CharBuffer.Rent();
        while (column < limit && cells[column] is { Kind: CellKind.Character, Character: not '\t' } cell && cell.Ink == ink)
        {
            run.Write(cell.Character);
            column = EndOfGrapheme(cells, column);
        }
        Text.Edit().AddText(run.Written, ink.Style);
        return column;
    }

    private static int EndOfGrapheme(ReadOnlySpan<Cell> cells, int column)
    {
        int end = column + 1;
        while (end < cells.Length && cells[end].Kind == CellKind.Covered)
            end++;
        return end;
    }

    private void AddCluster(Ink last, int columnAfter)
    {
        for (var piece = last; piece is not null; piece = piece.Before)
            _pieces.Push(piece);
        while (_pieces.TryPop(out var piece))
        {
            if (piece.Depth > 0)
                WriteEscapes(new(_row, columnAfter, piece.Depth - 1));
            Text.Edit().AddText(piece.Text, piece.Style);
        }
    }

    // An edit of the row, or a changed stop, can leave a tab that would no longer reach as far as it did.
    private void AddTab(int width, in TextStyle style)
    {
        if (width == widths.TabSize - _column % widths.TabSize)
            Text.Edit().AddText("\t", style);
        else
            Text.Edit().AddSpaces(width, default);
    }

    private void AddBlanks(int count, Ink? background)
    {
        _column += count;
        if (_blanks is [.., var last] && last.Background == background)
            _blanks[^1] = last with { Count = last.Count + count };
        else
            _blanks.Add(new(count, background));
    }

    private void WriteBlanks()
    {
        if (_blanks.Count > 0 && _column > Limits.LineLength)
            throw ScreenLimitException.LongLine();
        foreach (var blanks in _blanks)
            Text.Edit().AddSpaces((int)blanks.Count, blanks.Background?.Style ?? default);
        _blanks.Clear();
    }

    private void WriteEscapes(Spot upTo)
    {
        while (kept.Next is { } next && !upTo.IsBefore(next))
        {
            var escape = kept.Take();
            Text.Edit().AddEscape(escape.Sequence, escape.Style);
        }
    }

    private readonly record struct Blanks(long Count, Ink? Background);
}
