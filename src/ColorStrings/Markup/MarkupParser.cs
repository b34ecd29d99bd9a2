using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>Receives what <see cref="MarkupParser"/> finds.</summary>
internal interface IMarkupSink
{
    void OnText(ReadOnlySpan<char> text, in TextStyle style);

    void OnHole(Hole hole, in TextStyle style);
}

/// <summary>The one markup engine. It returns a fault rather than throwing it, so that validating is cheap.</summary>
internal ref struct MarkupParser
{
    private const int DeepestNesting = 256;
    private const int UsualNesting = 4;
    private const int LongestQuotedTag = 1 << 16;

    private readonly ReadOnlySpan<char> _markup;
    private readonly MarkupSyntax _syntax;
    private readonly TagReader _reader;
    private readonly HoleMarks _holes;
    private TextStyle _style;
    private OuterStyles _outer;
    private TextStyle[]? _deeper;
    private int _depth;
    private MarkupException? _fault;

    private MarkupParser(ReadOnlySpan<char> markup, MarkupSyntax syntax, HoleMarks holes)
    {
        _markup = markup;
        _syntax = syntax;
        _reader = syntax.Reader;
        _holes = holes;
    }

    public static MarkupException? Parse<TSink>(string markup, MarkupSyntax? syntax, HoleMarks holes, ref TSink sink)
        where TSink : struct, IMarkupSink
    {
        ArgumentNullException.ThrowIfNull(markup);
        var parser = new MarkupParser(markup, syntax ?? MarkupSyntax.Default, holes);
        parser.Run(ref sink);
        return parser._fault;
    }

    // Delimiters are a character or two, where a loop beats a vectorised call.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsAt(int index, string delimiter)
    {
        foreach (char c in delimiter)
        {
            if ((uint)index >= (uint)_markup.Length || _markup[index++] != c)
                return false;
        }
        return true;
    }

    private void Run<TSink>(ref TSink sink) where TSink : struct, IMarkupSink
    {
        for (int index = 0; index < _markup.Length && _fault is null;)
        {
            int found = _markup[index..].IndexOfAny(_reader.Stops);
            int stop = found < 0 ? _markup.Length : index + found;
            if (stop > index)
                sink.OnText(_markup[index..stop], _style);
            index = found < 0 ? stop : ReadSpecial(stop, ref sink);
        }
    }

    private int ReadSpecial<TSink>(int index, ref TSink sink) where TSink : struct, IMarkupSink
    {
        if (IsAt(index, _syntax.EndTag))
            return End(index);

        var (start, length, end) = ReadLiteral(index);
        if (length == 0 && _markup[index] == _holes.Open && Hole.Read(_markup, index, _holes, out end) is { } hole)
        {
            if (Math.Abs((long)hole.Alignment) > Limits.Columns)
                _fault = new("An alignment is over the limit of a million columns", index);
            else
                sink.OnHole(hole, _style);
            return end;
        }
        if (length == 0 && IsAt(index, _syntax.Open) && ReadTag(index) is > 0 and var afterTag)
            return afterTag;

        sink.OnText(length == 0 ? _markup.Slice(index, 1) : _markup.Slice(start, length), _style);
        return length == 0 ? index + 1 : end;
    }

    /// <summary>The text that an escape here stands for, and where the escape ends; a length of 0 if there is none.</summary>
    private readonly (int Start, int Length, int End) ReadLiteral(int index)
    {
        var (open, close) = (_syntax.Open, _syntax.Close);
        bool opens = IsAt(index, open);
        int inside = index + open.Length;
        if (_syntax.Escape == MarkupEscape.Doubling && (opens ? open : close) is var delimiter
            && IsAt(index, delimiter) && IsAt(index + delimiter.Length, delimiter))
        {
            return (index, delimiter.Length, index + 2 * delimiter.Length);
        }

        if (opens)
            return IsAt(inside + 1, close) && _reader.Quotable.Contains(_markup[inside]) ? (inside, 1, inside + 1 + close.Length) : default;
        if (_syntax.Escape == MarkupEscape.Backslash && _markup[index] == '\\' && IsAt(index + 1, open))
            return (index + 1, open.Length, inside + 1);
        return _holes == HoleMarks.Braces && _markup[index..] is ['{', '{', ..] or ['}', '}', ..] ? (index, 1, index + 2) : default;
    }

    /// <summary>Applies the tag that opens here and returns its end, or 0 if it is text.</summary>
    private int ReadTag(int index)
    {
        int start = index + _syntax.Open.Length, end = EndOfBody(start);
        var tag = end < 0 ? null : _reader.Read(_markup[start..end]);
        if (tag is not { UnknownWord: null })
        {
            if (!_syntax.UnknownTagsAreText)
                _fault = Refusal(tag, index, start);
            return 0;
        }

        if (_syntax.Nests)
            Push(index);
        _style = _style.With(tag.Change.Fields, tag.Change.Values);
        return end + _syntax.Close.Length;
    }

    private readonly MarkupException Refusal(Tag? tag, int index, int start)
    {
        if (tag?.UnknownWord is not { } word)
            return new($"A tag has no closing {Controls.Quote(_syntax.Close)}", index, "; escape a literal delimiter, or quote a link");
        return _holes != HoleMarks.None && word.Contains(_holes.Open)
            ? new("An argument is used as a style", index, "; in a tag, only a link may hold one")
            : MarkupException.Unknown(word, start + tag.UnknownAt, tag.NeedsColor, _syntax);
    }

    // Stopping at the next opening delimiter keeps a text full of them linear.
    private readonly int EndOfBody(int start)
    {
        var (open, close) = (_syntax.Open, _syntax.Close);
        var markup = _markup;
        bool quoted = false;
        for (int index = start; (uint)index < (uint)markup.Length; index++)
        {
            char c = markup[index];
            if (c == '"' && (quoted || markup[index - 1] is '=' or '"'))
                quoted = !quoted;
            else if (c == close[0] && !quoted && IsAt(index, close))
                return index;
            else if (c == open[0] && !quoted && IsAt(index, open))
                return -1;
            else if (quoted && index - start > LongestQuotedTag)
                return -1;
        }
        return -1;
    }

    private void Push(int index)
    {
        if (_depth == DeepestNesting)
            _fault = new($"Tags nest more than {DeepestNesting} deep", index);
        else if (_depth < UsualNesting)
            _outer[_depth++] = _style;
        else
            (_deeper ??= new TextStyle[DeepestNesting])[_depth++] = _style;
    }

    private int End(int index)
    {
        if (_depth > 0)
            _style = --_depth < UsualNesting ? _outer[_depth] : _deeper![_depth];
        else if (_syntax.Nests && !_syntax.UnknownTagsAreText)
            _fault = new($"{Controls.Quote(_syntax.EndTag)} has no tag to end", index);
        else
            _style = default;
        return index + _syntax.EndTag.Length;
    }

    [InlineArray(UsualNesting)]
    private struct OuterStyles
    {
        private TextStyle _first;
    }
}
