using System.Buffers;
using System.Text;
using ColorStrings.Escapes;

namespace ColorStrings.Cli.Holding;

/// <summary>Takes a line's escapes out of its text, and puts them back.</summary>
internal sealed class LinePacker
{
    // For each escape, the line's codes hold:
    //   a varint   its address in the pool | whether text comes before it (1 bit)
    //   a varint   the bytes of that text, if there is any
    private const int FollowsText = 1;

    private readonly SequencePool _pool = new();
    private readonly ArrayBufferWriter<byte> _raw = new();
    private readonly ArrayBufferWriter<byte> _text = new();
    private readonly ArrayBufferWriter<byte> _codes = new();
    private PackedLine _lastPacked;
    private ColorString _lastUnpacked = new();

    /// <summary>The bytes held for the escapes of all lines.</summary>
    public long Size => _pool.Size;

    public void Pack(ColorString line, LineEnding ending, ArrayBufferWriter<byte> output)
    {
        _raw.ResetWrittenCount();
        _codes.ResetWrittenCount();
        line.WriteTo(_raw);
        var text = _text.GetSpan(_raw.WrittenCount);
        int textLength = 0;

        int lastEscapeAt = 0;
        int neededCodes = 0;
        foreach (var token in AnsiText.EnumerateTokens(_raw.WrittenSpan))
        {
            if (token.Kind == AnsiTokenKind.Text)
            {
                token.Span.CopyTo(text[textLength..]);
                textLength += token.Span.Length;
            }
            else
            {
                AddCode(token.Span, textBefore: textLength - lastEscapeAt);
                lastEscapeAt = textLength;
            }

            // The codes that close the line need not be kept, since a writer closes whatever is open.
            if (token.Kind is not (AnsiTokenKind.Sgr or AnsiTokenKind.Link))
                neededCodes = _codes.WrittenCount;
        }
        PackedLine.Write(output, text[..textLength], _codes.WrittenSpan[..neededCodes], ending);
    }

    /// <summary>The line, with its last style left open. It must not be edited, since it is returned again for a repeat.</summary>
    public ColorString Unpack(in PackedLine line)
    {
        // Sorted logs are full of repeats.
        if (!line.Bytes.SequenceEqual(_lastPacked.Bytes))
        {
            _lastUnpacked = Rebuild(line);
            _lastPacked = line;
        }
        return _lastUnpacked;
    }

    private ColorString Rebuild(in PackedLine line)
    {
        _raw.ResetWrittenCount();
        var text = line.Text;
        var codes = line.Codes;
        int offset = 0;
        while (offset < codes.Length)
        {
            long code = Varint.Read(codes, ref offset);
            int before = (code & FollowsText) == 0 ? 0 : (int)Varint.Read(codes, ref offset);
            _raw.Write(text[..before]);
            _raw.Write(_pool[code >> 1]);
            text = text[before..];
        }
        _raw.Write(text);
        return ColorString.ParseLenient(Encoding.UTF8.GetString(_raw.WrittenSpan));
    }

    private void AddCode(ReadOnlySpan<byte> escape, int textBefore)
    {
        long address = _pool.Add(escape);
        _codes.WriteVarint((address << 1) + (textBefore > 0 ? FollowsText : 0));
        if (textBefore > 0)
            _codes.WriteVarint(textBefore);
    }
}
