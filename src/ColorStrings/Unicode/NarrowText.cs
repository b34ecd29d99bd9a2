using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorStrings;

/// <summary>Skips, a vector at a time, over characters that take one cell and never join their neighbours.</summary>
internal static class NarrowText
{
    private const char FirstLatin = '\u00A0', LastLatin = '\u02FF';
    private const char FirstGreek = '\u0370', LastCyrillic = '\u0482';
    private const char FirstBox = '\u2500', LastBlock = '\u259F';

    /// <summary>How many leading characters are narrow. A mark after them may still join the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountNarrow(ReadOnlySpan<char> text, WidthOptions options)
    {
        int count = PrintableAscii.IndexOfOther(text);
        if (count < 0)
            return text.Length;
        return !options.AmbiguousIsWide && IsNarrow(text[count]) ? CountBeyondAscii(text, count) : count;
    }

    public static bool IsNarrow(char c) =>
        c is (>= ' ' and <= '~') or (>= FirstLatin and <= LastLatin)
            or (>= FirstGreek and <= LastCyrillic) or (>= FirstBox and <= LastBlock);

    private static int CountBeyondAscii(ReadOnlySpan<char> text, int count)
    {
        var units = MemoryMarshal.Cast<char, ushort>(text);
        for (; Vector128.IsHardwareAccelerated && count <= units.Length - Vector128<ushort>.Count; count += Vector128<ushort>.Count)
        {
            var block = Vector128.Create(units[count..]);
            var narrow = Within(block, ' ', '~') | Within(block, FirstLatin, LastLatin)
                | Within(block, FirstGreek, LastCyrillic) | Within(block, FirstBox, LastBlock);
            if (narrow != Vector128<ushort>.AllBitsSet)
                return count + BitOperations.TrailingZeroCount(~narrow.ExtractMostSignificantBits());
        }

        while (count < text.Length && IsNarrow(text[count]))
            count++;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Within(Vector128<ushort> block, char first, char last) =>
        Vector128.LessThanOrEqual(block - Vector128.Create((ushort)first), Vector128.Create((ushort)(last - first)));
}
