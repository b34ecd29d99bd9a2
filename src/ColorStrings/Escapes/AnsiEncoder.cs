using System.Runtime.CompilerServices;

namespace ColorStrings.Escapes;

/// <summary>
/// Writes styled text with the fewest codes: it knows the terminal's style, and sends a change only when something needs it.
/// </summary>
internal struct AnsiEncoder(CharBuffer output, ColorLevel level)
{
    private TextStyle _sent;

    /// <summary>Whether to end each thing by its own code, for text that will be put inside other styled text.</summary>
    public bool AvoidsReset { get; init; }

    /// <summary>Takes the terminal to be in a style already.</summary>
    public void Assume(in TextStyle style) => _sent = style.Downsample(level);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteText(ReadOnlySpan<char> text, in TextStyle style)
    {
        MoveTo(style);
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
        if (level != ColorLevel.None)
            WriteText(escape, style);
        if (SgrTable.ResetsStyle(escape))
            _sent = _sent.Apply(StyleChange.Reset);
    }

    public void Close() => MoveTo(default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(in TextStyle style)
    {
        if (!_sent.SameAs(style))
            Send(style);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Send(in TextStyle style)
    {
        if (level == ColorLevel.TrueColor)
            SendExactly(style);
        else
            SendExactly(style.Downsample(level));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SendExactly(in TextStyle shown)
    {
        if (AvoidsReset)
            output.WriteFields(_sent.Difference(shown), shown);
        else
            output.WriteTransition(_sent, shown);
        _sent = shown;
    }
}
