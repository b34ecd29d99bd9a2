using ColorStrings.Streaming;

namespace ColorStrings.Terminal;

/// <summary>Rows that stay at the bottom of the output while lines scroll above them. Every member is safe from any thread.</summary>
/// <remarks>
/// Start it at the beginning of a line, and write nothing else to the terminal until it is disposed. Until then, typed keys are not echoed.
/// Where the output is redirected, or <c>TERM</c> is <c>dumb</c>, it writes the lines, and the rows once at the end.
/// </remarks>
/// <example>
/// <code>
/// using var live = new LiveArea(TerminalOutput.DetectOutput());
/// live.Update(ColorMarkup.Parse("[yellow]building[/] core"));
/// live.WriteLine(ColorMarkup.Parse("[green]ok[/] restored"));
/// </code>
/// </example>
public sealed class LiveArea : IDisposable
{
    private readonly LiveTerminal _terminal;
    private readonly ProcessEvents? _events;
    private volatile bool _isDisposed;

    /// <summary>Starts an area on standard output or error. It follows resizes, and tidies up if the process stops or ends.</summary>
    public LiveArea(TerminalOutput terminal)
        : this((terminal ?? throw new ArgumentNullException(nameof(terminal))).OpenLive())
    {
        IsOnDumbTerminal = terminal is { IsTerminal: true, MovesCursor: false };

        // .NET notes the terminal's settings when it is first asked about signals, and restores those at exit. So this comes first.
        _events = new(Display, _terminal.Keyboard);
        Display.Refresh();
    }

    /// <summary>Starts an area on any other terminal, such as a remote one. It never closes the writer.</summary>
    /// <param name="output">Gets one write, and a flush, for each change.</param>
    /// <param name="size">Gives the terminal's size in cells, or null if it cannot move its cursor. It is asked before each paint.</param>
    /// <param name="level">How much colour to write.</param>
    public LiveArea(TextWriter output, Func<TerminalSize?> size, ColorLevel level = ColorLevel.TrueColor)
        : this(new LiveTerminal(SenderTo(output), size ?? throw new ArgumentNullException(nameof(size)), Argument.Defined(level)))
    {
    }

    internal LiveArea(LiveTerminal terminal)
    {
        _terminal = terminal;
        Display = new(terminal);
        Keys = terminal.Keyboard is { IsPresent: true } keyboard && terminal.Measure() is not null ? new(keyboard) : null;
    }

    /// <summary>How to measure the rows.</summary>
    public WidthOptions Widths
    {
        get => Display.Widths;
        init => Display.Widths = value;
    }

    internal LiveDisplay Display { get; }

    /// <summary>The keys that are typed at the area's terminal, or null if a prompt cannot be shown there.</summary>
    internal KeyReader? Keys { get; }

    internal bool IsOnDumbTerminal { get; }

    /// <summary>Shows these rows in place of the last ones, writing only the cells that changed.</summary>
    /// <param name="rows">
    /// They are copied, and cut to the terminal's width and height. A line feed starts another row; other controls and escapes are ignored.
    /// </param>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public void Update(params ReadOnlySpan<ColorString> rows) => SetRows(rows, cursor: null);

    /// <inheritdoc cref="Update(ReadOnlySpan{ColorString})"/>
    public void Update(params ColorString[] rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        Update(rows.AsSpan());
    }

    /// <inheritdoc cref="Update(ReadOnlySpan{ColorString})"/>
    public void Update(IEnumerable<ColorString> rows) => Update(rows.ToArray());

