using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorStrings.Escapes;

/// <summary>Finds ESC. Coloured text is dense with it, so one comparison yields a bit for every ESC in a block.</summary>
internal static class EscapeFinder
{
    public const int BlockLength = 32;

    /// <summary>A bit for each ESC in the block at <paramref name="start"/>, which may be cut short by the end of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint BitsAt<T>(ReadOnlySpan<T> input, int start) where T : unmanaged, IBinaryInteger<T>
    {
        if (!Vector128.IsHardwareAccelerated || input.Length < BlockLength)
            return ScalarBitsAt(input, start);

        // The last block overlaps the one before it, so no load passes the end.
        int loaded = Math.Min(start, input.Length - BlockLength);
        ref T block = ref Unsafe.Add(ref MemoryMarshal.GetReference(input), loaded);
        uint bits = typeof(T) == typeof(byte) ? Bits(ref Unsafe.As<T, byte>(ref block)) : Bits(ref Unsafe.As<T, ushort>(ref block));
        return bits >> (start - loaded);
    }

    private static uint ScalarBitsAt<T>(ReadOnlySpan<T> input, int start) where T : unmanaged, IBinaryInteger<T>
    {
        uint bits = 0;
        for (int index = start, end = Math.Min(start + BlockLength, input.Length); index < end; index++)
            bits |= (SequenceScanner.UnitAt(input, index) == Controls.Escape ? 1u : 0) << (index - start);
        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(ref byte block) => Vector256.IsHardwareAccelerated
        ? Vector256.Equals(Vector256.LoadUnsafe(ref block), Vector256.Create((byte)Controls.Escape)).ExtractMostSignificantBits()
        : Bits(Vector128.LoadUnsafe(ref block), Vector128.LoadUnsafe(ref block, 16));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(ref ushort block) => Bits(
        Vector128.NarrowWithSaturation(Vector128.LoadUnsafe(ref block), Vector128.LoadUnsafe(ref block, 8)),
        Vector128.NarrowWithSaturation(Vector128.LoadUnsafe(ref block, 16), Vector128.LoadUnsafe(ref block, 24)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(Vector128<byte> low, Vector128<byte> high)
    {
        var escape = Vector128.Create((byte)Controls.Escape);
        return Vector128.Equals(low, escape).ExtractMostSignificantBits()
            | (Vector128.Equals(high, escape).ExtractMostSignificantBits() << 16);
    }
}
