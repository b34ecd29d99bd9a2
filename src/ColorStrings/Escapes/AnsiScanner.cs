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

                sink.OnText(input, textStart, start);
                textStart = SequenceScanner.EndOfSimpleCsi(input, start);
                if (textStart > 0)
                {
                    var kind = SequenceScanner.UnitAt(input, textStart - 1) == 'm' ? AnsiTokenKind.Sgr : AnsiTokenKind.Other;
                    sink.OnSequence(kind, input[start..textStart], start);
                }
                else
                {
                    target = sink;
                    textStart = ScanSequence(input, start, ref target);
                    sink = target;
                }
            }
        }

        sink.OnText(input, textStart, input.Length);
        target = sink;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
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
        int length = 0, index = start;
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
        sequence.Length == 2 && SequenceScanner.UnitAt(sequence, 1) is ']' or 'P' or 'X' or '^' or '_';
}
