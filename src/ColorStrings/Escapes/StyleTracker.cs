using System.Buffers;
using System.Numerics;
using System.Runtime.InteropServices;

namespace ColorStrings.Escapes;

/// <summary>
/// Reads raw text as it goes by, and tells the style in force. A chunk may end anywhere; the next, in the same encoding, resumes it.
/// Bad sequences are skipped. Not thread-safe.
/// </summary>
public sealed class StyleTracker
{
    private readonly ArrayBufferWriter<char> _pendingChars = new();
    private readonly ArrayBufferWriter<byte> _pendingBytes = new();
    private SequenceScanner _scanner;

    /// <summary>The style that the next character would have.</summary>
    public TextStyle Style { get; private set; }

    /// <summary>Whether the input so far ends inside a sequence, where nothing else may be written.</summary>
    public bool IsInsideSequence => _pendingChars.WrittenCount + _pendingBytes.WrittenCount > 0;

    /// <summary>Reads UTF-16 text.</summary>
    /// <exception cref="InvalidDataException">An unfinished sequence has passed <see cref="Limits.SequenceLength"/>.</exception>
    public void Write(ReadOnlySpan<char> text) => Write(text, _pendingChars);

    /// <summary>Reads UTF-8 text.</summary>
    /// <exception cref="InvalidDataException">An unfinished sequence has passed <see cref="Limits.SequenceLength"/>.</exception>
    public void Write(ReadOnlySpan<byte> utf8) => Write(utf8, _pendingBytes);

    private void Write<T>(ReadOnlySpan<T> chunk, ArrayBufferWriter<T> pending) where T : unmanaged, IBinaryInteger<T>
    {
        if (pending.WrittenCount > 0)
        {
            pending.Write(chunk);
            chunk = pending.WrittenSpan;
            if (_scanner.Scan(chunk, out _) == AnsiTokenKind.Unfinished)
            {
                if (chunk.Length <= Limits.SequenceLength)
                    return;
                pending.ResetWrittenCount();
                throw new InvalidDataException("An escape sequence is longer than the limit of 16 MiB.");
            }
        }

        var sink = new Sink<T> { Style = Style, UnfinishedAt = chunk.Length };
        AnsiScanner.Scan(chunk, ref sink);
        Style = sink.Style;
        _scanner = default;
        pending.ResetWrittenCount();
        pending.Write(chunk[sink.UnfinishedAt..]);
    }

    private struct Sink<T> : ITokenSink<T> where T : unmanaged, IBinaryInteger<T>
    {
        private const int LongestWithEffect = 4;

        public TextStyle Style;
        public int UnfinishedAt;

        public readonly void OnText(ReadOnlySpan<T> input, int start, int end)
        {
        }

        public void OnSequence(AnsiTokenKind kind, ReadOnlySpan<T> sequence, int offset)
        {
            if (kind == AnsiTokenKind.Sgr)
            {
                _ = SgrReader.Read(sequence[2..^1], out var change);
                Style = Style.Apply(change);
            }
            else if (kind == AnsiTokenKind.Link)
            {
                Style = Style.Apply(ReadLink(sequence));
            }
            else if (kind == AnsiTokenKind.Other && sequence.Length <= LongestWithEffect)
            {
                Span<char> chars = stackalloc char[LongestWithEffect];
                for (int index = 0; index < sequence.Length; index++)
                    chars[index] = (char)SequenceScanner.UnitAt(sequence, index);
                Style = Style.After(chars[..sequence.Length]);
            }
            else if (kind == AnsiTokenKind.Unfinished)
            {
                UnfinishedAt = offset;
            }
        }

        private static StyleChange ReadLink(ReadOnlySpan<T> sequence) =>
            typeof(T) == typeof(char) ? Osc8.Read(MemoryMarshal.Cast<T, char>(sequence)) : Osc8.Read(MemoryMarshal.AsBytes(sequence));
    }
}
