using System.Drawing;
using System.Text;
using ColorStrings.TerminalGui.Log;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;

namespace ColorStrings.TerminalGui;

/// <summary>
/// A scrolling view of a log that is still being written. Each line is flattened and sanitised, and only those in sight are drawn.
/// Lines may be added, read and cleared from any thread; everything else belongs to the application's thread.
/// </summary>
public class ColorLogView : View
{
    private const int ReadSize = 16 * 1024;
    private const int ColumnsPerStep = 8;

    private readonly LogBuffer _log;
    private readonly LogWriter _chunks;
    private readonly LayoutRequests _layout;

    // The number of the line that the reader has at the top. Numbers count dropped lines too, so the same text stays in place.
    private long _topNumber;
    private volatile bool _follows = true;

    // What the last layout worked with. The size is null during a layout.
    private LogSnapshot _lines = LogSnapshot.Empty;
    private Size? _laidOutSize;

    /// <summary>Makes an empty log that fills its container, follows its end and has a vertical scroll bar.</summary>
    public ColorLogView()
    {
        _layout = new LayoutRequests(this);
        _log = new LogBuffer(_layout.Request);
        _chunks = new LogWriter(_log);

        Width = Dim.Fill();
        Height = Dim.Fill();
        CanFocus = true;
        ViewportSettings |= ViewportSettingsFlags.HasVerticalScrollBar;
        BindScrolling();
    }

    /// <summary>The number of lines kept, with any that has not ended yet.</summary>
    public int LineCount => _log.Snapshot().Count;

