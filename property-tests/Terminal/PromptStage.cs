using ColorStrings.Terminal;

namespace ColorStrings.PropertyTests.Terminal;

/// <summary>A prompt on a naive terminal, with a keyboard that follows a script. Each step runs once the prompt waits for a key.</summary>
internal sealed class PromptStage : IKeyboard, IDisposable
{
    private readonly Queue<char> _typed = [];
    private readonly Queue<Action> _steps = [];
    private TerminalSize _size;

    public PromptStage(int columns = 20, int rows = 10, NaiveKind kind = NaiveKind.Tmux, Rewrapping believed = Rewrapping.Usual)
    {
        _size = new(columns, rows);
        Terminal = new(columns, rows) { Kind = kind };
        Live = new(new LiveTerminal(Receive, () => _size, ColorLevel.TrueColor) { Keyboard = this, Rewrapping = believed });
        Prompt = new(Live) { Prompt = ColorString.FromText(">") };
    }

    public NaiveTerminal Terminal { get; }

    public LiveArea Live { get; }

    public LinePrompt Prompt { get; }

    public List<string> Writes { get; } = [];

    public InputMode Mode { get; private set; }

    public string Signals { get; private set; } = "";

    /// <summary>What has been typed, and not read.</summary>
    public string Unread => string.Concat(_typed);

    public bool IsPresent => true;

    /// <summary>The screen's rows with <c>|</c> between them, and <c>‸</c> before the cursor's cell if it is narrow text so far.</summary>
    public string Shown
    {
        get
        {
            var rows = Terminal.RowsFrom(0);
            var (row, column) = Terminal.Cursor;
            rows.AddRange(Enumerable.Repeat("", Math.Max(row + 1 - rows.Count, 0)));
            rows[row] = rows[row].PadRight(column).Insert(column, "‸");
            return string.Join('|', rows);
        }
    }

    public PromptStage Then(Action step)
    {
        _steps.Enqueue(step);
        return this;
    }

    public PromptStage Type(string keys) => Then(() => TypeNow(keys));

    public PromptStage MustShow(string shown) => Then(() => Assert.Equal(shown, Shown));

    public void TypeNow(string keys) => keys.ToList().ForEach(_typed.Enqueue);

    /// <summary>Resizes the window, and tells the program unless that is to be late.</summary>
    public void Resize(int columns, bool isTold = true)
    {
        Terminal.Resize(columns);
        if (isTold)
            _size = _size with { Columns = columns };
    }

    public string? ReadLine(CancellationToken cancellationToken = default) => Prompt.ReadLine(Live.Keys!, cancellationToken);

    /// <summary>Reads until the script ends, and returns the lines that were entered.</summary>
    public List<string> Run()
    {
        var lines = new List<string>();
        while (ReadLine() is { } line)
            lines.Add(line);
        Assert.Empty(_steps);
        return lines;
    }

    public void SetMode(InputMode mode) => Mode = mode;

    public ConsoleKeyInfo? Read(TimeSpan patience, int surelyWanted)
    {
        Assert.Equal(InputMode.Raw, Mode);
        if (_typed.TryDequeue(out char character))
            return new(character, ConsoleKey.None, shift: false, alt: false, control: false);
        if (patience == TimeSpan.Zero)
            return null;

        var step = _steps.Count > 0 ? _steps.Dequeue() : throw new EndOfStreamException();
        step();
        return _typed.Count > 0 ? Read(patience, surelyWanted) : null;
    }

    public bool TrySignal(char key, Action beforeStop)
    {
        bool isSignal = key is '\u0003' or '\u001A';
        Signals += isSignal ? $"^{(char)('@' + key)}" : "";
        return isSignal;
    }

    public void Dispose() => Live.Dispose();

    private void Receive(ReadOnlySpan<char> text)
    {
        Writes.Add(text.ToString());
        Terminal.Play(System.Text.RegularExpressions.Regex.Replace(Writes[^1], @"\e\]8;.*?\e\\", ""));
    }
}
