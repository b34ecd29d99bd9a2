namespace ColorStrings.Screen;

/// <summary>The cursor's column, and all that happens along its row: printing, wrapping, tabs and edits.</summary>
internal sealed class Carriage(Grid grid, WorkBudget budget, WidthOptions widths)
{
    private const int NoEdge = int.MaxValue / 2;

    private readonly Inks _inks = new();
    private readonly TabStops _tabs = new(widths.TabSize);
    private bool _hasMovedSincePrinting;
    private Cell _lastPrinted;
    private int _lastWidth;

    /// <summary>The screen's width, or null if rows do not wrap.</summary>
    public int? Columns { get; set; }

    /// <summary>From 0. After the last column is printed on, it is just past it: the next character wraps.</summary>
    public int X { get; private set; }

    /// <summary>How many times the cursor has been moved, which tells one frame of an animation from the next.</summary>
    public long Moves { get; private set; }

    public bool Inserts { get; set; }

    public bool Wraps { get; set; } = true;

    public TabStops Tabs => _tabs;

    private int Edge => Columns ?? NoEdge;

    /// <summary>The column that moves and edits start from, where a wrap that is due counts for nothing.</summary>
    private int Settled => Math.Min(X, Edge - 1);

    public void MoveBy(int count) => MoveTo((long)Settled + count);

    public void MoveTo(long column)
    {
        int reached = (int)Math.Clamp(column, 0, Edge - 1);
        if (reached > X && reached >= Limits.Columns)
            throw new ScreenLimitException("The cursor moves past the limit of a million columns");

        X = reached;
        Moves++;
        _hasMovedSincePrinting = true;
        _lastWidth = 0;
    }

    /// <summary>Puts the cursor where printing the whole of its row would have left it.</summary>
    public void CatchUp() => X = grid.Use().Cells.Length;

    /// <summary>Moves by tab stops, backwards for a negative count.</summary>
    public void MoveByTabs(int count)
    {
        int column = Settled;
        for (; count > 0 && column < Edge && column <= Limits.Columns; count--)
            column = _tabs.After(column);
        for (; count < 0 && column > 0; count++)
            column = _tabs.Before(column);
        budget.Touch(Math.Abs(column - X));
        MoveTo(column);
    }

    /// <summary>Moves to the next stop. Past the end of the text, the tab itself is kept, so that columns still line up by it.</summary>
    public void Tab(in TextStyle style)
    {
        if (X >= Edge)
            return;

        int stop = Math.Min(_tabs.After(X), Edge - 1);
        var cells = grid.Edit().Cells;
        if (stop > X && X >= cells.Length && cells.Fill is null)
            cells.Write(X, Cell.Of("\t", _inks.Of(style)), stop - X);
        X = stop;
        _lastWidth = 0;
    }

    /// <summary>Prints text that has no controls.</summary>
    public void Print(ReadOnlySpan<char> text, in TextStyle style)
    {
        var ink = _inks.Of(style);
        while (!text.IsEmpty)
        {
            // A mark may yet join the last of the narrow characters.
            int narrow = NarrowText.CountNarrow(text, widths);
            int length = narrow < text.Length ? narrow - 1 : narrow;
            if (length > 0)
            {
                PrintNarrow(text[..length], ink);
            }
            else
            {
                var cluster = Cells.At(text, 0, X, widths);
                length = cluster.Length;
                if (cluster.Width == 0)
                    grid.Edit().Cells.Join(X, text[..length], style, startsAfresh: _hasMovedSincePrinting);
                else
                    PrintCell(Cell.Of(text[..length], ink), cluster.Width);
            }
            text = text[length..];
            _hasMovedSincePrinting = false;
        }
    }

