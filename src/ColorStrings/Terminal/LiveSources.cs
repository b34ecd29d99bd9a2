namespace ColorStrings.Terminal;

/// <summary>The sources that are writing to a live area, and the clock that they share. Use it under the area's lock.</summary>
/// <param name="onTick">Called on another thread, a moment after <see cref="AskForTick"/> has found a source that waits.</param>
internal sealed class LiveSources(Action onTick) : IDisposable
{
    private static readonly TimeSpan TickLength = TimeSpan.FromMilliseconds(50);

    private readonly List<LiveSource> _sources = [];
    private Timer? _timer;

    public void Add(LiveSource source)
    {
        if (!_sources.Contains(source))
            _sources.Add(source);
    }

    public void ForEach(Action<LiveSource> action) => _sources.ForEach(action);

    /// <summary>Takes a settled line of any source. A source that has ended is forgotten once it has none left.</summary>
    public ColorString? TakeLine()
    {
        foreach (var source in _sources)
        {
            if (source.Lines.TryDequeue(out var line))
                return line;
        }
        _sources.RemoveAll(source => !source.IsActive);
        return null;
    }

    /// <summary>Adds the pending rows, or an equal share of the last ones from each source if there is too little room.</summary>
    public void AddRowsTo(LiveRows rows, int room, WidthOptions widths)
    {
        int sharing = 0;
        foreach (var source in _sources)
            sharing += source.Rows.IsEmpty ? 0 : 1;

        foreach (var source in _sources)
        {
            var pending = source.Rows;
            if (pending.IsEmpty || sharing == 0)
                continue;
            int share = Math.Min(pending.Length, Math.Max(room, 0) / sharing);
            rows.Add(pending[^share..], widths);
            room -= share;
            sharing--;
        }
    }

    public void AskForTick()
    {
        if (_timer is null && _sources.Exists(source => source.NeedsTick))
            _timer = new(_ => onTick(), state: null, TickLength, Timeout.InfiniteTimeSpan);
    }

    public void Tick()
    {
        Dispose();
        ForEach(source => source.Tick());
    }

    public void Dispose()
    {
        _timer?.Dispose();
        _timer = null;
    }
}
