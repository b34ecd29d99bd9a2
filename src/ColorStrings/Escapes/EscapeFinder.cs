using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorStrings.Escapes;

/// <summary>
/// Finds ESC and the <see cref="AttachedControls"/>. Coloured text is dense with ESC, so one step yields a bit for each in a block.
/// </summary>
internal static class EscapeFinder
{
    public const int BlockLength = 32;

    private const byte Escape = (byte)Controls.Escape;
    private const byte StartOfHeading = (byte)AttachedControls.StartOfHeading;
    private const byte StartOfText = (byte)AttachedControls.StartOfText;
    private const byte ShiftIn = (byte)AttachedControls.ShiftIn;

    private const int UnitsInMask = 32;
    private const uint WantedUnits = (1u << Escape) | (1u << StartOfHeading) | (1u << StartOfText) | (1u << ShiftIn);

    /// <summary>A bit for each one in the block at <paramref name="start"/>, which may be cut short by the end of the input.</summary>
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
        {
            uint unit = SequenceScanner.UnitAt(input, index);
            bool isWanted = unit < UnitsInMask && ((WantedUnits >> (int)unit) & 1) != 0;
            bits |= (isWanted ? 1u : 0) << (index - start);
        }
        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(ref byte block) => Vector256.IsHardwareAccelerated
        ? Bits(Vector256.LoadUnsafe(ref block))
        : Bits(Vector128.LoadUnsafe(ref block), Vector128.LoadUnsafe(ref block, 16));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(ref ushort block) => Bits(
        Vector128.NarrowWithSaturation(Vector128.LoadUnsafe(ref block), Vector128.LoadUnsafe(ref block, 8)),
        Vector128.NarrowWithSaturation(Vector128.LoadUnsafe(ref block, 16), Vector128.LoadUnsafe(ref block, 24)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(Vector128<byte> low, Vector128<byte> high) =>
        Vector256.IsHardwareAccelerated ? Bits(Vector256.Create(low, high)) : Bits(low) | (Bits(high) << 16);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(Vector128<byte> units)
    {
        var readline = Vector128.Equals(units, Vector128.Create(StartOfHeading)) | Vector128.Equals(units, Vector128.Create(StartOfText));
        var others = Vector128.Equals(units, Vector128.Create(Escape)) | Vector128.Equals(units, Vector128.Create(ShiftIn));
        return (readline | others).ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(Vector256<byte> units)
    {
        var readline = Vector256.Equals(units, Vector256.Create(StartOfHeading)) | Vector256.Equals(units, Vector256.Create(StartOfText));
        var others = Vector256.Equals(units, Vector256.Create(Escape)) | Vector256.Equals(units, Vector256.Create(ShiftIn));
        return (readline | others).ExtractMostSignificantBits();
    }
}
