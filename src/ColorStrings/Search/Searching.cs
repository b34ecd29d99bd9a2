using System.Collections.Immutable;
using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace ColorStrings;

/// <summary>Where a match lies, in runes.</summary>
/// <param name="Position">The position of its first rune.</param>
/// <param name="Length">The number of runes.</param>
public readonly record struct TextMatch(int Position, int Length);

/// <summary>Searches the visible text of a <see cref="ColorString"/>, across colour changes. Results count runes.</summary>
/// <example>
/// <code>
/// var line = ColorString.Parse("🚀 \e[31mdisk\e[0m full");
/// line.IndexOf("k f");                // 5
/// line.FindAll(new Regex("l+"))[0];   // Position 9, Length 2
/// </code>
/// </example>
public static class Searching
{
    private static readonly ConditionalWeakTable<Regex, Regex> EndAnchored = [];

    /// <summary>The position, in runes, of the first <paramref name="value"/>; or -1.</summary>
    /// <param name="text">The text to search.</param>
    /// <param name="value">The literal text to find.</param>
    /// <param name="start">Where to start, in runes from 0.</param>
    /// <param name="comparison">How to compare.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="start"/> is outside the text.</exception>
    [Pure]
    public static int IndexOf(this ColorString text, string value, int start = 0, StringComparison comparison = StringComparison.Ordinal)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(value);
        return Matcher.First(text, value, text.IndexAt(start), comparison) is { } match ? text.PositionOf(match.Start) : -1;
    }

    /// <summary>The position, in runes, of the first <paramref name="value"/>; or -1.</summary>
    [Pure]
    public static int IndexOf(this ColorString text, string value, StringComparison comparison) => text.IndexOf(value, 0, comparison);

    /// <summary>The position, in runes, of the first match; or -1.</summary>
    /// <param name="text">The text to search.</param>
    /// <param name="pattern">What to find.</param>
    /// <param name="start">Where to start, in runes from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="start"/> is outside the text.</exception>
    [Pure]
    public static int IndexOf(this ColorString text, Regex pattern, int start = 0)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(pattern);
        int from = text.IndexAt(start);
        int first = -1;
        foreach (var match in pattern.EnumerateMatches(text.AsSpan(), pattern.RightToLeft ? text.AsSpan().Length : from))
        {
            if (match.Index < from || !Matcher.Counts(text, match.Index, match.Length))
                continue;
            first = text.PositionOf(Matcher.Snap(text, match.Index, match.Length).Start);
            if (!pattern.RightToLeft)
                break;
        }
        return first;
    }

    /// <summary>The position, in runes, of the last <paramref name="value"/>; or -1.</summary>
    [Pure]
    public static int LastIndexOf(this ColorString text, string value, StringComparison comparison = StringComparison.Ordinal)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.LastIndexOf(value, text.Length, comparison);
    }

    /// <summary>The position, in runes, of the last <paramref name="value"/> that does not pass a given rune; or -1.</summary>
    /// <param name="text">The text to search.</param>
    /// <param name="value">The literal text to find.</param>
    /// <param name="start">The rune from which to search backwards, as on a string: the last that a match may hold.</param>
    /// <param name="comparison">How to compare.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="start"/> is outside the text.</exception>
    [Pure]
    public static int LastIndexOf(this ColorString text, string value, int start, StringComparison comparison = StringComparison.Ordinal)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(value);
        Argument.InRange(start, text.Length);
        int end = text.IndexAt(Math.Min(start + 1, text.Length));
        int found = text.AsSpan()[..end].LastIndexOf(value, comparison);
        return found < 0 ? -1 : text.PositionOf(Matcher.Snap(text, found, length: 0).Start);
    }

    /// <summary>The position, in runes, of the last match that <see cref="FindAll(ColorString, Regex)"/> gives; or -1.</summary>
    [Pure]
    public static int LastIndexOf(this ColorString text, Regex pattern)
    {
        using var matches = Matcher.All(text, pattern);
        return matches.Extents is [.., var last] ? text.PositionOf(last.Start) : -1;
    }

    /// <summary>Whether the text holds <paramref name="value"/>.</summary>
    [Pure]
    public static bool Contains(this ColorString text, string value, StringComparison comparison = StringComparison.Ordinal) =>
        text.IndexOf(value, 0, comparison) >= 0;

    /// <summary>Whether the pattern matches anywhere.</summary>
    [Pure]
    public static bool Contains(this ColorString text, Regex pattern) => text.IndexOf(pattern) >= 0;

    /// <summary>Whether the text starts with <paramref name="value"/>.</summary>
    [Pure]
    public static bool StartsWith(this ColorString text, string value, StringComparison comparison = StringComparison.Ordinal)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(value);
        return text.AsSpan().StartsWith(value, comparison);
    }

    /// <summary>Whether the pattern matches at the start.</summary>
    [Pure]
    public static bool StartsWith(this ColorString text, Regex pattern) => text.IndexOf(pattern) == 0;

    /// <summary>Whether the text ends with <paramref name="value"/>.</summary>
    [Pure]
    public static bool EndsWith(this ColorString text, string value, StringComparison comparison = StringComparison.Ordinal)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(value);
        return text.AsSpan().EndsWith(value, comparison);
    }

    /// <summary>Whether some match of the pattern reaches the end.</summary>
    [Pure]
    public static bool EndsWith(this ColorString text, Regex pattern)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(pattern);

        // The line feed ends a trailing # comment, and (?x) keeps it from being matched.
        var anchored = EndAnchored.GetValue(pattern, regex => new($"(?:{regex}(?x)\n)\\z", regex.Options, regex.MatchTimeout));
        return anchored.IsMatch(text.AsSpan());
    }

    /// <summary>Every <paramref name="value"/>, from left to right and without overlaps.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    [Pure]
    public static ImmutableArray<TextMatch> FindAll(
        this ColorString text, string value, StringComparison comparison = StringComparison.Ordinal) =>
        InRunes(text, Matcher.All(text, value, comparison));

    /// <summary>Every match, from left to right.</summary>
    [Pure]
    public static ImmutableArray<TextMatch> FindAll(this ColorString text, Regex pattern) => InRunes(text, Matcher.All(text, pattern));

    /// <summary>Splits at each match into new, self-contained parts. Empty parts are kept, and captures are not.</summary>
    [Pure]
    public static ImmutableArray<SplitPart> Split(this ColorString text, Regex delimiter)
    {
        using var matches = Matcher.All(text, delimiter);
        var parts = new PartList(text);
        int start = 0;
        foreach (var match in matches.Extents)
        {
            parts.Add(new(start, match.Start, match.End));
            start = match.End;
        }
        parts.Add(text.Whole with { Start = start });
        return parts.Build();
    }

    private static ImmutableArray<TextMatch> InRunes(ColorString text, MatchList found)
    {
        using var matches = found;
        var inRunes = ImmutableArray.CreateBuilder<TextMatch>(matches.Extents.Length);
        foreach (var match in matches.Extents)
        {
            int position = text.PositionOf(match.Start);
            inRunes.Add(new(position, text.PositionOf(match.End) - position));
        }
        return inRunes.MoveToImmutable();
    }
}
