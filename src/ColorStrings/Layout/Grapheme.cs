using System.Collections;

namespace ColorStrings;

/// <summary>What a person sees as one character.</summary>
/// <param name="Position">The position of its first rune.</param>
/// <param name="Length">The number of runes.</param>
/// <param name="Width">The cells it takes; for a tab, up to its stop.</param>
public readonly record struct Grapheme(int Position, int Length, int Width);

/// <summary>Enumerates graphemes; <c>foreach</c> allocates nothing. An edit to the string spoils it.</summary>
public struct GraphemeEnumerator : IEnumerable<Grapheme>, IEnumerator<Grapheme>
{
    private readonly ColorString? _source;
    private readonly WidthOptions _options;
    private int _index;
    private int _column;

    internal GraphemeEnumerator(ColorString? source, WidthOptions options)
    {
        _source = source;
        _options = options;
    }

    /// <summary>The grapheme reached.</summary>
    public Grapheme Current { get; private set; }

    readonly object IEnumerator.Current => Current;

    /// <summary>Lets <c>foreach</c> use this enumerator.</summary>
    public readonly GraphemeEnumerator GetEnumerator() => this;

    /// <summary>Moves to the next grapheme, if there is one.</summary>
    public bool MoveNext()
    {
        if (_source is null || _index >= _source.AsSpan().Length)
            return false;

        var (length, width) = Cells.At(_source.AsSpan(), _index, _column, _options);
        var cluster = _source.AsSpan().Slice(_index, length);
        Current = new(Current.Position + Current.Length, length == 1 ? 1 : Utf16.CountRunes(cluster), width);
        _index += length;
        _column = cluster[^1] == '\n' ? 0 : _column + width;
        return true;
    }

    readonly IEnumerator<Grapheme> IEnumerable<Grapheme>.GetEnumerator() => this;

    readonly IEnumerator IEnumerable.GetEnumerator() => this;

    void IEnumerator.Reset() => this = new(_source, _options);

    readonly void IDisposable.Dispose()
    {
    }
}
