using System.Collections.Immutable;
using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace ColorStrings;

/// <summary>What parts the fields of a line: some text, a pattern, or runs of blanks. Immutable.</summary>
/// <example>
/// <code>
/// var fields = FieldSeparator.Blanks.Split(ColorString.Parse("  42 \e[32mok\e[0m"));
/// fields[1].Join();   // "\e[32mok\e[0m"
/// </code>
/// </example>
public sealed class FieldSeparator
{
    private const string BlankCharacters = " \t";

    // With neither, it is blanks.
    private readonly string? _text;
    private readonly Regex? _pattern;

    private FieldSeparator(string? text, Regex? pattern)
    {
        _text = text;
        _pattern = pattern;
    }

    /// <summary>Runs of spaces and tabs, as in awk: those at either end of the line part nothing, so no field is empty.</summary>
    public static FieldSeparator Blanks { get; } = new(text: null, pattern: null);

    internal bool IsBlanks => _text is null && _pattern is null;

    /// <summary>Each occurrence of some visible text, as in cut. Empty fields are kept.</summary>
    /// <exception cref="ArgumentException"><paramref name="text"/> is empty, or holds half of a surrogate pair.</exception>
    public static FieldSeparator FromText(string text) => new(Splitting.CheckedLiteral(text), pattern: null);

    /// <summary>Each match in the visible text, unless it is empty. Empty fields are kept.</summary>
    /// <exception cref="ArgumentException"><paramref name="pattern"/> searches from right to left.</exception>
    public static FieldSeparator FromPattern(Regex pattern)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        if (pattern.RightToLeft)
            throw new ArgumentException("Fields are found from left to right.", nameof(pattern));
        return new(text: null, pattern);
    }

    /// <summary>The fields as new, self-contained strings. An escape anchored to a separator stays with the field before.</summary>
    [Pure]
    public ImmutableArray<ColorString> Split(ColorString line)
    {
        var fields = EnumerateFields(line);
        var source = line.Read();
        var pieces = ImmutableArray.CreateBuilder<ColorString>();
        while (fields.MoveNext())
            pieces.Add(source.Piece(fields.Current.Extent));
        return pieces.DrainToImmutable();
    }

    /// <summary>Enumerates the fields of <see cref="Split"/>, and the separators between them, without allocating.</summary>
    [Pure]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FieldEnumerator EnumerateFields(ColorString line)
    {
        ArgumentNullException.ThrowIfNull(line);
        int start = IsBlanks ? line.AsSpan().IndexOfAnyExcept(BlankCharacters) : 0;
        return new(line, this, start < 0 ? FieldEnumerator.NoField : start);
    }

    /// <summary>The first separator at or after an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Extent? Find(ColorString line, int start)
    {
        if (_text is null)
            return _pattern is null ? FindBlanks(line.AsSpan(), start) : FindMatch(line, _pattern, start);

        var rest = line.AsSpan()[start..];
        int offset = _text.Length == 1 ? rest.IndexOf(_text[0]) : rest.IndexOf(_text);
        return offset < 0 ? null : new(start + offset, start + offset + _text.Length);
    }

    private static Extent? FindBlanks(ReadOnlySpan<char> line, int start)
    {
        int offset = line[start..].IndexOfAny(BlankCharacters);
        if (offset < 0)
            return null;
        int first = start + offset;
        int length = line[first..].IndexOfAnyExcept(BlankCharacters);
        return new(first, length < 0 ? line.Length : first + length);
    }

    private static Extent? FindMatch(ColorString line, Regex pattern, int start)
    {
        foreach (var match in pattern.EnumerateMatches(line.AsSpan(), start))
        {
            var extent = Matcher.Snap(line, match.Index, match.Length);
            if (extent.Length > 0)
                return extent;
        }
        return null;
    }
}
