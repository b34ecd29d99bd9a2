using System.Collections.Immutable;
using System.Diagnostics.Contracts;

namespace ColorStrings;

/// <summary>Splits with a count or options, by the rules of <see cref="string.Split(string, int, StringSplitOptions)"/>.</summary>
/// <example>
/// <code>
/// ColorString.Parse("\e[31merror: a: b").Split(':', 2, StringSplitOptions.TrimEntries)[1].Value.Join();   // "\e[31ma: b\e[0m"
/// </code>
/// </example>
public static class SelectiveSplitting
{
    /// <summary>Splits into at most <paramref name="count"/> new, self-contained parts. The last holds the rest of the text.</summary>
    /// <param name="text">The text, which is not changed.</param>
    /// <param name="delimiter">The literal text between parts.</param>
    /// <param name="count">The most parts to give.</param>
    /// <param name="options">Whether to trim the parts, and to leave out empty ones. Their escapes go to a part beside them.</param>
    /// <exception cref="ArgumentException">The delimiter is empty, or holds half of a surrogate pair.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is negative.</exception>
    [Pure]
    public static ImmutableArray<SplitPart> Split(
        this ColorString text, string delimiter, int count, StringSplitOptions options = StringSplitOptions.None)
    {
        ArgumentNullException.ThrowIfNull(text);
        Splitting.CheckedLiteral(delimiter);
        ArgumentOutOfRangeException.ThrowIfNegative(count);

        var chars = text.AsSpan();
        var ranges = new Range[Math.Min(count, chars.Count(delimiter) + 1)];
        int found = chars.Split(ranges, delimiter, options);
        return Parts(text, ranges.AsSpan(0, found), delimiter);
    }

    /// <inheritdoc cref="Split(ColorString, string, int, StringSplitOptions)"/>
    [Pure]
    public static ImmutableArray<SplitPart> Split(
        this ColorString text, char delimiter, int count, StringSplitOptions options = StringSplitOptions.None) =>
        text.Split(delimiter.ToString(), count, options);

    /// <summary>Splits into new, self-contained parts, and trims them or leaves out the empty ones.</summary>
    /// <exception cref="ArgumentException">The delimiter is empty, or holds half of a surrogate pair.</exception>
    [Pure]
    public static ImmutableArray<SplitPart> Split(this ColorString text, string delimiter, StringSplitOptions options) =>
        text.Split(delimiter, int.MaxValue, options);

    /// <inheritdoc cref="Split(ColorString, string, StringSplitOptions)"/>
    [Pure]
    public static ImmutableArray<SplitPart> Split(this ColorString text, char delimiter, StringSplitOptions options) =>
        text.Split(delimiter.ToString(), options);

    /// <summary>Each part takes the escapes from the part before to the end of its own delimiter, so that none is lost.</summary>
    private static ImmutableArray<SplitPart> Parts(ColorString text, ReadOnlySpan<Range> ranges, string delimiter)
    {
        var parts = ImmutableArray.CreateBuilder<SplitPart>(ranges.Length);
        var source = text.Read();
        int escapesStart = 0;
        foreach (var range in ranges)
        {
            int start = range.Start.Value;
            int end = range.End.Value;
            bool isLast = parts.Count == ranges.Length - 1;
            int escapesEnd = isLast ? text.Whole.EscapesEnd : end + source.AllText[end..].IndexOf(delimiter) + delimiter.Length;

            var part = new ColorBuilder();
            part.Add(ref source, new(escapesStart, escapesStart, start));
            part.Add(ref source, new(start, end, escapesEnd));
            parts.Add(new(part.Close(), text.PositionOf(start)));
            escapesStart = escapesEnd;
        }
        return parts.MoveToImmutable();
    }
}
