using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>Enumerates the parts between delimiters without allocating. An edit to the string spoils it.</summary>
public ref struct SplitEnumerator
{
    private readonly ColorString _source;
    private readonly ReadOnlySpan<char> _delimiter;
    private readonly bool _byLine;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SplitEnumerator(ColorString source, ReadOnlySpan<char> delimiter, bool byLine = false)
    {
        _source = source;
        _delimiter = delimiter;
        _byLine = byLine;
    }

    /// <summary>The part reached.</summary>
    public readonly ColorSlice Current => new(_source, Extent);

    /// <summary>The delimiter after the part, in its own style; empty after the last.</summary>
    public readonly ColorSlice Delimiter =>
        new(_source, new Extent(Extent.End, Math.Min(Extent.EscapesEnd, _source.AsSpan().Length)).WithoutEscapes);

    /// <summary>The part, with the escapes of the delimiter after it.</summary>
    internal Extent Extent { get; private set; }

    /// <summary>Lets <c>foreach</c> use this enumerator.</summary>
    public readonly SplitEnumerator GetEnumerator() => this;

    internal readonly int CountAllParts() => _source.AsSpan().Count(_delimiter) + 1;

    /// <summary>Moves to the next part, if there is one.</summary>
    public bool MoveNext()
    {
        var chars = _source.AsSpan();
        int start = Extent.EscapesEnd;
        if (start > chars.Length)
            return false;

        Extent = _byLine ? _source.LineAt(start) : PartAt(chars, start);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Extent PartAt(ReadOnlySpan<char> chars, int start)
    {
        int found = _delimiter.Length == 1 ? chars[start..].IndexOf(_delimiter[0]) : chars[start..].IndexOf(_delimiter);
        return found < 0 ? new(start, chars.Length, chars.Length + 1) : new(start, start + found, start + found + _delimiter.Length);
    }
}
