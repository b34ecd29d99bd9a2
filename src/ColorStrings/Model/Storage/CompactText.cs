using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ColorStrings.Escapes;

namespace ColorStrings.Storage;

/// <summary>Moves the text between sequences into a string's characters for <see cref="CompactParser"/>, as far as there is room.</summary>
internal static class CompactText
{
    private const int Step = 16;

    /// <summary>
    /// Copies up to the first unit that is below a space when taken as signed. That is a control, or a unit that may need decoding or
    /// mending: a byte beyond ASCII, or the upper half of UTF-16. It passes tabs, and in UTF-16, which is not read by the line, line feeds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy<T>(ReadOnlySpan<T> raw, ref int read, Span<char> text, ref int written)
        where T : unmanaged, IBinaryInteger<T>
    {
        while (Vector128.IsHardwareAccelerated && read <= raw.Length - Step && written <= text.Length - Step)
        {
            ref T from = ref Unsafe.Add(ref MemoryMarshal.GetReference(raw), (uint)read);
            ref char to = ref Unsafe.Add(ref MemoryMarshal.GetReference(text), (uint)written);
            var units = CopyStep(ref from, ref Unsafe.As<char, short>(ref to));
            var layout = Vector128.Equals(units, Vector128.Create((sbyte)'\t'));
            if (typeof(T) == typeof(char))
                layout |= Vector128.Equals(units, Vector128.Create((sbyte)'\n'));

            uint stops = Vector128.AndNot(Vector128.LessThan(units, Vector128.Create((sbyte)' ')), layout).ExtractMostSignificantBits();
            if (stops != 0)
            {
                read += BitOperations.TrailingZeroCount(stops);
                written += BitOperations.TrailingZeroCount(stops);
                return;
            }

            read += Step;
            written += Step;
        }

        for (; (uint)read < (uint)raw.Length && (uint)written < (uint)text.Length; read++, written++)
        {
            int unit = typeof(T) == typeof(byte) ? sbyte.CreateTruncating(raw[read]) : (short)SequenceScanner.UnitAt(raw, read);
            bool isLayout = unit == '\t' || (typeof(T) == typeof(char) && unit == '\n');
            if (unit < ' ' && !isLayout)
                return;
            text[written] = (char)unit;
        }
    }

    /// <summary>Decodes characters of two or three bytes. One of four makes a surrogate pair, which must be listed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void DecodeBeyondAscii(ReadOnlySpan<byte> raw, ref int read, Span<char> text, ref int written)
    {
        const int LeadOfTwo = 0xC0, LeadOfThree = 0xE0, LeadOfFour = 0xF0;
        const int BitsInTrail = 6, TrailMask = (1 << BitsInTrail) - 1;
        while ((uint)read < (uint)raw.Length && raw[read] is >= LeadOfTwo and < LeadOfFour && (uint)written < (uint)text.Length)
        {
            bool hasThree = raw[read] >= LeadOfThree;
            int value = ((raw[read] - LeadOfTwo) << BitsInTrail) | (raw[read + 1] & TrailMask);

            // The cast drops what is left of a longer lead's marker.
            if (hasThree)
                value = (value << BitsInTrail) | (raw[read + 2] & TrailMask);
            text[written] = (char)value;
            written++;
            read += hasThree ? 3 : 2;
        }
    }

    /// <summary>Copies <see cref="Step"/> units as characters, and returns them as signed bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<sbyte> CopyStep<T>(ref T from, ref short to)
    {
        const int Half = Step / 2;
        if (typeof(T) == typeof(byte))
        {
            var bytes = Vector128.LoadUnsafe(ref Unsafe.As<T, byte>(ref from));
            Vector128.WidenLower(bytes).AsInt16().StoreUnsafe(ref to);
            Vector128.WidenUpper(bytes).AsInt16().StoreUnsafe(ref to, Half);
            return bytes.AsSByte();
        }

        var lower = Vector128.LoadUnsafe(ref Unsafe.As<T, short>(ref from));
        var upper = Vector128.LoadUnsafe(ref Unsafe.As<T, short>(ref from), Half);
        lower.StoreUnsafe(ref to);
        upper.StoreUnsafe(ref to, Half);
        return Vector128.NarrowWithSaturation(lower, upper);
    }
}
