using System.Runtime.CompilerServices;

namespace ColorStrings.Escapes;

/// <summary>
/// Writes styled text with the fewest codes: it knows the terminal's style, and sends a change only when something needs it.
/// </summary>
internal struct AnsiEncoder(CharBuffer output, ColorLevel level)
{
    private TextStyle _sent;
    private Written _last;

    // The body of the link that a shortcut has left open. The style above lacks it until it is needed as an object.
    private char[]? _verbatimLink;
    private int _verbatimLength;

    /// <summary>Whether to end each thing by its own code, for text that will be put inside other styled text.</summary>
    public bool AvoidsReset { get; init; }

    public readonly CharBuffer Output => output;

    public readonly bool IsInVerbatimLink => _verbatimLength > 0;

    /// <summary>The terminal's style, if a shortcut may write on from it; that shortcut must end with <see cref="ResumeFrom"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetCompactStyle(out CompactStyle style)
    {
        style = CompactStyle.Of(_sent);
        return CompactStyle.Fits(_sent) && level == ColorLevel.TrueColor && !AvoidsReset && _last != Written.LeadingControl;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ResumeFrom(CompactStyle style, Written last)
    {
        _sent = style.Expand();
        _last = last;
    }

    /// <summary>For a shortcut: goes into the link that has this body, or with none, out of any link.</summary>
    public void MoveToVerbatimLink(ReadOnlySpan<char> body)
    {
        if (body.Length == _verbatimLength && (body.IsEmpty || body.SequenceEqual(_verbatimLink.AsSpan(0, _verbatimLength))))
            return;
        Osc8.WriteVerbatim(output, body);
        Growth.Ensure(ref _verbatimLink, 0, body.Length);
        body.CopyTo(_verbatimLink);
        _verbatimLength = body.Length;
    }

    /// <summary>Takes the terminal to be in a style already.</summary>
    public void Assume(in TextStyle style)
    {
        _sent = style.Downsample(level);
        _verbatimLength = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteText(ReadOnlySpan<char> text, in TextStyle style)
    {
        MoveTo(style);
        EndEscapes();
        output.Write(text);
    }

    /// <summary>Writes text so that each of its lines stands alone: no style is open across a line ending.</summary>
    public void WriteLines(ReadOnlySpan<char> text, in TextStyle style)
    {
        while (text.IndexOf('\n') is >= 0 and var feed)
        {
            int end = feed > 0 && text[feed - 1] == '\r' ? feed - 1 : feed;
            if (end > 0)
                WriteText(text[..end], style);
            WriteText(text[end..(feed + 1)], default);
            text = text[(feed + 1)..];
        }
        if (!text.IsEmpty)
            WriteText(text, style);
    }

    public void WriteEscape(string escape, in TextStyle style)
    {
        if (level == ColorLevel.None)
            return;
        MoveTo(style);
        _last = output.WriteEscape(escape, _sent, _last);
        if (EscapeEffects.EndedBy(escape) != Fields.None)
            _sent = _sent.After(escape);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close()
    {
        if (!_sent.IsPlain)
            Send(default);
        if (IsInVerbatimLink)
            MoveToVerbatimLink([]);
        EndEscapes();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(in TextStyle style)
    {
        if (IsInVerbatimLink)
            ReadVerbatimLink();
        if (!_sent.SameAs(style))
            Send(style);
    }

    private void ReadVerbatimLink()
    {
        _sent = _sent with { Link = Osc8.LinkOf(_verbatimLink.AsSpan(0, _verbatimLength)) };
        _verbatimLength = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndEscapes()
    {
        if (_last == Written.LeadingControl)
            output.Restate(_sent);
        _last = Written.Text;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Send(in TextStyle style)
    {
        if (level == ColorLevel.TrueColor)
            SendExactly(style);
        else if (style.Downsample(level) is var shown && !_sent.SameAs(shown))
            SendExactly(shown);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SendExactly(in TextStyle shown)
    {
        if (AvoidsReset)
            output.WriteFields(_sent.Difference(shown), shown);
        else if (shown.HasSgr && CompactStyle.Fits(shown) && CompactStyle.Fits(_sent))
            SgrCache.OfThread.WriteTransition(output, CompactStyle.Of(_sent), CompactStyle.Of(shown));
        else
            output.WriteTransition(_sent, shown);
        _sent = shown;
        _last = Written.Sequence;
    }
}
