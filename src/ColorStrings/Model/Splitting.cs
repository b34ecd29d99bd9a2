using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>One part of a split.</summary>
/// <param name="Value">The part, self-contained.</param>
/// <param name="Position">Where it starts in the whole, in runes.</param>
public readonly record struct SplitPart(ColorString Value, int Position);

/// <summary>A stretch of a <see cref="ColorString"/>, in runes.</summary>
/// <param name="Position">The position of its first rune.</param>
/// <param name="Length">The number of runes.</param>
public readonly record struct RuneRange(int Position, int Length)
{
    /// <summary>The position after its last rune.</summary>
    public int End => Position + Length;
}

/// <summary>Enumerates where the parts between delimiters lie, without allocating. An edit to the string spoils it.</summary>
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
    public readonly RuneRange Current => _source.RangeOf(Extent.Start, Extent.End);

    /// <summary>The part, with the escapes of the delimiter after it.</summary>
    internal Extent Extent { get; private set; }

    /// <summary>The delimiter after the part; empty after the last.</summary>
    internal readonly ReadOnlySpan<char> Delimiter => _source.Chars[Extent.End..Math.Min(Extent.EscapesEnd, _source.CharCount)];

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
        Extent = found < 0 ? _source.Whole with { Start = start } : new(start, start + found - carriageReturn, start + found + _delimiter.Length);
        return true;
    }
}

/// <summary>Splits a <see cref="ColorString"/> into self-contained parts. Empty parts are kept.</summary>
public static class Splitting
{
    /// <summary>Splits at each <paramref name="delimiter"/> in the visible text. An escape anchored to one stays with the part before.</summary>
    /// <exception cref="ArgumentException">The delimiter is empty, or holds half of a surrogate pair.</exception>
    public static ImmutableArray<SplitPart> Split(this ColorString text, string delimiter) => Parts(text, text.EnumerateSplit(delimiter));

    /// <inheritdoc cref="Split(ColorString, string)"/>
    public static ImmutableArray<SplitPart> Split(this ColorString text, char delimiter) => text.Split(delimiter.ToString());

    /// <summary>Splits at each LF or CRLF. Text that ends with one has an empty last part.</summary>
    public static ImmutableArray<SplitPart> SplitLines(this ColorString text) => Parts(text, text.Lines());

    /// <summary>Splits wherever the style changes.</summary>
    public static ImmutableArray<SplitPart> SplitByStyle(this ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var parts = new PartList(text);
        foreach (var run in text.EnumerateRuns())
            parts.Add(text.ExtentOf(run.Position, run.Length));
        return parts.Build();
    }

    /// <summary>Enumerates where the parts of <see cref="Split(ColorString, string)"/> lie, without making them.</summary>
    /// <exception cref="ArgumentException">The delimiter is empty, or holds half of a surrogate pair.</exception>
    public static SplitEnumerator EnumerateSplit(this ColorString text, string delimiter)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new(text, CheckedLiteral(delimiter));
    }

    internal static SplitEnumerator Lines(this ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new(text, "\n", byLine: true);
    }

    internal static string CheckedLiteral(string value, [CallerArgumentExpression(nameof(value))] string? name = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(value, name);
        return char.IsLowSurrogate(value[0]) || char.IsHighSurrogate(value[^1])
            ? throw new ArgumentException("Half of a surrogate pair would cut a rune in two.", name)
            : value;
    }

    private static ImmutableArray<SplitPart> Parts(ColorString text, SplitEnumerator extents)
    {
        var parts = new PartList(text);
        while (extents.MoveNext())
            parts.Add(extents.Extent);
        return parts.Build();
    }
}

/// <summary>Gathers the pieces of one string, from left to right.</summary>
internal struct PartList(ColorString source)
{
    private readonly ImmutableArray<SplitPart>.Builder _parts = ImmutableArray.CreateBuilder<SplitPart>();
    private int _hint;

    public void Add(Extent extent) => _parts.Add(new(source.Piece(extent, ref _hint), source.Runes.PositionOf(extent.Start)));

    public readonly ImmutableArray<SplitPart> Build() => _parts.DrainToImmutable();
}
