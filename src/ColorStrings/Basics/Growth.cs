using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>Arrays that start at the size first asked for, since most pieces never grow, and then double.</summary>
internal static class Growth
{
    /// <summary>Makes room for <paramref name="more"/> items after the first <paramref name="used"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Ensure<T>([NotNull] ref T[]? array, int used, int more)
    {
        if (array is null || array.Length - used < more)
            array = Grown(array, used, more);
    }

    /// <summary>Replaces a range of the first <paramref name="used"/> items, and moves those after it.</summary>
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

    public static int NextCapacity(int capacity, int needed) => Math.Max(needed, (int)Math.Min(2L * capacity, Array.MaxLength));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T[] Grown<T>(T[]? array, int used, int more)
    {
        int capacity = NextCapacity(array?.Length ?? 0, checked(used + more));
        var grown = capacity == 0 ? [] : GC.AllocateUninitializedArray<T>(capacity);
        if (used > 0)
            array.AsSpan(0, used).CopyTo(grown);
        return grown;
    }
}
