using ColorStrings.Streaming;

namespace ColorStrings.Terminal;

/// <summary>The terminal that a live area is on.</summary>
/// <param name="Send">Writes and flushes.</param>
/// <param name="Measure">Gives the size, or null if the cursor cannot be moved.</param>
/// <param name="Level">How much colour to write.</param>
internal sealed record LiveTerminal(Action<ReadOnlySpan<char>> Send, Func<TerminalSize?> Measure, ColorLevel Level)
{
    public IKeyboard? Keyboard { get; init; }

    public Rewrapping Rewrapping { get; init; }
}

/// <summary>
/// What a live area shows, from the top: its sources' pending rows, a prompt, and the program's rows. It holds the terminal, and lets go
/// of it when the process stops or ends. Thread-safe.
/// </summary>
internal sealed class LiveDisplay : IDisposable
{
    // A terminal that knows these shows all that lies between them at once.
    private const string BeginUpdate = "\e[?2026h", EndUpdate = "\e[?2026l";
    private const string MarkPastes = "\e[?2004h", StopMarkingPastes = "\e[?2004l";

    private readonly Lock _lock = new();
    private readonly CharBuffer _output = new();
    private readonly LiveRows _rows = new();
    private readonly LiveRows _frame = new();
    private readonly LiveTerminal _terminal;
    private readonly LiveScreen _screen;
    private readonly LiveSources _sources;
    private Phase _phase;
    private InputMode _mode;
    private InputMode _modeWhileLive = InputMode.Silent;
    private CellPlace? _cursor;
    private PromptView? _prompt;
    private bool _owesRows;

    public LiveDisplay(LiveTerminal terminal)
    {
        _terminal = terminal;
        _screen = new(_output, terminal.Level, terminal.Rewrapping);
        _sources = new(() => IgnoringLostOutput(Tick));
    }

    private enum Phase
    {
        Live,

        /// <summary>A signal may end the process at any moment, so each paint leaves the terminal fit for the shell.</summary>
        Dying,

        /// <summary>Ctrl+Z is about to stop the process. This and the later phases write lines, and paint no rows.</summary>
        Stopping,

        /// <summary>The process runs again, but the shell may have kept the terminal.</summary>
        Background,

        Ended,
    }

    public WidthOptions Widths
    {
        get => _screen.Widths;
        set => _screen.Widths = value;
    }

