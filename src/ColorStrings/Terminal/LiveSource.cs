using System.Diagnostics;
using System.Text;
using ColorStrings.Streaming;

namespace ColorStrings.Terminal;

/// <summary>One program or logger that writes to a live area. Writing takes the area's lock; all else needs it to be held.</summary>
/// <param name="gate">The area's lock.</param>
/// <param name="onChange">Called under that lock after each write.</param>
/// <param name="prefix">
/// What goes before each line. A source with none is a logger: its lines settle at once, to stay in order with the program's own.
/// </param>
/// <param name="widths">How to measure.</param>
internal sealed class LiveSource(Lock gate, Action<LiveSource> onChange, ColorString? prefix, WidthOptions widths) : TextWriter
{
    private const int ChunkLength = 16 * 1024;
    private const int MostRowsShown = 8;

    // Each look at the pending rows copies the screen, so a flood of small writes gets only so many between two ticks.
    private const int MostLooks = 16;

    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(200);

    // Output that trickles in is never quiet for long enough.
    private static readonly TimeSpan LongestDelay = TimeSpan.FromSeconds(2);

    private RunningOutput? _output;
    private ColorString[] _rows = [];
    private bool _areRowsStale;
    private int _looks;
    private long? _firstWriteSincePause;
    private long _lastWrite;

    public override Encoding Encoding => Encoding.Unicode;

    /// <summary>Whether <see cref="Tick"/> has anything to do.</summary>
    public bool NeedsTick => _firstWriteSincePause is not null || _looks > 0;

    /// <summary>Whether it has been written to since it last ended.</summary>
    public bool IsActive => _output is not null;

    /// <summary>The settled lines that have yet to be written.</summary>
    public Queue<ColorString> Lines { get; } = [];

    /// <summary>The last few pending rows.</summary>
    public ReadOnlySpan<ColorString> Rows
    {
        get
        {
            if (_areRowsStale && _looks < MostLooks)
                Look();
            return _rows;
        }
    }

    // Writing may go on after the end, since a logger can outlive the area.
    private RunningOutput Output
    {
        get
        {
            _output ??= new(new() { Widths = widths }) { KeepsAllLinks = prefix is null };
            return _output;
        }
    }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        lock (gate)
        {
            Output.Write(buffer);
            AfterWrite();
        }
    }

    /// <summary>Writes all of a stream, and then ends.</summary>
    public async Task CopyAsync(Stream stream, CancellationToken cancellationToken)
    {
        byte[] chunk = new byte[ChunkLength];
        try
        {
            while (await stream.ReadAsync(chunk, cancellationToken).ConfigureAwait(false) is > 0 and var count)
            {
                lock (gate)
                {
                    Output.Write(chunk.AsSpan(0, count));
                    AfterWrite();
                }
            }
        }
        finally
        {
            Dispose();
        }
    }

    /// <summary>Settles the lines of a source that has gone quiet.</summary>
    public void Tick()
    {
        _looks = 0;
        if (_firstWriteSincePause is not { } first)
            return;
        if (Stopwatch.GetElapsedTime(_lastWrite) < Quiet && Stopwatch.GetElapsedTime(first) < LongestDelay)
            return;

        _firstWriteSincePause = null;
        _output?.Pause();
        TakeSettled();
    }

    /// <summary>Settles the ended lines that would otherwise be lost with the process, because they are not on the screen.</summary>
    public void PrepareToDie(bool showsRows)
    {
        _looks = 0;
        _output?.Pause();
        if (!showsRows || _output?.GetPending().Length > MostRowsShown)
            _output?.Settle();
        TakeSettled();
    }

    /// <summary>Settles every line.</summary>
    public void End()
    {
        _looks = 0;
        _output?.Complete();
        TakeSettled();
        _output = null;
    }

    protected override void Dispose(bool disposing)
    {
        lock (gate)
        {
            End();
            onChange(this);
        }
        base.Dispose(disposing);
    }

    private void AfterWrite()
    {
        _lastWrite = Stopwatch.GetTimestamp();
        if (prefix is null)
            Output.Pause();
        else
            _firstWriteSincePause ??= _lastWrite;
        TakeSettled();

        // A logger's rows are the line that has just settled, which must not show twice until the next look.
        if (prefix is null && Lines.Count > 0)
            _rows = [];
        onChange(this);
    }

    private void TakeSettled()
    {
        _areRowsStale = true;
        while (_output is not null && _output.TryReadSettled(out var line))
            Lines.Enqueue(Prefixed(line));
    }

    private void Look()
    {
        _rows = _output is null ? [] : [.. _output.GetPending().TakeLast(MostRowsShown).Select(Prefixed)];
        _areRowsStale = false;
        if (_rows.Length > 0)
            _looks++;
    }

    // The program lined up its tabs for a screen with no prefix on it.
    private ColorString Prefixed(ColorLine line) =>
        prefix is null or { IsEmpty: true } ? line.Value : prefix + line.Value.WithoutTabs(widths);
}
