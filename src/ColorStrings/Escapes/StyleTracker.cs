using System.Buffers;
using System.Numerics;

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

        var read = ChangeSink<T>.Read(chunk);
        Style = Style.Apply(read.Change);
        _scanner = default;
        pending.ResetWrittenCount();
        pending.Write(chunk[(read.UnfinishedAt ?? chunk.Length)..]);
    }
}
