namespace ColorStrings;

/// <summary>What ends a line.</summary>
public enum LineEnding
{
    /// <summary>Nothing: the input stops.</summary>
    None,
    /// <summary>A line feed.</summary>
    Lf,
    /// <summary>A carriage return and a line feed.</summary>
    CrLf,
    /// <summary>A carriage return alone. It ends a line only where that is asked for.</summary>
    Cr,
}

internal static class LineEndings
{
    /// <summary>The LF or CRLF that a line of UTF-8 ends with, if any.</summary>
    public static LineEnding AtEndOf(ReadOnlySpan<byte> line) => line switch
    {
        [.., (byte)'\r', (byte)'\n'] => LineEnding.CrLf,
        [.., (byte)'\n'] => LineEnding.Lf,
        _ => LineEnding.None,
    };

    public static string AsText(this LineEnding ending) => ending switch
    {
        LineEnding.Lf => "\n",
        LineEnding.CrLf => "\r\n",
        LineEnding.Cr => "\r",
        _ => "",
    };

    public static ReadOnlySpan<byte> AsUtf8(this LineEnding ending) => ending switch
    {
        LineEnding.Lf => "\n"u8,
        LineEnding.CrLf => "\r\n"u8,
        LineEnding.Cr => "\r"u8,
        _ => [],
    };
}
