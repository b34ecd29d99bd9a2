using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using ColorStrings.Escapes;

namespace ColorStrings.Streaming;

/// <summary>A line of the input, or one part of a very long line, as valid UTF-8 with no line ending. Valid until the next.</summary>
internal readonly ref struct RawLine(ReadOnlySpan<byte> bytes, LineEnding ending, bool isWhole)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public LineEnding Ending => ending;

    public bool IsWhole => isWhole;
}

/// <summary>Cuts a stream into lines, and mends or refuses what cannot be parsed as it is, whatever chunks it came in.</summary>
/// <param name="options">How to read.</param>
/// <param name="cutsLongLines">Whether a very long line comes in parts, and so needs neither a limit nor memory for all of it.</param>
internal sealed class LineSource(ColorLineOptions options, bool cutsLongLines)
{
    /// <summary>A wrong guess at the encoding shows by the second line.</summary>
    public const int DoubtfulLines = 2;

    private const int MostExamined = 1 << 20;

    private readonly LineBuffer _buffer = new(endsAtCr: options.Newline == LineEnding.Cr);
    private LineCutter _cutter;
    private long _nextSizeCheck = Limits.SequenceLength;

    // The bytes at the start of the buffer that have been looked at together, and what was found.
    private int _examined;
    private bool _areOrdinary;

    private bool _isInsideLine;
    private bool _reportedInvalidBytes;
    private bool _reportedLongLink;

    /// <summary>Where the stream is written, as UTF-8.</summary>
    public LineBuffer Buffer => _buffer;

    /// <summary>Whether the bytes are taken for UTF-8 with no mark or option to say so.</summary>
    public bool GuessedUtf8 { get; set; }

    public bool IsComplete { get; set; }

    public bool KeepsLongLinks { get; set; } = options.IsInMemory;

    /// <summary>The number of the line last taken, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>How many bytes have been taken or passed over.</summary>
    public long Offset { get; private set; }

    public bool EndsInsideSequence => LineCutter.StartOfUnfinished(_buffer.Unread) < _buffer.Unread.Length;

    /// <summary>The next line, or false if none has ended yet.</summary>
    /// <param name="line">The line.</param>
    /// <param name="isRecorded">Whether it is a recording's JSON, which is taken whole and as it is.</param>
    public bool TryTake(out RawLine line, bool isRecorded = false)
    {
        line = default;
        int length = _buffer.FirstLineLength(IsComplete);
        int partLength = cutsLongLines && !isRecorded ? LengthOfPart(length) : 0;
        if (length == 0 && partLength == 0)
        {
            RefuseEndlessLine();
            return false;
        }

        bool startsLine = !_isInsideLine;
        bool startsStream = Number == 0;
        _isInsideLine = partLength > 0;
        bool isOrdinary = _areOrdinary && _examined > 0;
        if (startsLine)
            Number++;

        var bytes = Take(_isInsideLine ? partLength : length);
        if (startsStream && !options.IsInMemory && bytes.StartsWith(Encoding.UTF8.Preamble))
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        var ending = _isInsideLine ? LineEnding.None : EndingOf(bytes);
        bytes = bytes[..^ending.AsUtf8().Length];

        if (!isOrdinary)
        {
            CheckSize(bytes, Number);
            bytes = isRecorded ? Validated(bytes) : Rewritten(Validated(bytes));
        }
        line = new(bytes, ending, isWhole: startsLine && !_isInsideLine);
        return true;
    }

    /// <summary>The next whole lines, if none of them needs mending or a warning; or else nothing. They stay unread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> PeekOrdinaryLines()
    {
        if (_examined == 0)
            Examine();
        return _areOrdinary ? _buffer.Unread[.._examined] : [];
    }

    /// <summary>Passes over the first of the lines that <see cref="PeekOrdinaryLines"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SkipLine(int length)
    {
        Number++;
        Take(length);
    }

    /// <summary>Passes over some of the lines that <see cref="PeekOrdinaryLines"/> gave.</summary>
    public void Skip(ReadOnlySpan<byte> lines)
    {
        Number += lines.Count((byte)'\n');
        Take(lines.Length);
    }

