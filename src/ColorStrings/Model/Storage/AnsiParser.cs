using System.Runtime.CompilerServices;
using ColorStrings.Escapes;

namespace ColorStrings.Storage;

/// <summary>Reads raw text into a <see cref="ColorString"/>, skipping what is broken and noting the first fault.</summary>
internal ref struct AnsiParser : ITokenSink<char>
{
    public const int LongInput = 1 << 15;

    private static readonly SpanCache<string> Escapes = new(sequence => sequence);

    private readonly ref MarkList _marks;
    private TextCopier<char> _text;
    private ParseFault _fault;

    private AnsiParser(ref TextStorage target, int length)
    {
        _marks = ref target.Marks;
        _text = new(target.Runes.Reserve(length));
    }

    /// <summary>Fills an empty string. Marks that it already has, at index 0, give the state to start from.</summary>
    public static ParseFault Parse(ReadOnlySpan<char> raw, ref TextStorage target, bool hasNoSurrogates)
    {
        // Mended first: halves of a pair on either side of an escape must not meet.
        bool hasSurrogates = !hasNoSurrogates && Utf16.IndexOfSurrogate(raw) >= 0;
        if (hasSurrogates && Utf16.IndexOfLoneSurrogate(raw) >= 0)
        {
            char[] mended = raw.ToArray();
            Utf16.ReplaceLoneSurrogates(mended);
            raw = mended;
        }

        bool isNew = target.Marks.Capacity == 0;
        int textRoom = isNew ? ReserveMarks(raw, ref target.Marks) : raw.Length;
        var parser = new AnsiParser(ref target, textRoom);
        AnsiScanner.Scan(raw, ref parser);
        target.Runes.Commit(parser._text.Length, hasSurrogates);
        return parser._fault;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnText(ReadOnlySpan<char> input, int start, int end) => _text.OnText(input, start, end);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnSequence(AnsiTokenKind kind, ReadOnlySpan<char> sequence, int offset)
    {
        var error =
            kind == AnsiTokenKind.Sgr ? ReadSgr(ref _marks, _text.Length, sequence) : ReadOther(ref _marks, _text.Length, kind, sequence);
        if (error != AnsiFormatError.None && !_fault.Exists)
            _fault = new(error, offset);
    }

    /// <summary>Makes room for the marks, and returns the room that the text needs.</summary>
    private static int ReserveMarks(ReadOnlySpan<char> raw, ref MarkList marks)
    {
        if (raw.Length < LongInput)
        {
            marks.Reserve(raw.Count(Controls.Escape));
            return raw.Length;
        }

        // The guesses above overshoot, which in a long text is worth a pass to avoid.
        var needs = default(Needs);
        AnsiScanner.Scan(raw, ref needs);
        marks.Reserve(needs.Entries);
        return needs.Chars;
    }

    private static AnsiFormatError ReadSgr(ref MarkList marks, int index, ReadOnlySpan<char> sequence)
    {
        var error = SgrReader.Read(sequence[2..^1], out var change);
        marks.Type(index, change.Fields, change.Values);
        return error;
    }

    private static AnsiFormatError ReadOther(ref MarkList marks, int index, AnsiTokenKind kind, ReadOnlySpan<char> sequence)
    {
        switch (kind)
        {
            case AnsiTokenKind.Other:
                // grep and gcc follow every code with this one.
                marks.AddEscape(index, sequence is "\e[K" ? "\e[K" : Escapes.Get(sequence));
                return AnsiFormatError.None;
            case AnsiTokenKind.Link:
                var change = Osc8.Read(sequence);
                marks.Type(index, change.Fields, change.Values);
                return AnsiFormatError.None;
            default:
                return kind == AnsiTokenKind.Malformed ? AnsiFormatError.NotANumber : AnsiFormatError.Unfinished;
        }
    }

    private struct Needs : ITokenSink<char>
    {
        public int Chars;
        public int Entries;

        private bool _isOpen;

        public void OnText(ReadOnlySpan<char> input, int start, int end)
        {
            Chars += end - start;
            _isOpen &= start == end;
        }

        public void OnSequence(AnsiTokenKind kind, ReadOnlySpan<char> sequence, int offset)
        {
            Entries += _isOpen ? 0 : 1;
            _isOpen = kind != AnsiTokenKind.Other;
        }
    }
}
