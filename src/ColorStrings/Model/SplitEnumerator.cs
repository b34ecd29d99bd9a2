namespace ColorStrings;

/// <summary>Enumerates the parts between delimiters without allocating. An edit to the string spoils it.</summary>
public ref struct SplitEnumerator
{
    private readonly ColorString _source;
    private readonly ReadOnlySpan<char> _delimiter;
    private readonly bool _byLine;

    internal SplitEnumerator(ColorString source, ReadOnlySpan<char> delimiter, bool byLine = false)
    {
        _source = source;
        _delimiter = delimiter;
        _byLine = byLine;
    }

    /// <summary>The part reached.</summary>
    public readonly ColorSlice Current => new(_source, Extent);

    /// <summary>The delimiter after the part, in its own style; empty after the last.</summary>
    public readonly ColorSlice Delimiter => new(_source, new(Extent.End, Math.Min(Extent.EscapesEnd, _source.CharCount), Extent.End));

    /// <summary>The part, with the escapes of the delimiter after it.</summary>
    internal Extent Extent { get; private set; }

    /// <summary>Lets <c>foreach</c> use this enumerator.</summary>
    public readonly SplitEnumerator GetEnumerator() => this;

    /// <summary>Moves to the next part, if there is one.</summary>
    public bool MoveNext()
    {
        var chars = _source.Chars;
        int start = Extent.EscapesEnd;
        if (start > chars.Length)
            return false;

        int found = _delimiter.Length == 1 ? chars[start..].IndexOf(_delimiter[0]) : chars[start..].IndexOf(_delimiter);
        int carriageReturn = _byLine && found > 0 && chars[start + found - 1] == '\r' ? 1 : 0;
        Extent = found < 0
            ? _source.Whole with { Start = start }
            : new(start, start + found - carriageReturn, start + found + _delimiter.Length);
        return true;
    }
}
