using ColorStrings.Streaming;
using static System.ConsoleKey;
using static System.ConsoleModifiers;

namespace ColorStrings.Terminal;

/// <summary>
/// Reads lines that a person types in a <see cref="LiveArea"/>, while its log scrolls above them and its rows change below. The prompts
/// may be set from any thread; the callbacks run on the thread that reads the keys.
/// </summary>
/// <remarks>Use it to read lines at the console. If your TUI reads the keys itself, use a <see cref="LineEditor"/>.</remarks>
/// <example>
/// <code>
/// using var live = new LiveArea(TerminalOutput.DetectOutput());
/// var prompt = new LinePrompt(live) { Prompt = ColorMarkup.Parse("[green]❯[/] ") };
/// while (await prompt.ReadLineAsync() is { } line)
///     live.WriteLine($"you typed {line}");
/// </code>
/// </example>
public sealed class LinePrompt
{
    // How soon a cancellation or a new prompt is noticed.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(50);

    private readonly LiveArea _live;
    private volatile bool _isStale;

    /// <summary>Makes a prompt that is shown in an area, and reads this process's standard input.</summary>
    public LinePrompt(LiveArea live)
    {
        ArgumentNullException.ThrowIfNull(live);
        _live = live;
    }

    /// <summary>What comes before the text, on one line or several. It is copied, and loses any escapes but styles and links.</summary>
    public ColorString Prompt
    {
        get => field.Clone();
        set
        {
            var shown = Harmless(value);
            field = shown.Colorize(value.StyleAt(value.Length), shown.Length);
            _isStale = true;
        }
    } = ColorString.FromText("> ");

    /// <summary>What shows at the right edge until the text reaches it. It is copied, and only its first line counts.</summary>
    public ColorString? RightPrompt
    {
        get => field?.Clone();
        set
        {
            field = value is null ? null : Harmless(value).SplitLines()[0].Value.ExpandTabs(_live.Widths);
            _isStale = true;
        }
    }

    /// <summary>Gets a copy of the text before each paint, and returns what to show. That should have as many runes.</summary>
    public Func<ColorString, ColorString>? Highlight { get; set; }

    /// <summary>
    /// Called for Tab, with the text before the word at the cursor, and that word as far as the cursor. It returns what the word could be.
    /// </summary>
    public Func<string, string, IEnumerable<string>>? Complete { get; set; }

    /// <summary>The lines for Up, Down and Ctrl+R, oldest first. Each line entered is added, unless it is blank or the last.</summary>
    public IList<string> History { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = [];

    /// <summary>
    /// Reads one line, and leaves it in the scrollback after its prompt. Where the input is redirected, it reads a line and draws nothing.
    /// </summary>
    /// <returns>The line; or null for Ctrl+D on an empty one, and at the end of the input.</returns>
    /// <exception cref="OperationCanceledException">The read was cancelled. Keys that come later are kept for the next.</exception>
    /// <exception cref="InvalidOperationException">Another read is under way in the area.</exception>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public Task<string?> ReadLineAsync(CancellationToken cancellationToken = default)
    {
        _live.CheckOpen();
        if (_live.Keys is { } keys)
        {
            return Task.Factory.StartNew(
                () => ReadLine(keys, cancellationToken), cancellationToken, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        // Someone is typing at a terminal that cannot move its cursor.
        if (_live.IsOnDumbTerminal && !Console.IsInputRedirected)
            _live.WriteLine(Prompt);
        return ConsoleLines.ReadAsync(cancellationToken);
    }

    /// <summary>Reads on the caller's thread.</summary>
    internal string? ReadLine(KeyReader keys, CancellationToken cancellationToken)
    {
        var read = new Reading(History);
        ColorString? entered = null;
        _live.Display.BeginInput();
        try
        {
            _isStale = true;
            if (!TryEdit(read, keys, cancellationToken))
                return null;

            string line = read.Editor.Text.Text;
            if (!string.IsNullOrWhiteSpace(line) && line != History.LastOrDefault() && !History.IsReadOnly)
                History.Add(line);
            entered = ViewOf(read).Whole.ExpandTabs(_live.Widths);
            return line;
        }
        catch (EndOfStreamException)
        {
            return null;
        }
        finally
        {
            _live.Display.EndInput(entered);
        }
    }

    private ColorString Harmless(ColorString text) =>
        ColorString.Join("\n", RunningOutput.LinesOf(text, _live.Widths, keepsAllLinks: true).AsEnumerable());

    /// <summary>Obeys keys, and returns true at Enter, or false at Ctrl+D on an empty line.</summary>
    private bool TryEdit(Reading read, KeyReader keys, CancellationToken cancellationToken)
    {
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            _live.CheckOpen();

            // Keys that are already waiting share one paint.
            if (keys.Read(_isStale ? TimeSpan.Zero : Patience) is not { } stroke)
            {
                Show(read);
                continue;
            }

            _isStale = true;
            read.Choices = [];
            if (stroke.Paste is { } paste)
                Paste(read, paste);
            else if (read.Browser.TrySearch(stroke.Key))
                continue;
            else if (stroke.Key is { Modifiers: 0 or Shift, Key: Enter })
                return true;
            else if (stroke.Key is { Modifiers: Control, Key: D } && read.Editor.Text.IsEmpty)
                return false;
            else
                Press(read, stroke.Key);
        }
    }

    private static void Paste(Reading read, string text)
    {
        if (!read.Browser.TrySearch(text))
            read.Editor.Insert(text);
    }

    private void Press(Reading read, ConsoleKeyInfo key)
    {
        if (key is { Modifiers: Control, Key: C } && !read.Editor.Text.IsEmpty)
            read.Editor.Text = new();
        else if (key is { Modifiers: Control, Key: L })
            _live.Display.ClearScreen();
        else if (key is { Modifiers: 0, Key: Tab } && Complete is { } complete)
            read.Choices = read.Editor.Complete(complete);
        else if (key is { Modifiers: 0, Key: Tab })
            read.Editor.Insert("\t");
        else if (!_live.TrySignal(key.KeyChar) && !read.Editor.Press(key))
            read.Browser.TryBrowse(key);
    }

    private void Show(Reading read)
    {
        if (_isStale)
        {
            _isStale = false;
            read.View = ViewOf(read);
        }
        _live.Display.ShowInput(read.View!);
    }

    private PromptView ViewOf(Reading read)
    {
        var text = read.Editor.Text;
        var prompt = read.Browser.Query is { } query
            ? ColorString.Create($"({(read.Browser.HasFailed ? "failed search" : "search")}) {query}: ")
            : Prompt;
        return new(prompt, Highlight?.Invoke(text) ?? text, read.Editor.Cursor, _live.Widths)
        {
            RightPrompt = RightPrompt,
            Choices = read.Choices,
            Top = read.View?.Top ?? 0,
        };
    }

    /// <summary>The state of one call.</summary>
    private sealed class Reading
    {
        public Reading(IList<string> history) => Browser = new(history, Editor);

        public LineEditor Editor { get; } = new();

        public HistoryBrowser Browser { get; }

        public ColorString[] Choices { get; set; } = [];

        public PromptView? View { get; set; }
    }
}