    /// <summary>
    /// Shows rows as <see cref="Update(ReadOnlySpan{ColorString})"/> does, with the real cursor on one of their cells, for a program that
    /// has an editor of its own. A <see cref="LinePrompt"/> takes the cursor while it reads.
    /// </summary>
    /// <param name="rows">The rows.</param>
    /// <param name="cursor">The cell, such as <see cref="WrappedText.PlaceOf"/> gives. One that is too far stops at the edge.</param>
    /// <exception cref="ArgumentOutOfRangeException">The row or the column is negative.</exception>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public void UpdateWithCursor(IEnumerable<ColorString> rows, CellPlace cursor)
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(Math.Min(cursor.Row, cursor.Column), nameof(cursor));
        SetRows([.. rows], cursor);
    }

    /// <summary>Writes a line above the rows. It is flattened, and loses its other escapes, so that it cannot disturb them.</summary>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public void WriteLine(ColorString line)
    {
        ArgumentNullException.ThrowIfNull(line);
        CheckOpen();
        Display.WriteLine(line);
    }

    /// <summary>Writes literal text above the rows, with its controls made visible.</summary>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public void WriteLine(string text) => WriteLine(ColorString.FromText(text));

    /// <summary>
    /// Writes an interpolated string above the rows. A <see cref="ColorString"/> hole keeps its look, all else is literal, and alignment
    /// counts cells.
    /// </summary>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public void WriteLine(ref InterpolatedText text) => WriteLine(text.ToColorString());

    /// <summary>
    /// A thread-safe writer for a logger. It reads colour codes, and each line goes above the rows as soon as it ends. Give each source
    /// its own, so that their styles and half-written lines stay apart.
    /// </summary>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public TextWriter CreateWriter() => TextWriter.Synchronized(CreateSource(prefix: null));

    /// <summary>
    /// A thread-safe writer for a program's output, which is shown as <see cref="ReadAsync(Stream, ColorString?, CancellationToken)"/>
    /// shows it. Disposing of the writer settles its last lines.
    /// </summary>
    /// <param name="prefix">Goes before each line, where nothing that the program writes can reach it.</param>
    /// <exception cref="ArgumentException">The prefix has more than one line.</exception>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public TextWriter CreateWriter(ColorString prefix) => TextWriter.Synchronized(CreateSource(AsPrefix(prefix)));

    /// <inheritdoc cref="CreateWriter(ColorString)"/>
    public TextWriter CreateWriter(string prefix) => CreateWriter(ColorString.FromText(prefix));

    /// <summary>
    /// Shows a program's output until it ends, flattened and sanitised. The last few rows that it may still redraw show above those of
    /// <see cref="Update(ReadOnlySpan{ColorString})"/>. They scroll above the area once it has been quiet for 200 ms or, if it moves
    /// between rows, when it ends.
    /// </summary>
    /// <param name="stream">The output, in UTF-8, such as a child process's. It is left open.</param>
    /// <param name="prefix">Goes before each line, where nothing that the program writes can reach it.</param>
    /// <param name="cancellationToken">Stops the reading. What was read stays.</param>
    /// <inheritdoc cref="CreateWriter(ColorString)" path="/exception"/>
    public Task ReadAsync(Stream stream, ColorString? prefix = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var source = CreateSource(AsPrefix(prefix ?? new()));

        // A stream that always has data would otherwise be read to its end before this returned.
        return Task.Run(() => source.CopyAsync(stream, cancellationToken), cancellationToken);
    }

    /// <inheritdoc cref="ReadAsync(Stream, ColorString?, CancellationToken)"/>
    public Task ReadAsync(Stream stream, string prefix, CancellationToken cancellationToken = default) =>
        ReadAsync(stream, ColorString.FromText(prefix), cancellationToken);

    /// <summary>Leaves the last rows on the screen, with the cursor visible below them and no style open.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        try
        {
            Display.Dispose();
        }
        finally
        {
            _events?.Dispose();
        }
    }

    internal void CheckOpen() => ObjectDisposedException.ThrowIf(_isDisposed, this);

    /// <summary>Sends the signal that a key stands for, or returns false if it stands for none.</summary>
    internal bool TrySignal(char key) => _terminal.Keyboard!.TrySignal(key, beforeStop: Display.PrepareToStop);

    private static Action<ReadOnlySpan<char>> SenderTo(TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(output);
        return text =>
        {
            output.Write(text);
            output.Flush();
        };
    }

    private void SetRows(ReadOnlySpan<ColorString> rows, CellPlace? cursor)
    {
        foreach (var row in rows)
            ArgumentNullException.ThrowIfNull(row, nameof(rows));
        CheckOpen();
        Display.SetRows(rows, cursor);
    }

    private ColorString AsPrefix(ColorString prefix)
    {
        ArgumentNullException.ThrowIfNull(prefix);
        return RunningOutput.LinesOf(prefix, Widths, keepsAllLinks: true) is [var line]
            ? line
            : throw new ArgumentException("A prefix cannot have more than one line.", nameof(prefix));
    }

    private LiveSource CreateSource(ColorString? prefix)
    {
        CheckOpen();
        return Display.CreateSource(prefix);
    }
}
