using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>The first bad sequence in raw text, and the UTF-16 index where it starts. <c>default</c> is no fault.</summary>
internal readonly record struct ParseFault(AnsiFormatError Error, int Offset)
{
    public bool Exists => Error != AnsiFormatError.None;

    public void ThrowIfAny(ReadOnlySpan<char> raw, long? line = null, int offsetInLine = 0)
    {
        if (!Exists)
            return;
        _ = SequenceScanner.ScanAlone(raw, Offset, out int end, out _);
        throw new AnsiFormatException(Error, raw[Offset..end].ToString(), offsetInLine + Offset, line);
    }
}
