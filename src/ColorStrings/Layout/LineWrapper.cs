namespace ColorStrings;

/// <summary>Fills lines greedily, one a call.</summary>
internal ref struct LineWrapper
{
    private readonly int _width;
    private readonly WrapOptions _options;
    private readonly int _indentWidth;
    private readonly int _padWidth;
    private ColorCursor _source;
    private SplitEnumerator _paragraphs;
    private Extent _rest;
    private bool _started;

    public LineWrapper(ColorString source, int width, WrapOptions options)
    {
        var text = options.Alignment == Alignment.Left ? source : source.WithoutTabs(options.Widths);
        _width = Linewise.CheckedWidth(width);
        _options = options;
        _indentWidth = options.Indent?.MeasureWidth(options.Widths) ?? 0;
        _padWidth = options.Pad?.MeasureWidth(options.Widths) ?? 0;
        if (options.Indent?.AsSpan().Contains('\n') == true || options.Pad?.AsSpan().Contains('\n') == true)
            throw new ArgumentException("An indent or pad cannot hold a line feed.", nameof(options));
        if (width <= Math.Max(_indentWidth, _padWidth))
            throw NoRoom(width, "text");

        _paragraphs = text.Lines();
        _source = text.Read();
        NextParagraph();
    }

    public bool HasMore { get; private set; }

    public void AddLine(ColorBuilder target)
    {
        var prefix = _started ? _options.Pad : _options.Indent;
        int column = _started ? _padWidth : _indentWidth;
        var line = Take(column);
        int start = _rest.Start;
        if (line.End > line.Start)
        {
            _started = true;
            if (prefix is not null)
                target.Add(prefix);
            if (_options.Alignment != Alignment.Left)
                target.AddSpaces(_options.Alignment.Before(_width - column - Cells.Width(_source.TextOf(line), _options.Widths)), default);
        }
        if (line.Start > start)
            target.Add(ref _source, new(start, start, line.Start));

        bool endsParagraph = line.EscapesEnd == _rest.End;
        target.Add(ref _source, endsParagraph ? line with { EscapesEnd = _rest.EscapesEnd } : line);
        if (endsParagraph)
            NextParagraph();
        else
            _rest = _rest with { Start = line.EscapesEnd };
    }

    private void NextParagraph()
    {
        HasMore = _paragraphs.MoveNext();
        _rest = _paragraphs.Extent;
    }

    /// <summary>The next line's text. Its escapes reach to where the line after it starts.</summary>
    private readonly Extent Take(int column)
    {
        for (int start = _rest.Start; ;)
        {
            var text = _source.AllText[start.._rest.End];
            int limit = Cells.Fit(text, column, _width, _options.Widths).Length;
            if (limit == text.Length)
                return new(start, _rest.End);

            // Indentation that leaves no room for anything else cannot stay.
            int indentation = _options.KeepSpaces ? 0 : BreakRules.SkipSpaces(text, 0);
            if (BreakRules.IsSpaceAt(text, 0) && limit <= indentation)
            {
                start += Math.Max(indentation, 1);
                continue;
            }

            int end = BreakPoint(text, indentation, limit);
            return _options.KeepSpaces
                ? new(start, start + end)
                : new(start, start + BreakRules.TrimSpaces(text, end), start + BreakRules.SkipSpaces(text, end));
        }
    }

    private readonly int BreakPoint(ReadOnlySpan<char> text, int indentation, int limit)
    {
        if (_options.Mode != WrapMode.Hard && BreakRules.Last(text, indentation, limit) is > 0 and var last)
            return last;
        if (_options.Mode == WrapMode.WholeWords)
            return BreakRules.Next(text, limit);
        return limit > 0 ? limit : throw NoRoom(_width, Controls.Quote(text[..GraphemeBreaks.FirstLength(text)]));
    }

    private static ArgumentOutOfRangeException NoRoom(int width, string what) =>
        new(nameof(width), $"A width of {width} leaves no room for {what}.");
}
