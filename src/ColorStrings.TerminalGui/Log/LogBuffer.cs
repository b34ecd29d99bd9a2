namespace ColorStrings.TerminalGui.Log;

/// <summary>How much a log holds at one moment.</summary>
/// <param name="Dropped">The lines that have left its start, ever. With an index, it numbers a line for as long as that is kept.</param>
/// <param name="Count">The lines that it has now.</param>
/// <param name="Width">The cells of the widest line since it was cleared.</param>
internal readonly record struct LogExtent(long Dropped, int Count, int Width);

/// <summary>The lines of a log: those that have ended, and then the one that each source has left open. Thread-safe.</summary>
internal sealed class LogBuffer
{
    private readonly LineStore _ended = new();
    private readonly List<OpenLine> _open = [];
    private long _dropped;
    private int _width;
    private int _maxLines = int.MaxValue;

    /// <summary>Raised on the thread that made the change, outside <see cref="Gate"/>.</summary>
    public event Action? Changed;

    /// <summary>Guards the lines. A writer holds it for a whole chunk, and while it changes its <see cref="OpenLine"/>.</summary>
    public Lock Gate { get; } = new();

    public int MaxLines
    {
        get => _maxLines;
        set
        {
            lock (Gate)
            {
                _maxLines = value;
                KeepLast(value);
            }
            RaiseChanged();
        }
    }

    public int Count
    {
        get
        {
            lock (Gate)
                return _ended.Count + _open.Count;
        }
    }

    public LogExtent Measure()
    {
        lock (Gate)
        {
            int openWidth = _open.Select(line => GuiCells.Width(line.ToRow())).DefaultIfEmpty().Max();
            return new LogExtent(_dropped, Count, Math.Max(_width, openWidth));
        }
    }

    public ColorString GetRow(int index)
    {
        lock (Gate)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            return index < _ended.Count ? Rows.OfFlatLine(_ended[index]) : _open[index - _ended.Count].ToRow();
        }
    }

    /// <summary>Up to <paramref name="count"/> rows from the line with this number, or the nearest such rows that are kept.</summary>
    public ColorString[] GetRows(long firstNumber, int count)
    {
        lock (Gate)
        {
            count = Math.Min(count, Count);
            int first = (int)Math.Clamp(firstNumber - _dropped, 0, Count - count);
            return [.. Enumerable.Range(first, count).Select(GetRow)];
        }
    }

    public void Add(ColorString flatLine)
    {
        int width = GuiCells.Width(flatLine.AsSpan().Contains('\t') ? flatLine.ExpandTabs() : flatLine);
        lock (Gate)
        {
            _width = Math.Max(_width, width);
            _ended.Add(flatLine);
            KeepLast(_maxLines);
        }
    }

    /// <summary>Lists a source's open line for as long as it has text.</summary>
    public void Track(OpenLine line)
    {
        lock (Gate)
        {
            if (!line.HasText)
                _open.Remove(line);
            else if (!_open.Contains(line))
                _open.Add(line);
        }
    }

    public void Clear()
    {
        lock (Gate)
        {
            KeepLast(0);
            _width = 0;
        }
        RaiseChanged();
    }

    public void RaiseChanged() => Changed?.Invoke();

    private void KeepLast(int count)
    {
        int excess = _ended.Count - count;
        if (excess <= 0)
            return;

        _ended.RemoveFirst(excess);
        _dropped += excess;
    }
}
