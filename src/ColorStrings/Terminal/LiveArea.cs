using System.Buffers;
using System.Text;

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
    private readonly Dictionary<LiveWriter, TextWriter> _writers = [];
    private readonly Action<ReadOnlySpan<char>> _send;
    private readonly Func<TerminalSize?> _measure;
    private readonly ColorLevel _level;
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
        _level = Argument.Defined(level);
        _screen = new(_output, level);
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
            _rows.Set(rows, Widths);
            _owesRows = true;
            Paint(LiveSize);
            Send();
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
        Log(line);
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
    /// A writer whose lines go above the rows, for a logger or a child process's output. It reads colour codes, and holds a line until it
    /// ends. Give each source its own, so that their styles and half-written lines stay apart.
    /// </summary>
    /// <exception cref="ObjectDisposedException">The area has been disposed.</exception>
    public TextWriter CreateWriter()
    {
        lock (_lock)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            var writer = new LiveWriter(Log, onDisposed: Forget);
            _writers[writer] = TextWriter.Synchronized(writer);
            return _writers[writer];
        }
    }

    /// <summary>Leaves the last rows on the screen, with the cursor visible below them and no style open.</summary>
    public void Dispose()
    {
        _events?.Dispose();
        EndWritersLines();
        lock (_lock)
        {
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

    private void Log(ColorString line)
    {
        var settled = LogLines.Settled(line);
        lock (_lock)
        {
            var size = LiveSize;
            _screen.Erase();
            LogLines.Write(_output, settled, _level, ending: size is null ? Environment.NewLine : "\r\n");
            Paint(size);
            Send();
        }
    }

    private void Refresh()
    {
        lock (_lock)
        {
            Paint(LiveSize);
            Send();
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
        Paint(LiveSize);
        _screen.Leave();
        _hasLeft = true;
        for (int row = 0; _owesRows && row < _rows.Count; row++)
            LogLines.Write(_output, _rows[row], _level, Environment.NewLine);
        _owesRows = false;
        Send();
    }

    private void Paint(TerminalSize? size)
    {
        if (size is null)
            return;
        _screen.Paint(_rows, size.Value, Widths);
        _owesRows = false;
    }

    private void Send()
    {
        var written = _output.Written;
        _output.Length = 0;
        if (!written.IsEmpty)
            _send(written);
    }

    private void EndWritersLines()
    {
        KeyValuePair<LiveWriter, TextWriter>[] writers;
        lock (_lock)
            writers = [.. _writers];

        // A synchronised writer locks itself and then the area, so the area's lock must not be held here.
        foreach (var (writer, synchronised) in writers)
        {
            lock (synchronised)
                writer.EndLastLine();
        }
    }

    private void Forget(LiveWriter writer)
    {
        lock (_lock)
            _writers.Remove(writer);
    }
}
