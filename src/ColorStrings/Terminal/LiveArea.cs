using System.Buffers;
using System.Text;
using ColorStrings.Streaming;

namespace ColorStrings.Terminal;

/// <summary>Rows that stay at the bottom of the output while lines scroll above them. Every member is safe from any thread.</summary>
/// <remarks>
/// Start it at the beginning of a line, and write nothing else to the terminal until it is disposed. Where the output is redirected, or
/// <c>TERM</c> is <c>dumb</c>, it writes the lines, and the rows once at the end.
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
    private readonly Lock _lock = new();
    private readonly CharBuffer _output = new();
    private readonly LiveRows _rows = new();
    private readonly LiveRows _frame = new();
    private readonly LiveSources _sources;
    private readonly Action<ReadOnlySpan<char>> _send;
    private readonly Func<TerminalSize?> _measure;
    private readonly LiveScreen _screen;
    private readonly ProcessEvents? _events;
    private bool _hasLeft;
    private bool _owesRows;
    private bool _isDisposed;

    /// <summary>Starts an area on standard output or error. It follows resizes, and tidies up if the process is interrupted.</summary>
    public LiveArea(TerminalOutput terminal)
        : this(SenderTo(terminal), () => terminal.MovesCursor ? terminal.Size : null, terminal.Level)
    {
        _events = new(onEnding: Interrupt, onResize: Refresh);
    }

    /// <summary>Starts an area on any other terminal, such as a remote one. It never closes the writer.</summary>
    /// <param name="output">Gets one write, and a flush, for each change.</param>
    /// <param name="size">Gives the terminal's size in cells, or null if it cannot move its cursor. It is asked before each paint.</param>
    /// <param name="level">How much colour to write.</param>
    public LiveArea(TextWriter output, Func<TerminalSize?> size, ColorLevel level = ColorLevel.TrueColor)
        : this(SenderTo(output), size, level)
    {
    }

    private LiveArea(Action<ReadOnlySpan<char>> send, Func<TerminalSize?> size, ColorLevel level)
    {
        ArgumentNullException.ThrowIfNull(size);
        _send = send;
        _measure = size;
        _screen = new(_output, Argument.Defined(level));
        _sources = new(Tick);
    }

    /// <summary>How to measure the rows.</summary>
    public WidthOptions Widths { get; init; } = WidthOptions.Default;

    /// <summary>The size to paint at, or null if rows are not painted.</summary>
    private TerminalSize? LiveSize => !_hasLeft && _measure() is { Columns: > 0, Rows: > 0 } size ? size : null;

    /// <summary>Shows these rows in place of the last ones, writing only the cells that changed.</summary>
    /// <param name="rows">
    /// They are copied, and cut to the terminal's width and height. A line feed starts another row; other controls and escapes are ignored.
    /// </param>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public void Update(params ReadOnlySpan<ColorString> rows)
    {
        foreach (var row in rows)
            ArgumentNullException.ThrowIfNull(row, nameof(rows));
        lock (_lock)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            _rows.Clear();
            _rows.Add(rows, Widths);
            _owesRows = true;
            Show();
        }
    }

    /// <inheritdoc cref="Update(ReadOnlySpan{ColorString})"/>
    public void Update(params ColorString[] rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        Update(rows.AsSpan());
    }

    /// <inheritdoc cref="Update(ReadOnlySpan{ColorString})"/>
    public void Update(IEnumerable<ColorString> rows) => Update(rows.ToArray());

    /// <summary>Writes a line above the rows. It is flattened, and loses its other escapes, so that it cannot disturb them.</summary>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public void WriteLine(ColorString line)
    {
        ArgumentNullException.ThrowIfNull(line);
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        var lines = RunningOutput.LinesOf(line, Widths, keepsAllLinks: true);
        lock (_lock)
            Show(lines.AsSpan());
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
        _events?.Dispose();
        lock (_lock)
        {
            _sources.Dispose();
            _isDisposed = true;
            Leave();
        }
    }

    private static Action<ReadOnlySpan<char>> SenderTo(TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(output);
        return text =>
        {
            output.Write(text);
            output.Flush();
        };
    }

    // Console.Out would cut a paint into several writes, and may itself have been sent to this area.
    private static Action<ReadOnlySpan<char>> SenderTo(TerminalOutput terminal)
    {
        ArgumentNullException.ThrowIfNull(terminal);
        var stream = terminal.OpenStream();
        var encoding = Console.OutputEncoding;
        var bytes = new ArrayBufferWriter<byte>();
        return text =>
        {
            bytes.ResetWrittenCount();
            encoding.GetBytes(text, bytes);
            stream.Write(bytes.WrittenSpan);
        };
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
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        return new(_lock, OnWritten, prefix, Widths);
    }

    private void OnWritten(LiveSource source)
    {
        _sources.Add(source);
        Show();
    }

    private void Tick()
    {
        lock (_lock)
        {
            _sources.Tick();
            Refresh();
        }
    }

    private void Refresh()
    {
        try
        {
            lock (_lock)
                Show();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // On this thread it would end the process. The program's own next call meets the same fault.
        }
    }

    private void Interrupt()
    {
        lock (_lock)
        {
            // The terminal has echoed ^C over the first row.
            _screen.Erase();
            Leave();
        }
    }

    /// <summary>Stops painting for good, so that no other thread hides the cursor again in the moment before the process ends.</summary>
    private void Leave()
    {
        _sources.ForEach(source => source.End());
        Write([]);
        _screen.Leave();
        _hasLeft = true;
        for (int row = 0; _owesRows && row < _rows.Count; row++)
            _screen.WriteLine(Cleaning.Sanitized(_rows[row], keepsAllLinks: true), Environment.NewLine);
        _owesRows = false;
        Send();
    }

    private void Show(ReadOnlySpan<ColorString> lines = default)
    {
        Write(lines);
        _sources.AskForTick();
        Send();
    }

    /// <summary>Writes the sources' settled lines, and these, and then the rows.</summary>
    private void Write(ReadOnlySpan<ColorString> lines)
    {
        var liveSize = LiveSize;
        string ending = liveSize is null ? Environment.NewLine : "\r\n";
        while (_sources.TakeLine() is { } settled)
            _screen.WriteLine(settled, ending);
        foreach (var line in lines)
            _screen.WriteLine(line, ending);
        if (liveSize is not { } size)
            return;

        _frame.Clear();
        _sources.AddRowsTo(_frame, room: size.Rows - _rows.Count, Widths);
        _frame.Add(_rows, size.Rows);
        _screen.Paint(_frame, size, Widths);
        _owesRows = false;
    }

    private void Send()
    {
        var written = _output.Written;
        _output.Length = 0;
        if (!written.IsEmpty)
            _send(written);
    }
}
