using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ColorStrings.Escapes;

namespace ColorStrings.Storage;

/// <summary>A place in raw text.</summary>
/// <param name="Index">The next unit to read.</param>
/// <param name="TextStart">Where the last sequence before it ends, or 0.</param>
internal readonly record struct RawPlace(int Index, int TextStart)
{
    public static RawPlace AfterSequence(int end) => new(end, end);
}

/// <summary>
/// The shortcut of <see cref="AnsiParser"/>, for what most of a log is made of: ordinary text, <see cref="CompactCodes"/> and the erase.
/// It calls nothing and allocates nothing, so that all it needs stays in registers.
/// </summary>
internal static class CompactParser
{
    private const int Step = 16;

    /// <summary>Reads until it meets anything else, or the target has no more room.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static RawPlace Read<T>(ReadOnlySpan<T> raw, RawPlace place, ref TextStorage target) where T : unmanaged, IBinaryInteger<T>
    {
        var last = target.Marks.Last;
        if (last.IsRare)
            return place;

        // An open entry is taken back, so that more codes merge into it.
        int written = target.Runes.CharCount;
        var style = last.Compact;
        var fields = Fields.None;
        if (target.Marks.IsOpenAt(written))
        {
            fields = last.Fields;
            target.Marks.RemoveLast();
        }

        var text = target.Runes.CharsAndSpare;
        var entries = target.Marks.Spare;
        var (read, textStart) = place;
        int count = 0;
        int roundStart;
        do
        {
            roundStart = read;
            bool erases = count < entries.Length && ReadSequences(raw, ref read, ref style, ref fields);
            if (read > roundStart)
                textStart = read;

            if (fields != Fields.None || erases)
            {
                entries[count] = new(written, fields, style, erases);
                count++;
                fields = Fields.None;
            }

            CopyText(raw, ref read, text, ref written);
            if (typeof(T) == typeof(byte))
                DecodeBeyondAscii(MemoryMarshal.AsBytes(raw), ref read, text, ref written);
        }
        while (read > roundStart);

        target.Marks.Commit(count);
        target.Runes.Commit(written - target.Runes.CharCount, mayHavePairs: false);
        return new(read, textStart);
    }

    /// <summary>Reads the sequences that make one entry, and returns whether the last was an erase.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ReadSequences<T>(ReadOnlySpan<T> raw, ref int read, ref CompactStyle style, ref Fields fields)
        where T : unmanaged, IBinaryInteger<T>
    {
        while (IsCsiAt(raw, read))
        {
            int next = read + 2;
            if (SequenceScanner.UnitAt(raw, next) == 'K')
            {
                read = next + 1;
                return true;
            }

            if (!CompactCodes.TryApply(raw, ref next, ref style, ref fields))
                break;
            read = next;
        }

        return false;
    }

    /// <summary>Whether <c>ESC [</c> and at least one more unit lie at an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCsiAt<T>(ReadOnlySpan<T> raw, int index) where T : unmanaged, IBinaryInteger<T> =>
        index + 2 < raw.Length && SequenceScanner.UnitAt(raw, index) == Controls.Escape && SequenceScanner.UnitAt(raw, index + 1) == '[';

    /// <summary>
    /// Copies up to the first unit that is below a space when taken as signed. That is a control, or a unit that may need decoding or
    /// mending: a byte beyond ASCII, or the upper half of UTF-16. It passes tabs, and in UTF-16, which is not read by the line, line feeds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyText<T>(ReadOnlySpan<T> raw, ref int read, Span<char> text, ref int written)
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
    private static void DecodeBeyondAscii(ReadOnlySpan<byte> raw, ref int read, Span<char> text, ref int written)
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
