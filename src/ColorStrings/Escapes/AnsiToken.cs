namespace ColorStrings.Escapes;

/// <summary>What a piece of raw text is.</summary>
public enum AnsiTokenKind
{
    /// <summary>Text, with no ESC in it.</summary>
    Text,
    /// <summary>A sequence of SGR codes, such as <c>\e[1;31m</c>.</summary>
    Sgr,
    /// <summary>The start or end of an OSC 8 link.</summary>
    Link,
    /// <summary>Any other complete sequence, or a control that belongs to one: SOH before it, or STX or SI after it.</summary>
    Other,
    /// <summary>A CSI sequence whose bytes are out of order, which a terminal skips.</summary>
    Malformed,
    /// <summary>A sequence cut short by CAN, SUB, ESC, a line feed or a character that cannot be in it.</summary>
    Aborted,
    /// <summary>A sequence that the input ends inside.</summary>
    Unfinished,
}

/// <summary>A stretch of text or one escape sequence, as it stands in the input.</summary>
/// <typeparam name="T"><see cref="char"/> for UTF-16, <see cref="byte"/> for UTF-8.</typeparam>
public readonly ref struct AnsiToken<T>
{
    internal AnsiToken(AnsiTokenKind kind, int offset, ReadOnlySpan<T> span)
    {
        Kind = kind;
        Offset = offset;
        Span = span;
    }

    /// <summary>What the token is.</summary>
    public AnsiTokenKind Kind { get; }

    /// <summary>Where it starts in the input, in code units.</summary>
    public int Offset { get; }

    /// <summary>Its code units.</summary>
    public ReadOnlySpan<T> Span { get; }
}
