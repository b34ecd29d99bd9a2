using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ColorStrings.Escapes;

/// <summary>
/// Tells text from sequences a block at a time, with no loop over the sequences, for a caller that wants only the text. It knows just those
/// of <see cref="SequenceScanner.EndOfSimpleCsi"/>, and gives up at any other.
/// </summary>
internal struct CsiSieve
{
    // Each is 1 if the last block ended there: just after ESC, or among the numbers.
    private ulong _afterEscape;
    private ulong _inNumbers;

    private readonly bool IsInsideSequence => (_afterEscape | _inNumbers) != 0;

    /// <summary>Copies the text, to a destination that is at least a block longer than the input.</summary>
    public static bool TryCopyText(ReadOnlySpan<char> raw, Span<char> destination, out int length)
    {
        length = 0;
        if (!Suits(raw))
            return false;

        var sieve = default(CsiSieve);
        int written = 0;
        for (int start = 0; start < raw.Length; start += UnitBlock.Length)
        {
            var block = UnitBlock.At(raw, start);
            if (!sieve.TrySift(block, out uint text))
                return false;
            MaskedCopy.Copy(raw[(start - block.Overlap)..], text << block.Overlap, destination[written..]);
            written += BitOperations.PopCount(text);
        }

        length = written;
        return !sieve.IsInsideSequence;
    }

    /// <summary>Counts the text, but gives up unless it is all printable ASCII.</summary>
    public static bool TryCountPrintable(ReadOnlySpan<char> raw, out int length)
    {
        length = 0;
        if (!Suits(raw))
            return false;

        var sieve = default(CsiSieve);
        int counted = 0;
        for (int start = 0; start < raw.Length; start += UnitBlock.Length)
        {
            var block = UnitBlock.At(raw, start);
            uint printable = block.Between(' ', '~');
            uint text = block.All;
            bool isJustText = printable == text && !sieve.IsInsideSequence;
            if (!isJustText && (!sieve.TrySift(block, out text) || (text & ~printable) != 0))
                return false;
            counted += BitOperations.PopCount(text);
        }

        length = counted;
        return !sieve.IsInsideSequence;
    }

    // Without wide vectors, the scanner is quicker.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Suits(ReadOnlySpan<char> raw) => Vector256.IsHardwareAccelerated && UnitBlock.CanLoad(raw);

    /// <summary>Reads the next block, and gives a bit for each unit that is text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySift(in UnitBlock block, out uint text)
    {
        ulong escapes = block.Equal(Controls.Escape);
        ulong numbers = block.Between('0', ';');

        // Adding a bit to the start of a run of numbers carries it to the unit after them, and flips every bit on the way.
        ulong seconds = (uint)(escapes << 1) | _afterEscape;
        ulong thirds = (seconds << 1) | _inNumbers;
        ulong carried = numbers + thirds;
        ulong lasts = carried & ~numbers;

        text = (uint)~(escapes | seconds | (carried ^ numbers)) & block.All;
        _afterEscape = escapes >> (UnitBlock.Length - 1);
        _inNumbers = carried >> UnitBlock.Length;

        uint misfits = ((uint)seconds & ~block.Equal('[')) | ((uint)lasts & ~block.Between('@', '~'));
        return (misfits | AttachedControls.In(block)) == 0;
    }
}
