using System.Text.RegularExpressions;

namespace ColorStrings;

/// <summary>
/// Replaces every match in one pass. A replacement starts from the style of the first rune it replaces, and all else keeps its look.
/// These methods edit the string and return it.
/// </summary>
/// <example>
/// <code>
/// var line = ColorString.Parse("\e[31mdisk full\e[0m");
/// line.Replace("full", "ok").Join();                      // "\e[31mdisk ok\e[0m"
/// line.Replace(new Regex(@"(\w+) (\w+)"), "$2 $1").Text;   // "ok disk"
/// </code>
/// </example>
public static class Replacing
{
    /// <summary>Edits the string: replaces every <paramref name="value"/> with literal text.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    public static ColorString Replace(
        this ColorString text, string value, string replacement, StringComparison comparison = StringComparison.Ordinal)
    {
        ArgumentNullException.ThrowIfNull(replacement);
        using var literal = Scratch.Rent();
        literal.Text.Edit().AddUntrusted(replacement, default);
        return text.Replace(value, literal.Text, comparison);
    }

    /// <summary>Edits the string: replaces every <paramref name="value"/> with coloured text.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    public static ColorString Replace(
        this ColorString text, string value, ColorString replacement, StringComparison comparison = StringComparison.Ordinal)
    {
        using var matches = Matcher.All(text, value, comparison);
        using var template = Replacement.Read(replacement, pattern: null);
        return ReplaceExtents(text, matches.Extents, template);
    }

    /// <summary>
    /// Edits the string: replaces every match. <c>$1</c>, <c>${name}</c> and .NET's other substitutions keep their own styles.
    /// </summary>
    /// <exception cref="RegexMatchTimeoutException">The pattern ran out of time. Nothing has changed.</exception>
    public static ColorString Replace(this ColorString text, Regex pattern, string replacement) =>
        text.Replace(pattern, ColorString.FromText(replacement));

    /// <inheritdoc cref="Replace(ColorString, Regex, string)"/>
    public static ColorString Replace(this ColorString text, Regex pattern, ColorString replacement)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(pattern);
        using var template = Replacement.Read(replacement, pattern);
        if (template.UsesGroups)
            return ReplaceWithGroups(text, pattern, template);

        using var matches = Matcher.All(text, pattern);
        return ReplaceExtents(text, matches.Extents, template);
    }

    private static ColorString ReplaceExtents(ColorString text, ReadOnlySpan<Extent> extents, Replacement replacement)
    {
        using var scratch = Scratch.Rent();
        var rewriter = new Rewriter(text, scratch.Text.Edit());
        foreach (var extent in extents)
            rewriter.Replace(extent, Match.Empty, replacement);
        return rewriter.Commit();
    }

    private static ColorString ReplaceWithGroups(ColorString text, Regex pattern, Replacement replacement)
    {
        using var scratch = Scratch.Rent();
        var rewriter = new Rewriter(text, scratch.Text.Edit());
        var matches = Matches(text, pattern);
        foreach (var match in pattern.RightToLeft ? matches.Reverse() : matches)
            rewriter.Replace(Matcher.Snap(text, match.Index, match.Length), match, replacement);
        return rewriter.Commit();
    }

    private static IEnumerable<Match> Matches(ColorString text, Regex pattern)
    {
        for (var match = pattern.Match(text.Text); match.Success; match = match.NextMatch())
        {
            if (Matcher.Counts(text, match.Index, match.Length))
                yield return match;
        }
    }
}
