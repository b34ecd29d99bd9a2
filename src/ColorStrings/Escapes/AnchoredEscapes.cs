using System.Collections.Immutable;
using System.Diagnostics.Contracts;

namespace ColorStrings.Escapes;

/// <summary>An escape sequence and the number of runes before it.</summary>
/// <param name="Position">The number of runes before the sequence.</param>
/// <param name="Sequence">The sequence, as it was written.</param>
public readonly record struct AnchoredEscape(int Position, string Sequence);

/// <summary>Takes a string's escapes out and puts them back, so that code which knows only plain text can edit it in between.</summary>
public static class AnchoredEscapes
{
    /// <summary>Separates the text from its complete sequences. Broken sequences are dropped.</summary>
    [Pure]
    public static (string Text, ImmutableArray<AnchoredEscape> Escapes) Extract(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        using var plain = CharBuffer.Rent();
        var sink = new Sink(plain, ImmutableArray.CreateBuilder<AnchoredEscape>());
        AnsiScanner.Scan<char, Sink>(text, ref sink);
        return (plain.ToString(), sink.Escapes.DrainToImmutable());
    }

    /// <summary>Puts sequences into plain text. Those at one position keep their order.</summary>
    /// <param name="text">The plain text.</param>
    /// <param name="escapes">The sequences.</param>
    /// <param name="shift">Runes added to every position. A position outside the text is then clamped to its nearer end.</param>
    [Pure]
    public static string Insert(string text, IEnumerable<AnchoredEscape> escapes, int shift = 0)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(escapes);
        using var output = CharBuffer.Rent();
        int index = 0, position = 0;
        foreach (var escape in escapes.OrderBy(escape => escape.Position))
        {
            int start = index;
            for (; position < (long)escape.Position + shift && index < text.Length; position++)
                index += Utf16.IsPairAt(text, index) ? 2 : 1;
            output.Write(text.AsSpan(start..index));
            output.Write(escape.Sequence);
        }
        output.Write(text.AsSpan(index));
        return output.ToString();
    }

    private struct Sink(CharBuffer plain, ImmutableArray<AnchoredEscape>.Builder escapes) : ITokenSink<char>
    {
        private int _position;

        public readonly ImmutableArray<AnchoredEscape>.Builder Escapes => escapes;

        public void OnText(ReadOnlySpan<char> input, int start, int end)
        {
            plain.Write(input[start..end]);
            _position += Utf16.CountRunes(input[start..end]);
        }

        public readonly void OnSequence(AnsiTokenKind kind, ReadOnlySpan<char> sequence, int offset)
        {
            if (kind is AnsiTokenKind.Sgr or AnsiTokenKind.Link or AnsiTokenKind.Other)
                escapes.Add(new(_position, sequence.ToString()));
        }
    }
}
