using System.Diagnostics.Contracts;

namespace ColorStrings;

/// <summary>Repeats a text, for a rule or a bar.</summary>
public static class Repeating
{
    /// <summary>A new string of <paramref name="count"/> copies, as <see cref="ColorString.Concat(ColorString[])"/> joins them.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is negative, or the result would be too long.</exception>
    [Pure]
    public static ColorString Repeat(this ColorString text, int count)
    {
        ArgumentNullException.ThrowIfNull(text);
        const int LongestResult = 1 << 30;
        Argument.InRange(count, LongestResult / Math.Max(text.AsSpan().Length, 1));

        var result = new ColorBuilder();
        for (int copy = 0; copy < count; copy++)
            result.AddTyped(text);
        return result.Result;
    }
}