    /// <summary>The most ended lines to keep; older ones are dropped. There is no limit unless it is set.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int MaxLines
    {
        get => _log.MaxLines;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
            _log.MaxLines = value;
        }
    }

    /// <summary>Whether the view keeps the last line in sight. Scrolling up turns it off, and scrolling to the end turns it on.</summary>
    public bool Follow
    {
        get => _follows;
        set
        {
            _follows = value;
            _layout.Invalidate();
        }
    }

    /// <summary>The RGB values of the 16 basic colours. If null, they are Terminal.Gui's 16 named colours.</summary>
    public Palette? Palette
    {
        get;
        set
        {
            field = value;
            SetNeedsDraw();
        }
    }

    private int LastTop => Math.Max(GetContentHeight() - Viewport.Height, 0);

    /// <summary>
    /// Adds terminal output, escapes and all. A chunk may end anywhere, and its style carries to the next. A line shows before it ends.
    /// </summary>
    public void Write(string? output) => _chunks.Write(output);

    /// <summary>Adds terminal output, as <see cref="Write"/> does, and ends the line.</summary>
    public void WriteLine(string? output) => _chunks.WriteLine(output);

    /// <summary>Adds text on a line of its own, or several. It takes no style from the lines before, and leaves none to the next.</summary>
    public void WriteLine(ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        _log.Add(Rows.Of(text));
    }

    /// <summary>
    /// A thread-safe writer for one more source, such as a logger. Its style and its unfinished line never mix with those of others.
    /// Disposing of it ends that line.
    /// </summary>
    public TextWriter CreateWriter() => new LogWriter(_log);

    /// <summary>Adds a stream's output as it arrives, as a source of its own, until the stream ends. The stream is left open.</summary>
    /// <param name="stream">The output, such as a child process's.</param>
    /// <param name="encoding">Its encoding. If null, it is UTF-8.</param>
    /// <param name="cancellationToken">Stops the reading. What was read stays.</param>
    public Task ReadAsync(Stream stream, Encoding? encoding = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);

        // A stream that always has data would otherwise be read to its end on the application's thread.
        return Task.Run(() => CopyAsync(stream, encoding ?? Encoding.UTF8, cancellationToken), cancellationToken);
    }

    /// <summary>A copy of a line as it is shown, counted from the first that is kept.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not below <see cref="LineCount"/>.</exception>
    public ColorString GetLine(int index)
    {
        var lines = _log.Snapshot();
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, lines.Count);
        return lines.GetLine(lines.First + index);
    }

    /// <summary>Removes every line that has ended, and follows again. Each source keeps its style and its unfinished line.</summary>
    public void Clear()
    {
        _follows = true;
        _log.Clear();
    }

    /// <inheritdoc/>
    protected override void OnSubViewLayout(LayoutEventArgs args)
    {
        _layout.BeginLayout();
        _laidOutSize = null;
        _lines = _log.Snapshot();
        SetContentSize(new Size(_lines.Width, _lines.Count));
        base.OnSubViewLayout(args);
    }

    /// <inheritdoc/>
    protected override void OnSubViewsLaidOut(LayoutEventArgs args)
    {
        int readersTop = (int)Math.Clamp(_topNumber - _lines.First, 0, LastTop);
        Viewport = Viewport with { Y = Follow ? LastTop : readersTop };
        _topNumber = _lines.First + Viewport.Y;

        // The scroll bars were laid out before the viewport moved.
        Padding.View?.Layout();
        _laidOutSize = Viewport.Size;
        SetNeedsDraw();
        base.OnSubViewsLaidOut(args);
    }

    /// <inheritdoc/>
    protected override void OnViewportChanged(DrawEventArgs e)
    {
        // A scroll bar moves the viewport when it is resized or laid out. Only other moves are the reader's.
        long topNumber = _lines.First + Viewport.Y;
        if (Viewport.Size == _laidOutSize && topNumber != _topNumber)
        {
            _topNumber = topNumber;
            Follow = Viewport.Y >= LastTop;
        }
        base.OnViewportChanged(e);
    }

    /// <inheritdoc/>
    protected override bool OnDrawingContent(DrawContext? context)
    {
        var painter = new ViewPainter(this, Palette);
        for (int row = 0; row < Viewport.Height && _lines.Contains(_topNumber + row); row++)
            painter.Draw(-Viewport.X, row, _lines.GetLine(_topNumber + row));
        context?.AddDrawnRectangle(ViewportToScreen(new Rectangle(Point.Empty, Viewport.Size)));
        return base.OnDrawingContent(context);
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        // The writers stay open, since a child process may still be writing while the application closes.
        _layout.Stop();
        base.Dispose(disposing);
    }

    private async Task CopyAsync(Stream stream, Encoding encoding, CancellationToken cancellationToken)
    {
        using var writer = CreateWriter();
        var decoder = encoding.GetDecoder();
        byte[] bytes = new byte[ReadSize];
        char[] chars = new char[encoding.GetMaxCharCount(ReadSize)];
        bool hasEnded = false;
        while (!hasEnded)
        {
            int byteCount = await stream.ReadAsync(bytes, cancellationToken).ConfigureAwait(false);
            hasEnded = byteCount == 0;
            int charCount = decoder.GetChars(bytes.AsSpan(0, byteCount), chars, flush: hasEnded);
            writer.Write(chars, 0, charCount);
        }
    }

    private void BindScrolling()
    {
        Bind(Command.ScrollUp, Key.CursorUp, () => ScrollVertical(-1));
        Bind(Command.ScrollDown, Key.CursorDown, () => ScrollVertical(1));
        Bind(Command.ScrollLeft, Key.CursorLeft, () => ScrollHorizontal(-ColumnsPerStep));
        Bind(Command.ScrollRight, Key.CursorRight, () => ScrollHorizontal(ColumnsPerStep));
        Bind(Command.PageUp, Key.PageUp, () => ScrollVertical(-Viewport.Height));
        Bind(Command.PageDown, Key.PageDown, () => ScrollVertical(Viewport.Height));
        Bind(Command.Start, Key.Home, () => Viewport = Viewport with { Location = Point.Empty });
        Bind(Command.End, Key.End, () => Follow = true);

        MouseBindings.ReplaceCommands(MouseFlags.WheeledUp, Command.ScrollUp);
        MouseBindings.ReplaceCommands(MouseFlags.WheeledDown, Command.ScrollDown);
        MouseBindings.ReplaceCommands(MouseFlags.WheeledLeft, Command.ScrollLeft);
        MouseBindings.ReplaceCommands(MouseFlags.WheeledRight, Command.ScrollRight);
    }

    private void Bind(Command command, Key key, Action scroll)
    {
        // The key counts as handled even at an edge, where it would otherwise move the focus to another view.
        AddCommand(command, () =>
        {
            scroll();
            return true;
        });
        KeyBindings.ReplaceCommands(key, command);
    }
}
