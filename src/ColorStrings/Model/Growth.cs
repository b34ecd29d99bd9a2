using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>Arrays that start at the size first asked for, since most pieces never grow, and then double.</summary>
internal static class Growth
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Ensure<T>([NotNull] ref T[]? array, int used, int more)
    {
        if (array is null || array.Length - used < more)
            array = Grown(array, used, more);
    }

    public static void Splice<T>(ref T[]? array, int used, Range range, ReadOnlySpan<T> replacement)
    {
        var (start, length) = range.GetOffsetAndLength(used);
        if (replacement.Length != length)
        {
            Ensure(ref array, used, replacement.Length - length);
            array.AsSpan((start + length)..used).CopyTo(array.AsSpan(start + replacement.Length));
        }
        replacement.CopyTo(array.AsSpan(start));
    }

    private static T[] Grown<T>(T[]? array, int used, int more)
    {
        int capacity = Math.Max(checked(used + more), (int)Math.Min(2L * (array?.Length ?? 0), Array.MaxLength));
        var grown = capacity == 0 ? [] : GC.AllocateUninitializedArray<T>(capacity);
        array.AsSpan(0, used).CopyTo(grown);
        return grown;
    }
}
