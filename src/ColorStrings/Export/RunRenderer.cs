using System.Runtime.CompilerServices;
using ColorStrings.Escapes;

namespace ColorStrings.Export;

/// <summary>
/// The base of every exporter; derive from it for another tag language. It says where each link and style starts and stops, properly
/// nested (a style inside a link, both inside a line), so tags close at each line's end and reopen on the next. Not thread-safe.
/// </summary>
public abstract class RunRenderer
{
    private TextStyle _open;
    private TextStyle _style;
    private bool _inDocument;
    private bool _inLine;
    private bool _isComplete;

    /// <summary>Starts a renderer. It never closes the writer.</summary>
    protected RunRenderer(TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(output);
        Output = output;
    }

    /// <summary>The level that styles are brought down to.</summary>
    public ColorLevel Level { get; set => field = Argument.Defined(value); } = ColorLevel.TrueColor;

    /// <summary>Where to write.</summary>
    protected TextWriter Output { get; }

    /// <summary>The style of the text or escape being written, with its link.</summary>
    protected TextStyle Style => _style;

    /// <summary>The background that an erase has left from the end of this line's text to the edge of the screen.</summary>
    private protected AnsiColor Fill { get; private set; }

    /// <summary>Adds text, of any number of lines. Line-drawing letters become the Unicode characters that a terminal shows.</summary>
    /// <exception cref="InvalidOperationException">The document is complete.</exception>
    public void Write(ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var chars = text.AsSpan();
        var cursor = text.Read();
        for (Extent line = default; line.EscapesEnd <= chars.Length;)
        {
            line = text.LineAt(line.EscapesEnd);
            cursor.Select(line);
            while (cursor.MoveNext())
            {
                if (cursor.Escape is null)
                    AddText(chars[cursor.Start..cursor.End], cursor.Style);
                else if (Level != ColorLevel.None)
                    AddEscape(cursor.Escape, cursor.Style);
            }

            if (line.End < chars.Length)
                EndLine(chars[line.End] == '\r' ? LineEnding.CrLf : LineEnding.Lf);
        }
    }

    /// <summary>Closes what is open, and ends the line.</summary>
    /// <exception cref="InvalidOperationException">The document is complete.</exception>
    public void EndLine(LineEnding ending = LineEnding.Lf)
    {
        EnterLine();
        MoveTo(default);
        _style = default;
        _inLine = false;
        OnLineEnd(ending);
        Fill = default;
    }

    /// <summary>Closes what is open, and ends the document.</summary>
    public void Complete()
    {
        if (_isComplete)
            return;
        if (_inLine)
            EndLine(LineEnding.None);
        EnterDocument();
        _isComplete = true;
        OnDocumentEnd();
    }

    /// <summary>Writes text that has no line feed, escaped as the language needs. It may hold other controls, but not ESC.</summary>
    protected abstract void OnText(ReadOnlySpan<char> text);

    /// <summary>Opens a style, which is not plain and has no link.</summary>
    protected virtual void OnStyleStart(TextStyle style) { }

    /// <summary>Closes the style last opened.</summary>
    protected virtual void OnStyleEnd(TextStyle style) { }

    /// <summary>Opens a link. Its URL is untrusted.</summary>
    protected virtual void OnLinkStart(Hyperlink link) { }

    /// <summary>Closes the link last opened.</summary>
    protected virtual void OnLinkEnd(Hyperlink link) { }

    /// <summary>Meets a sequence that is neither SGR nor a link. No tag is opened for it, and most languages ignore it.</summary>
    protected virtual void OnEscape(string sequence) { }

    /// <summary>Starts a line.</summary>
    protected virtual void OnLineStart() { }

    /// <summary>Ends a line; by default, writes its ending.</summary>
    protected virtual void OnLineEnd(LineEnding ending) => Output.Write(ending.AsText());

    /// <summary>Starts the document.</summary>
    protected virtual void OnDocumentStart() { }

    /// <summary>Ends the document.</summary>
    protected virtual void OnDocumentEnd() { }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddText(ReadOnlySpan<char> text, in TextStyle style)
    {
        if (style.LineDrawing)
        {
            AddLineDrawing(text, style);
            return;
        }

        Enter(style);
        if (!_open.SameAs(_style))
            MoveTo(_style);
        OnText(text);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddLineDrawing(ReadOnlySpan<char> letters, TextStyle style)
    {
        using var buffer = CharBuffer.Rent();
        AddText(buffer.Resolved(letters), style with { LineDrawing = false });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEscape(string escape, in TextStyle style)
    {
        Enter(style with { LineDrawing = false });
        if (RowFill.IsErase(escape))
            Fill = _style.Background;
        OnEscape(escape);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(in TextStyle style)
    {
        if (!_inLine)
            EnterLine();
        _style = style;
        if (Level != ColorLevel.TrueColor)
            _style = _style.Downsample(Level);
    }

    private void EnterDocument()
    {
        if (_isComplete)
            throw new InvalidOperationException("The document is already complete.");
        if (!_inDocument)
            OnDocumentStart();
        _inDocument = true;
    }

    private void EnterLine()
    {
        if (_inLine)
            return;
        EnterDocument();
        _inLine = true;
        OnLineStart();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveTo(TextStyle style)
    {
        bool linkChanges = !ReferenceEquals(_open.Link, style.Link) && _open.Link != style.Link;
        if (_open.HasSgr)
            OnStyleEnd(_open with { Link = null });
        if (linkChanges && _open.Link is not null)
            OnLinkEnd(_open.Link);
        if (linkChanges && style.Link is not null)
            OnLinkStart(style.Link);
        if (style.HasSgr)
            OnStyleStart(style with { Link = null });
        _open = style;
    }
}
