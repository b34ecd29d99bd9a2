namespace ColorStrings.Cli.Files;

/// <summary>Shows on standard error how far through a file a long run is.</summary>
internal sealed class Progress(Host host, string name, Input input) : IDisposable
{
    private const string ClearLine = "\r\e[K";
    private const int LongestName = 40;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly long _started = host.Clock.GetTimestamp();
    private readonly long _total = host.ShowsProgress ? input.MeasureUnread() : 0;
    private long _done;
    private long? _shownPercent;

    public void Advance(int bytes)
    {
        _done += bytes;
        if (_total == 0 || host.Clock.GetElapsedTime(_started) < Patience)
            return;
        long percent = Math.Min(100 * _done / _total, 100);
        if (percent != _shownPercent)
            host.WriteError($"{ClearLine}{AnsiText.Truncate(Errors.OneLine(name), LongestName, TruncateAt.Start)}: {percent}%");
        _shownPercent = percent;
    }

    public void Clear()
    {
        if (_shownPercent is not null)
            host.WriteError(ClearLine);
        _shownPercent = null;
    }

    public void Dispose() => Clear();
}
