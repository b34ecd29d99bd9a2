using System.Buffers;

namespace ColorStrings.Cli.Holding;

/// <summary>
/// One line inside a block of bytes. Its text lies in one piece, so that it can be compared as it is, and UTF-8 bytes compare in code
/// point order.
/// </summary>
internal readonly struct PackedLine
{
    // header            a varint:   length of the text | length of the codes, up to 3 (2 bits) | ending (2 bits)
    // length of codes   a varint, if the header says 3
    // text              UTF-8
    // codes             whatever the packer needs to put the escapes back
    private const int EndingMask = 0b11;
    private const int LongCodes = 0b11;
    private const int CodesShift = 2;
    private const int LengthShift = 4;

    private readonly byte[] _block;
    private readonly int _start;
    private readonly int _textStart;
    private readonly int _textLength;

    public PackedLine(byte[] block, int start)
    {
        int offset = start;
        long header = Varint.Read(block, ref offset);
        int codesLength = (int)(header >> CodesShift) & LongCodes;
        if (codesLength == LongCodes)
            codesLength = (int)Varint.Read(block, ref offset);
        _block = block;
        _start = start;
        _textStart = offset;
        _textLength = (int)(header >> LengthShift);
        End = _textStart + _textLength + codesLength;
        Ending = (LineEnding)(header & EndingMask);
    }

    /// <summary>Where the block's next line starts.</summary>
    public int End { get; }

    public LineEnding Ending { get; }

    public ReadOnlySpan<byte> Text => _block.AsSpan(_textStart, _textLength);

    public ReadOnlySpan<byte> Codes => _block.AsSpan((_textStart + _textLength)..End);

    public ReadOnlySpan<byte> Bytes => _block.AsSpan(_start, End - _start);

    /// <summary>The next line, in a block that holds nothing but lines.</summary>
    public PackedLine? Next => End < _block.Length ? new(_block, End) : null;

    public ArraySegment<byte> PartOfText(Range range) => new ArraySegment<byte>(_block, _textStart, _textLength)[range];

    public static void Write(ArrayBufferWriter<byte> output, ReadOnlySpan<byte> text, ReadOnlySpan<byte> codes, LineEnding ending)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((int)ending, EndingMask);
        int flags = (int)ending | (Math.Min(codes.Length, LongCodes) << CodesShift);
        output.WriteVarint(((long)text.Length << LengthShift) + flags);
        if (codes.Length >= LongCodes)
            output.WriteVarint(codes.Length);
        output.Write(text);
        output.Write(codes);
    }
}
