using ColorStrings.Escapes;

namespace ColorStrings.Screen;

/// <summary>What a runner put before a line after it had captured it. <c>default</c> is none.</summary>
/// <param name="Length">Its bytes, escapes included.</param>
/// <param name="Width">Its cells.</param>
/// <param name="Kind">What it says about its line.</param>
internal readonly record struct LinePrefix(int Length, int Width, PrefixKind Kind)
{
    // A zero stands for any digit.
    private static ReadOnlySpan<byte> DateAndTime => "0000-00-00T00:00:00.0"u8;

    /// <summary>The UTC timestamp and space that a line starts with, if it does, with GitLab's name for the stream.</summary>
    public static LinePrefix StampOf(ReadOnlySpan<byte> line)
    {
        if (line.Length <= DateAndTime.Length)
            return default;
        for (int index = 0; index < DateAndTime.Length; index++)
        {
            bool matches = DateAndTime[index] == '0' ? char.IsAsciiDigit((char)line[index]) : line[index] == DateAndTime[index];
            if (!matches)
                return default;
        }

        var rest = line[DateAndTime.Length..].TrimStart("0123456789"u8);
        if (!rest.StartsWith("Z "u8))
            return default;

        int length = line.Length - rest.Length + "Z "u8.Length;
        var kind = KindByStream(line[length..]);
        if (kind != PrefixKind.Stamp)
            length += "01O "u8.Length;
        return new(length, length, kind);
    }

    /// <summary>The index of the first timestamp that follows a CR, with nothing but codes and erases between them; or -1.</summary>
    public static int IndexOfRedrawnStamp(ReadOnlySpan<byte> line)
    {
        int index = 0;
        while (line[index..].IndexOf((byte)'\r') is >= 0 and var found)
        {
            index += found + 1;
            while (line[index..].StartsWith((byte)Controls.Escape) && SequenceScanner.EndOfSimpleCsi(line, index) is > 0 and var end)
                index = end;
            if (StampOf(line[index..]).Length > 0)
                return index;
        }
        return -1;
    }

    private static PrefixKind KindByStream(ReadOnlySpan<byte> afterStamp)
    {
        if (afterStamp is not [var first, var second, (byte)'O' or (byte)'E', (byte)' ' or (byte)'+', ..])
            return PrefixKind.Stamp;
        if (!char.IsAsciiHexDigitLower((char)first) || !char.IsAsciiHexDigitLower((char)second))
            return PrefixKind.Stamp;
        return afterStamp[3] == '+' ? PrefixKind.Continuation : PrefixKind.Stream;
    }
}

internal enum PrefixKind
{
    /// <summary>One that the user has named.</summary>
    Named,

    /// <summary>A timestamp, which the program itself may have written, and may write again.</summary>
    Stamp,

    /// <summary>GitLab's timestamp and stream. The next line may continue this one.</summary>
    Stream,

    /// <summary>The same, on a line that continues the one before.</summary>
    Continuation,
}
