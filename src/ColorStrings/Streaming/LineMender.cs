using System.Text;
using System.Text.Unicode;

namespace ColorStrings.Streaming;

/// <summary>Mends or refuses the lines of one stream that cannot be parsed as they are, and reports each kind of fault once.</summary>
internal sealed class LineMender(ColorLineOptions options)
{
    private bool _reportedInvalidBytes;
    private bool _reportedLongLink;

    /// <summary>Whether the bytes are taken for UTF-8 with no mark or option to say so.</summary>
    public bool GuessedUtf8 { get; set; }

    public bool KeepsLongLinks { get; set; }

    public Span<byte> Validated(Span<byte> bytes, long number)
    {
        bool looksMisread = number <= LineSource.DoubtfulLines && GuessedUtf8 && EncodingDetector.LooksMisread(bytes);
        if (Utf8.IsValid(bytes) && !looksMisread)
            return bytes;

        if (options.Strict)
        {
            Utf8.ToUtf16(bytes, new char[bytes.Length], out _, out int offset, replaceInvalidSequences: false);
            throw new DecoderFallbackException($"Bytes at line {number}, offset {offset} are not valid in the encoding.");
        }

        if (!_reportedInvalidBytes)
            options.OnInvalidBytes?.Invoke(number);
        _reportedInvalidBytes = true;
        return Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes));
    }

    /// <summary>A line with its spelled-out escapes restored, if that is asked for, and with no link that is too long.</summary>
    public Span<byte> Rewritten(Span<byte> bytes, long number)
    {
        if (options.Literal)
            return bytes;
        if (options.Unescape)
            bytes = SpelledEscapes.Restore(bytes);
        if (bytes.Length <= Limits.LinkLength || KeepsLongLinks)
            return bytes;

        var shorter = LongLinks.Drop(bytes);
        if (shorter.Length < bytes.Length && !_reportedLongLink)
        {
            _reportedLongLink = true;
            options.OnLinkDropped?.Invoke(number);
        }
        return shorter;
    }
}
