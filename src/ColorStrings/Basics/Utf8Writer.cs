using System.Text;
using System.Text.Unicode;

namespace ColorStrings;

/// <summary>
/// Buffered UTF-8 text, for the library and the tool, which compiles this file too. It is faster than <see cref="StreamWriter"/>, which
/// encodes a whole block at the slow pace that follows its first character beyond ASCII.
/// </summary>
internal sealed class Utf8Writer(Stream output) : TextWriter
{
    private const int FirstCapacity = 4 * 1024;

    // Below the size at which an array goes to the large object heap.
    private const int FullCapacity = 64 * 1024;

    // The encoder leaves its vector loop for good at the first character beyond ASCII, so it is given short stretches.
    private const int Stretch = 32;
    private const int MostBytesInStretch = 3 * Stretch;

    // Starting the encoder costs more than copying a short piece, so those are gathered first.
    private const int GatheredChars = 1024;

    private readonly char[] _chars = new char[GatheredChars];
    private int _charCount;
    private byte[] _bytes = new byte[FirstCapacity];
    private int _count;
    private char _highSurrogate;

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value)
    {
        if (char.IsHighSurrogate(value))
            _highSurrogate = value;
        else if (char.IsLowSurrogate(value))
            Write([_highSurrogate, value]);
        else
            Write([value]);
    }

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        if (buffer.TryCopyTo(_chars.AsSpan(_charCount)))
        {
            _charCount += buffer.Length;
            return;
        }

        EncodeGathered();
        Encode(buffer);
    }

    /// <summary>Hands the bytes to the stream, without flushing the stream itself.</summary>
    public override void Flush()
    {
        EncodeGathered();
        SendBytes();
    }

    private void SendBytes()
    {
        var pending = _bytes.AsSpan(0, _count);
        _count = 0;
        if (!pending.IsEmpty)
            output.Write(pending);
    }

    private void EncodeGathered()
    {
        var gathered = _chars.AsSpan(0, _charCount);
        _charCount = 0;
        Encode(gathered);
    }

    private void Encode(ReadOnlySpan<char> text)
    {
        while (true)
        {
            Ascii.FromUtf16(text, _bytes.AsSpan(_count), out int ascii);
            _count += ascii;
            text = text[ascii..];
            if (text.IsEmpty)
                return;

            if (_bytes.Length - _count < MostBytesInStretch)
                MakeRoom();

            bool isLast = text.Length <= Stretch;
            var stretch = isLast ? text : text[..Stretch];
            Utf8.FromUtf16(stretch, _bytes.AsSpan(_count), out int read, out int written, isFinalBlock: isLast);
            text = text[read..];
            _count += written;
        }
    }

    private void MakeRoom()
    {
        if (_bytes.Length < FullCapacity)
            Array.Resize(ref _bytes, 4 * _bytes.Length);
        else
            SendBytes();
    }
}