    /// <summary>Prints the last grapheme again.</summary>
    public void Repeat(int count, in TextStyle style)
    {
        if (_lastWidth == 0)
            return;

        budget.Create((long)count * _lastWidth);
        var cell = _lastPrinted.Kind == CellKind.Cluster
            ? Cell.Of(_lastPrinted.Ink!.Text, _inks.Of(style))
            : _lastPrinted with { Ink = _inks.Of(style) };
        for (int done = 0; done < count; done++)
            PrintCell(cell, _lastWidth);
    }

    public void EraseToEnd(in TextStyle style)
    {
        // Zero-width text that was just printed at the start is before the cursor, and stays.
        if (X == 0 && _hasMovedSincePrinting)
            EraseRow(style);
        else if (X < Edge)
            EditIfSeen(style)?.Cells.EraseFrom(X, _inks.BackgroundOf(style));
    }

    public void EraseToStart(in TextStyle style) => EditIfSeen(style)?.Cells.Erase(0, Settled + 1, _inks.BackgroundOf(style));

    public void EraseRow(in TextStyle style)
    {
        if (EditIfSeen(style) is not { } row)
            return;
        row.Erase();
        row.WrappedAt = 0;
        row.Cells.EraseFrom(0, _inks.BackgroundOf(style));
    }

    public void EraseCells(int count, in TextStyle style)
    {
        X = Settled;
        EditIfSeen(style)?.Cells.Erase(X, Math.Min(count, Edge - X), _inks.BackgroundOf(style));
    }

    public void InsertCells(int count, in TextStyle style)
    {
        X = Settled;
        EditIfSeen(style)?.Cells.Insert(X, Math.Min(count, Edge - X), _inks.BackgroundOf(style), Edge);
    }

    public void DeleteCells(int count, in TextStyle style)
    {
        X = Settled;
        if (EditIfSeen(style)?.Cells is not { } cells)
            return;

        cells.Delete(X, count);
        if (Columns is { } columns)
            cells.EraseFrom(Math.Max(columns - count, X), _inks.BackgroundOf(style));
    }

    /// <summary>Moves down a row. That parts the row below from this one, unless this one is still full.</summary>
    public void LineFeed(bool returns)
    {
        var above = grid.Use();
        grid.LineFeed();
        if (grid.Current is { ContinuesAbove: true } below && below != above && !above.Cells.ShowsTextAt(below.WrappedAt - 1))
            below.WrappedAt = 0;
        MoveTo(returns ? 0 : Settled);
    }

    // Erasing a row that was never used shows only if it paints a background.
    private Row? EditIfSeen(in TextStyle style) => grid.Current is null && style.Background == default ? null : grid.Edit();

    private void PrintNarrow(ReadOnlySpan<char> text, Ink ink)
    {
        _lastPrinted = new(CellKind.Character, text[^1], ink);
        _lastWidth = 1;
        while (!text.IsEmpty)
        {
            TryMakeRoom(1);
            int count = Math.Min(text.Length, Edge - X);
            Open(count).Write(X, text[..count], ink);
            X += count;
            text = text[count..];
        }
    }

    private void PrintCell(Cell cell, int width)
    {
        _lastPrinted = cell;
        _lastWidth = width;
        if (!TryMakeRoom(width))
            return;
        Open(width).Write(X, cell, width);
        X += width;
    }

    private CellList Open(int width)
    {
        var cells = grid.Edit().Cells;
        if (Inserts)
            cells.Insert(X, width, background: null, Edge);
        return cells;
    }

    /// <summary>Wraps if the row is full. With wrapping off, the last column is printed over, and a wide character is lost.</summary>
    private bool TryMakeRoom(int width)
    {
        if (X + width <= Edge || X == 0)
            return true;

        if (!Wraps)
        {
            X = Edge - 1;
            return width == 1;
        }

        // A wide character that does not fit leaves a gap.
        if (X < Edge)
            grid.Edit().Cells.EraseFrom(X, null);
        var above = grid.Use();
        grid.LineFeed();
        var row = grid.Edit();
        if (row != above)
            row.WrappedAt = Edge;
        X = 0;
        return true;
    }
}
