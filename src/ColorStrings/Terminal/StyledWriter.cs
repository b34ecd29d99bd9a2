using System.Text;
using ColorStrings.Escapes;

namespace ColorStrings.Terminal;

/// <summary>
/// A writer with a current style. A change waits for the next write, only the difference is sent, and no style is open across a line
/// ending. Strings are written as text, with their controls made visible; for colour, pass a <see cref="ColorString"/>, alone or in a hole
/// of an interpolated string, or call <see cref="WriteAnsi"/>. Not thread-safe.
/// </summary>
/// <remarks>
/// Use it for a program's own messages. For rows that stay on the screen, use a <see cref="LiveArea"/>; for a whole log, a
/// <c>ColorLineWriter</c>.
/// </remarks>
/// <example>
/// <code>
/// using var writer = TerminalOutput.DetectOutput().CreateWriter();
/// using (writer.Push("bold red"))
///     writer.Write("error");
/// writer.WriteLine(": disk full");
/// </code>
/// </example>
public sealed class StyledWriter : TextWriter
{
    private readonly TextWriter _inner;
    private readonly CharBuffer _output = new();
    private AnsiEncoder _encoder;
    private bool _isDisposed;

    /// <summary>Wraps a writer for a terminal of the given level. It never closes that writer.</summary>
    public StyledWriter(TextWriter inner, ColorLevel level = ColorLevel.TrueColor)
        : base(inner?.FormatProvider)
    {
        ArgumentNullException.ThrowIfNull(inner);
        _inner = inner;
        _encoder = new(_output, Argument.Defined(level));
        NewLine = inner.NewLine;
    }

    /// <summary>The style of what is written next.</summary>
    public TextStyle Style { get; set; }

    /// <inheritdoc/>
    public override Encoding Encoding => _inner.Encoding;

    /// <summary>Applies a change until the result is disposed, which restores the outer style.</summary>
    public StyleScope Push(StyleChange change)
    {
        var scope = new StyleScope(this, Style);
        Style = Style.Apply(change);
        return scope;
    }

    /// <summary>Applies words such as <c>bold red</c>, or codes, until the result is disposed.</summary>
    /// <exception cref="FormatException">The words or codes are not valid.</exception>
    public StyleScope Push(string words) => Push(MarkupSyntax.Default.ParseStyle(words));

    /// <summary>Makes the style plain, and tells the terminal at once.</summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void Reset()
    {
        Suspend();
        Style = default;
    }

    /// <summary>
    /// Ends the style on the terminal at once, but keeps <see cref="Style"/>, which the next write resumes. Call it before something
    /// else writes there.
    /// </summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void Suspend()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _encoder.Close();
        Send();
    }

    /// <summary>Writes coloured text, with its styles over the current one.</summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void Write(ColorString value)
    {
        ArgumentNullException.ThrowIfNull(value);
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        using var painted = Scratch.Rent();
        painted.Text.Edit().AddOver(value, Style);
        _encoder.Write(painted.Text, painted.Text.Whole, closeEachLine: true);

        // The text's own style must not wait for another write to end.
        var written = painted.Text.Read();
        bool wroteAnything = written.MoveNext();
        if (wroteAnything && !written.OpenStyle.SameAs(Style) && !written.AllText.EndsWith('\n'))
            _encoder.MoveTo(Style);
        Send();
    }

    /// <summary>Writes coloured text, with its styles over the current one, and ends the line.</summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void WriteLine(ColorString value)
    {
        Write(value);
        WriteLine();
    }

    /// <summary>
    /// Writes an interpolated string. A <see cref="ColorString"/> hole keeps its styles over the current one, all else is text, and
    /// alignment counts cells.
    /// </summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void Write(ref InterpolatedText value)
    {
        if (value.PlainText is { } plain)
            Write(plain);
        else
            Write(value.ToColorString());
    }

    /// <summary>Writes an interpolated string as <see cref="Write(ref InterpolatedText)"/> does, and ends the line.</summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void WriteLine(ref InterpolatedText value)
    {
        Write(ref value);
        WriteLine();
    }

    /// <summary>
    /// Writes trusted text with escapes in it, such as the result of <see cref="Painter.Paint(string)"/>. Its styles lie over the current
    /// one, go down to the writer's level, and end with it. Its other escapes reach the terminal.
    /// </summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void WriteAnsi(string text) => Write(ColorString.ParseLenient(text));

    /// <summary>Writes trusted text with escapes in it as <see cref="WriteAnsi"/> does, and ends the line.</summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void WriteAnsiLine(string text) => WriteLine(ColorString.ParseLenient(text));

    /// <inheritdoc/>
    public override void Write(ReadOnlySpan<char> buffer)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);

        // A surrogate pair may come in two writes, so lone halves are left to the inner writer.
        using var text = CharBuffer.Rent();
        text.Write(buffer);
        Controls.Reveal(text.Written, Controls.Unsafe);
        _encoder.WriteLines(text.Written, Style);
        Send();
    }

    /// <inheritdoc/>
    public override void Write(char value) => Write([value]);

    /// <inheritdoc/>
    public override void Write(string? value) => Write(value.AsSpan());

    /// <inheritdoc/>
    public override void Write(char[] buffer, int index, int count) => Write(new ReadOnlySpan<char>(buffer, index, count));

    /// <summary>Writes a <see cref="ColorString"/>, a snapshot or a split's part in its colours, and anything else as text.</summary>
    public override void Write(object? value)
    {
        if (value is ColorString text)
            Write(text);
        else if (value is ColorStringSnapshot snapshot)
            Write(snapshot.ToColorString());
        else if (value is SplitPart part)
            Write(part.Value);
        else
            base.Write(value);
    }

    /// <inheritdoc cref="Write(object?)"/>
    public override void WriteLine(object? value)
    {
        Write(value);
        WriteLine();
    }

    /// <inheritdoc/>
    public override void WriteLine() => Write(NewLine);

    /// <inheritdoc/>
    public override void Flush()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _inner.Flush();
    }

    /// <summary>Resets the style and flushes. Writing after that throws <see cref="ObjectDisposedException"/>.</summary>
    protected override void Dispose(bool disposing)
    {
        if (disposing && !_isDisposed)
        {
            _isDisposed = true;
            Style = default;
            _encoder.Close();
            Send();
            _inner.Flush();
        }
        base.Dispose(disposing);
    }

    private void Send()
    {
        var written = _output.Written;
        _output.Length = 0;
        _inner.Write(written);
    }
}

/// <summary>Restores the outer style of a <see cref="StyledWriter"/> when disposed.</summary>
public readonly struct StyleScope : IDisposable
{
    private readonly StyledWriter? _writer;
    private readonly TextStyle _outer;

    internal StyleScope(StyledWriter writer, TextStyle outer)
    {
        _writer = writer;
        _outer = outer;
    }

    /// <summary>Restores the outer style.</summary>
    public void Dispose() => _writer?.Style = _outer;
}
