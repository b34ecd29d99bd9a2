using ColorStrings.Escapes;

namespace ColorStrings.Streaming;

/// <summary>
/// Cuts a very long line, such as hours of progress frames, into parts that can be played one by one. A cut depends only on the line's
/// content, and never falls inside a character or a sequence.
/// </summary>
internal struct LineCutter
{
    public const int PartLength = 1 << 20;

    // Room for the line's own ending, which must stay whole.
    private const int Margin = 2;

    // For a sequence that is longer than a part, and whose end has yet to arrive.
    private SequenceScanner _longSequence;
    private bool _isInLongSequence;

    /// <summary>The length of the first part, or 0 if the line needs no cut or more of it must arrive first.</summary>
    public int FirstPartLength(ReadOnlySpan<byte> line, bool hasEnded)
    {
        if (line.Length <= PartLength + Margin)
            return 0;

        if (!_isInLongSequence)
        {
            int length = StartOfUnfinished(line[..NaturalCut(line)]);
            if (length > 0)
                return length;
        }

        _isInLongSequence = _longSequence.Scan(line, out int sequenceLength) == AnsiTokenKind.Unfinished && !hasEnded;
        if (_isInLongSequence)
            return 0;
        _longSequence = default;
        return sequenceLength < line.Length ? sequenceLength : 0;
    }

    /// <summary>
    /// The length of a line up to where its latest frame starts, or 0 if there is too little before that to matter. A line that has not
    /// ended is played on a copy of the screen at each look, so this keeps a look cheap however long a progress bar has run.
    /// </summary>
    public static int LengthOfEarlierFrames(ReadOnlySpan<byte> line)
    {
        const int Searched = 2048;
        if (line.Length < 2 * Searched)
            return 0;

        int first = line.Length - Searched;
        int found = line[first..].LastIndexOf((byte)'\r');
        if (found < 0)
            found = LastIndexOfMoveOrErase(line[first..]);
        return found < 0 ? 0 : StartOfUnfinished(line[..(first + found)]);
    }

    /// <summary>The length of the input without a sequence that it ends inside.</summary>
    public static int StartOfUnfinished(ReadOnlySpan<byte> input)
    {
        foreach (var token in AnsiText.EnumerateTokens(input))
        {
            if (token.Kind == AnsiTokenKind.Unfinished)
                return token.Offset;
        }
        return input.Length;
    }

    private static int LastIndexOfMoveOrErase(ReadOnlySpan<byte> text)
    {
        while (text.LastIndexOf((byte)Controls.Escape) is >= 0 and var found)
        {
            int end = SequenceScanner.EndOfSimpleCsi(text, found);
            if (end > 0 && SequenceScanner.KindOfSimpleCsi(text, end) == AnsiTokenKind.Other)
                return found;
            text = text[..found];
        }
        return -1;
    }

    // A grapheme, an overstrike or a spelled-out escape is least likely to lie across one of these.
    private static int NaturalCut(ReadOnlySpan<byte> line)
    {
        const int Earliest = PartLength / 2;
        foreach (byte boundary in "\r \e"u8)
        {
            int found = line[Earliest..PartLength].LastIndexOf(boundary);
            if (found >= 0)
                return Earliest + found;
        }

        int cut = PartLength;
        while (cut > PartLength - 4 && IsContinuation(line[cut]))
            cut--;
        return cut;
    }

    private static bool IsContinuation(byte unit) => (unit & 0xC0) == 0x80;
}