    /// <summary>Runs something on a thread where a fault would end the process. The program's own next call meets the same fault.</summary>
    public static void IgnoringLostOutput(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            return;
        }
    }

    public LiveSource CreateSource(ColorString? prefix) => new(_lock, OnWritten, prefix, Widths);

    public void SetRows(ReadOnlySpan<ColorString> rows, CellPlace? cursor)
    {
        lock (_lock)
        {
            _rows.Clear();
            _rows.Add(rows, Widths);
            _cursor = cursor;
            _owesRows = true;
            Show();
        }
    }

    public void WriteLine(ColorString line)
    {
        var lines = RunningOutput.LinesOf(line, Widths, keepsAllLinks: true);
        lock (_lock)
            Show(lines.AsSpan());
    }

    public void Refresh() => Change(() => { });

    public void BeginInput() => Change(() =>
    {
        if (_modeWhileLive == InputMode.Raw)
            throw new InvalidOperationException("A line is already being read in this area.");
        _modeWhileLive = InputMode.Raw;
    });

    public void ShowInput(PromptView prompt) => Change(() => _prompt = prompt);

    /// <summary>Takes the prompt away, and writes what was entered in its place.</summary>
    public void EndInput(ColorString? entered)
    {
        var lines = entered is null ? [] : RunningOutput.LinesOf(entered, Widths, keepsAllLinks: true);
        lock (_lock)
        {
            _modeWhileLive = InputMode.BetweenReads;
            _prompt = null;
            Show(lines.AsSpan());
        }
    }

    public void ClearScreen() => Change(() =>
    {
        // Some terminals keep a cleared screen in their scrollback.
        _screen.Erase();
        _output.Write("\e[H\e[2J");
    });

    public void PrepareToDie() => Change(() =>
    {
        bool showsRows = Measure() is not null;
        _sources.ForEach(source => source.PrepareToDie(showsRows));
        if (_phase == Phase.Live)
            _phase = Phase.Dying;
        if (!showsRows)
            WriteOwedRows();
    });

    public void Survive() => Change(() => _phase = _phase == Phase.Dying ? Phase.Live : _phase);

    public void PrepareToStop() => Change(() =>
    {
        if (Measure() is not { } size)
            return;

        // If a parent stopped first, the shell is already writing over the rows, and only what is below it can be erased.
        _screen.Fit(size);
        if (_terminal.Keyboard is { IsInForeground: false })
            _output.Write("\e[J");
        else
            _screen.Erase();
        _screen.Forget();
        _phase = Phase.Stopping;
    });

    public void Continue() => Change(() =>
    {
        if (_phase == Phase.Stopping)
            _phase = Phase.Background;

        // The shell has had the terminal, and has set it as it likes.
        SetMode(InputMode.Untouched);
    });

    /// <summary>Stops painting for good, and leaves the last rows. A logger that outlives the area can still write lines.</summary>
    public void Dispose() => Change(() =>
    {
        _sources.Dispose();
        _sources.ForEach(source => source.End());
        _prompt = null;
        if (_phase == Phase.Dying)
            _phase = Phase.Live;
        Write([], Measure());
        _screen.Leave();
        _phase = Phase.Ended;
        WriteOwedRows();
    });

    private void Change(Action change)
    {
        lock (_lock)
        {
            change();
            Show();
        }
    }

    private void Tick() => Change(_sources.Tick);

    private void OnWritten(LiveSource source)
    {
        _sources.Add(source);
        Show();
    }

    /// <summary>The size to paint at, or null if rows are not painted.</summary>
    private TerminalSize? Measure()
    {
        if (_phase == Phase.Background && _terminal.Keyboard is not { IsInForeground: false })
            _phase = Phase.Live;
        return _phase is Phase.Live or Phase.Dying && _terminal.Measure() is { Columns: > 0, Rows: > 0 } size ? size : null;
    }

    private void Show(ReadOnlySpan<ColorString> lines = default)
    {
        var size = Measure();
        SetMode(_phase == Phase.Live && size is not null ? _modeWhileLive : InputMode.Untouched);
        Write(lines, size);
        _sources.AskForTick();
        Send(isPaint: size is not null);
    }

    // A mode is set again at each paint, since a parent that continues, or .NET when a child ends, may have undone it.
    private void SetMode(InputMode mode)
    {
        if (mode == InputMode.Untouched && _mode == mode)
            return;

        bool marksPastes = mode >= InputMode.BetweenReads;
        if (marksPastes != (_mode >= InputMode.BetweenReads))
            _output.Write(marksPastes ? MarkPastes : StopMarkingPastes);
        _mode = mode;
        _terminal.Keyboard?.SetMode(mode);
    }

    /// <summary>Writes the sources' settled lines, and these, and then the rows.</summary>
    private void Write(ReadOnlySpan<ColorString> lines, TerminalSize? size)
    {
        if (size is not null)
            _screen.Fit(size.Value);

        string ending = size is null ? Environment.NewLine : "\r\n";
        while (_sources.TakeLine() is { } settled)
            _screen.WriteLine(settled, ending);
        foreach (var line in lines)
            _screen.WriteLine(line, ending);

        if (size is not null)
            Paint(size.Value);
    }

    private void Paint(TerminalSize size)
    {
        int height = _phase == Phase.Dying ? size.Rows - 1 : size.Rows;
        int roomForPrompt = Math.Max(height - _rows.Count, height / 2 + 1);
        var prompt = _prompt?.LayOut(size with { Rows = roomForPrompt });
        var promptRows = prompt?.Rows ?? [];

        _frame.Clear();
        _sources.AddRowsTo(_frame, room: height - promptRows.Length - _rows.Count, Widths);
        var cursor = (prompt?.Cursor ?? _cursor) is { } place ? place with { Row = _frame.Count + place.Row } : (CellPlace?)null;
        _frame.Add(promptRows, Widths);
        _frame.Add(_rows, most: height - _frame.Count);
        if (_phase == Phase.Dying)
        {
            cursor = new(_frame.Count, 0);
            _frame.Add([new()], Widths);
        }

        _screen.Paint(_frame, cursor);
        _owesRows = false;
    }

    /// <summary>Writes the rows as lines, if they have not been painted.</summary>
    private void WriteOwedRows()
    {
        Write([], size: null);
        for (int row = 0; _owesRows && row < _rows.Count; row++)
            _screen.WriteLine(Cleaning.Sanitized(_rows[row], keepsAllLinks: true), Environment.NewLine);
        _owesRows = false;
    }

    private void Send(bool isPaint)
    {
        if (_output.Length == 0)
            return;

        using var update = CharBuffer.Rent();
        update.Write(isPaint ? BeginUpdate : "");
        update.Write(_output.Written);
        update.Write(isPaint ? EndUpdate : "");
        _output.Length = 0;
        _terminal.Send(update.Written);
    }
}
