using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorStrings;

/// <summary>
/// Copies just some characters of a block, with no branch. A table holds the shuffle for each way of choosing among eight.
/// </summary>
internal static class MaskedCopy
{
    private const int Group = 8;

    private static readonly Vector128<byte>[] Shuffles = [.. Enumerable.Range(0, 1 << Group).Select(ShuffleFor)];

    /// <summary>
    /// Copies each character whose bit is set. Both spans hold a whole <see cref="UnitBlock"/>; the rest of that is scratch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ReadOnlySpan<char> block, uint kept, Span<char> destination)
    {
        ref char from = ref MemoryMarshal.GetReference(block[..UnitBlock.Length]);
        ref char to = ref MemoryMarshal.GetReference(destination[..UnitBlock.Length]);
        CopyGroup(ref from, kept, ref to, first: 0);
        CopyGroup(ref from, kept, ref to, first: Group);
        CopyGroup(ref from, kept, ref to, first: 2 * Group);
        CopyGroup(ref from, kept, ref to, first: 3 * Group);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyGroup(ref char from, uint kept, ref char to, int first)
    {
        uint keptBefore = (uint)BitOperations.PopCount(kept & ((1u << first) - 1));
        var group = Vector128.LoadUnsafe(ref Unsafe.As<char, byte>(ref Unsafe.Add(ref from, first)));
        var squeezed = Vector128.ShuffleNative(group, Shuffles[(byte)(kept >> first)]);
        squeezed.StoreUnsafe(ref Unsafe.As<char, byte>(ref Unsafe.Add(ref to, keptBefore)));
    }

    private static Vector128<byte> ShuffleFor(int kept)
    {
        Span<byte> sources = new byte[Vector128<byte>.Count];
        int count = 0;
        for (byte source = 0; source < sources.Length; source++)
        {
            if ((kept & (1 << (source / sizeof(char)))) == 0)
                continue;
            sources[count] = source;
            count++;
        }

        return Vector128.Create<byte>(sources);
    }
}