    /// <summary>Moves all the lines that <see cref="PeekOrdinaryLines"/> gave to a source that has none left.</summary>
    public void HandOver(LineSource other)
    {
        other._examined = _examined;
        other._areOrdinary = true;
        other.Number = Number;

        Number += _buffer.Unread[.._examined].Count((byte)'\n');
        _buffer.MoveTo(other._buffer, _examined);
        CountAsTaken(_examined);
    }

    private static bool HasLineLongerThan(ReadOnlySpan<byte> lines, int most)
    {
        while (lines.Length > most)
        {
            int found = lines[..most].LastIndexOf((byte)'\n');
            if (found < 0)
                return true;
            lines = lines[(found + 1)..];
        }
        return false;
    }

    private static void CheckSize(ReadOnlySpan<byte> line, long number)
    {
        if (line.Length <= Limits.SequenceLength)
            return;
        foreach (var token in AnsiText.EnumerateTokens(line))
        {
            if (token.Kind != AnsiTokenKind.Text && token.Span.Length > Limits.SequenceLength)
                throw new InvalidDataException($"An escape sequence at line {number} is longer than the limit of 16 MiB.");
        }
        if (line.Length > Limits.LineLength && Encoding.UTF8.GetCharCount(line) > Limits.LineLength)
            throw new InvalidDataException($"The text at line {number} is longer than the limit of 64 Mi characters a line.");
    }

    private void Examine()
    {
        if (Number < DoubtfulLines || options is not { Strict: false, Literal: false, Unescape: false, Newline: LineEnding.Lf })
            return;

        _examined = _buffer.WholeLinesLength(MostExamined);
        var lines = _buffer.Unread[.._examined];
        _areOrdinary = Utf8.IsValid(lines) && (KeepsLongLinks || !HasLineLongerThan(lines, Limits.LinkLength));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Take(int length)
    {
        CountAsTaken(length);
        return _buffer.Take(length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountAsTaken(int length)
    {
        Offset += length;
        _examined = Math.Max(_examined - length, 0);
        _nextSizeCheck = Limits.SequenceLength;
    }

    /// <summary>The length of the first part of a line that is too long to be taken whole, or 0.</summary>
    private int LengthOfPart(int lineLength)
    {
        var line = lineLength > 0 ? _buffer.Unread[..lineLength] : _buffer.Unread;
        return _cutter.FirstPartLength(line, hasEnded: lineLength > 0);
    }

    // An endless line is refused as it grows. Its last bytes may yet turn out to be part of a character or of the ending.
    private void RefuseEndlessLine()
    {
        if (_buffer.Unread.Length <= _nextSizeCheck)
            return;
        CheckSize(_buffer.Unread[..^4], _isInsideLine ? Number : Number + 1);
        _nextSizeCheck = _buffer.Unread.Length * 5L / 4;
    }

    private LineEnding EndingOf(ReadOnlySpan<byte> line) => line switch
    {
        [.., (byte)'\r', (byte)'\n'] => LineEnding.CrLf,
        [.., (byte)'\n'] => LineEnding.Lf,
        [.., (byte)'\r'] when options.Newline == LineEnding.Cr => LineEnding.Cr,
        _ => LineEnding.None,
    };

    private Span<byte> Validated(Span<byte> bytes)
    {
        bool looksMisread = Number <= DoubtfulLines && GuessedUtf8 && EncodingDetector.LooksMisread(bytes);
        if (Utf8.IsValid(bytes) && !looksMisread)
            return bytes;

        if (options.Strict)
        {
            Utf8.ToUtf16(bytes, new char[bytes.Length], out _, out int offset, replaceInvalidSequences: false);
            throw new DecoderFallbackException($"Bytes at line {Number}, offset {offset} are not valid in the encoding.");
        }

        if (!_reportedInvalidBytes)
            options.OnInvalidBytes?.Invoke(Number);
        _reportedInvalidBytes = true;
        return Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes));
    }

    private Span<byte> Rewritten(Span<byte> bytes)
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
            options.OnLinkDropped?.Invoke(Number);
        }
        return shorter;
    }
}
