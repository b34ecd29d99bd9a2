using System.Numerics;
using System.Runtime.CompilerServices;

namespace ColorStrings.Escapes;

/// <summary>Receives raw input from <see cref="AnsiScanner"/> in the order a terminal acts on it.</summary>
internal interface ITokenSink<T>
{
    /// <summary>The text from <paramref name="start"/> to <paramref name="end"/>, which may be empty.</summary>
    void OnText(ReadOnlySpan<T> input, int start, int end);

    void OnSequence(AnsiTokenKind kind, ReadOnlySpan<T> sequence, int offset);
}

/// <summary>Walks a whole input. Sinks are structs, so each gets a loop of its own with its handlers inlined.</summary>
internal static class AnsiScanner
{
    public static void Scan<T, TSink>(ReadOnlySpan<T> input, scoped ref TSink target)
        where T : unmanaged, IBinaryInteger<T>
        where TSink : struct, ITokenSink<T>, allows ref struct
    {
        // A local copy can live in registers.
        var sink = target;
        int textStart = 0;
        for (int block = 0; block < input.Length; block += EscapeFinder.BlockLength)
        {
            for (uint bits = EscapeFinder.BitsAt(input, block); bits != 0; bits &= bits - 1)
            {
                int start = block + BitOperations.TrailingZeroCount(bits);
                if (start < textStart)
                    continue;

                int end = SequenceScanner.EndOfSimpleCsi(input, start);
                if (end > 0 && !HasLeadingControl(input, start) && !HasTrailingControl(input, end))
                {
                    var kind = SequenceScanner.UnitAt(input, end - 1) == 'm' ? AnsiTokenKind.Sgr : AnsiTokenKind.Other;
                    sink.OnText(input, textStart, start);
                    sink.OnSequence(kind, input[start..end], start);
                    textStart = end;
                }
                else
                {
                    target = sink;
                    textStart = ScanUnusual(input, textStart, start, ref target);
                    sink = target;
                }
            }
        }

        sink.OnText(input, textStart, input.Length);
        target = sink;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasLeadingControl<T>(ReadOnlySpan<T> input, int start) where T : unmanaged, IBinaryInteger<T> =>
        (uint)(start - 1) < (uint)input.Length && AttachedControls.Leads(SequenceScanner.UnitAt(input, start - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasTrailingControl<T>(ReadOnlySpan<T> input, int end) where T : unmanaged, IBinaryInteger<T> =>
        (uint)end < (uint)input.Length && AttachedControls.Trails(SequenceScanner.UnitAt(input, end));

    /// <summary>Gives the text before a sequence, the sequence, and the controls attached to it. Returns where they end.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ScanUnusual<T, TSink>(ReadOnlySpan<T> input, int textStart, int start, scoped ref TSink sink)
        where T : unmanaged, IBinaryInteger<T>
        where TSink : struct, ITokenSink<T>, allows ref struct
    {
        int textEnd = start > textStart && HasLeadingControl(input, start) ? start - 1 : start;
        sink.OnText(input, textStart, textEnd);
        if (textEnd < start)
            sink.OnSequence(AnsiTokenKind.Other, input[textEnd..start], textEnd);

        int end = ScanSequence(input, start, ref sink);
        for (; HasTrailingControl(input, end); end++)
            sink.OnSequence(AnsiTokenKind.Other, input.Slice(end, 1), end);
        return end;
    }

    private static int ScanSequence<T, TSink>(ReadOnlySpan<T> input, int start, scoped ref TSink sink)
        where T : unmanaged, IBinaryInteger<T>
        where TSink : struct, ITokenSink<T>, allows ref struct
    {
        var scanner = default(SequenceScanner);
        var kind = scanner.ScanWhole(input, start, out int end);
        if (!scanner.HasControls)
        {
            sink.OnSequence(kind, input[start..end], start);
            return end;
        }

        var sequence = new T[end - start];
        int length = 0;
        int index = start;
        for (; index < end && !OpensString<T>(sequence.AsSpan(0, length)); index++)
        {
            uint unit = SequenceScanner.UnitAt(input, index);
            if (unit is < ' ' and not (Controls.Escape or SequenceScanner.Cancel or SequenceScanner.Substitute))
                sink.OnText(input, index, index + 1);
            else if (unit != SequenceScanner.Delete)
                sequence[length++] = input[index];
        }

        input[index..end].CopyTo(sequence.AsSpan(length));
        ReadOnlySpan<T> cleaned = sequence.AsSpan(0, length + end - index);
        sink.OnSequence(kind == AnsiTokenKind.Other ? default(SequenceScanner).Scan(cleaned, out _) : kind, cleaned, start);
        return end;
    }

    // Inside a control string, controls are content.
    private static bool OpensString<T>(ReadOnlySpan<T> sequence) where T : unmanaged, IBinaryInteger<T> =>
        sequence.Length == 2 && ControlStrings.IsIntroducer(SequenceScanner.UnitAt(sequence, 1));
}
