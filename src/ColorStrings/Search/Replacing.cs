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
        this ColorString text, string value, string replacement, StringComparison comparison = StringComparison.Ordinal) =>
        text.Replace(value, ColorString.FromText(replacement), comparison);

    /// <summary>Edits the string: replaces every <paramref name="value"/> with coloured text.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    public static ColorString Replace(
        this ColorString text, string value, ColorString replacement, StringComparison comparison = StringComparison.Ordinal) =>
        Rebuild(text, Matcher.All(text, value, comparison).Select(extent => (extent, Match.Empty)), new(replacement, pattern: null));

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
        var template = new Replacement(replacement, pattern);
        if (!template.UsesGroups)
            return Rebuild(text, Matcher.All(text, pattern).Select(extent => (extent, Match.Empty)), template);

        var matches = Matches(text, pattern);
        return Rebuild(text, pattern.RightToLeft ? matches.Reverse() : matches, template);
    }

    private static IEnumerable<(Extent, Match)> Matches(ColorString text, Regex pattern)
    {
        for (var match = pattern.Match(text.Text); match.Success; match = match.NextMatch())
        {
            if (Matcher.Counts(text, match.Index, match.Length))
                yield return (Matcher.Snap(text, match.Index, match.Length), match);
        }
    }

    private static ColorString Rebuild(ColorString text, IEnumerable<(Extent Extent, Match Match)> matches, Replacement replacement)
    {
        using var scratch = Scratch.Rent();
        var rewriter = new Rewriter(text, scratch.Text.Edit());
        foreach (var (extent, match) in matches)
            rewriter.Replace(extent, match, replacement);
        return rewriter.HasReplaced ? text.Edit().CopyFrom(rewriter.Finish()) : text;
    }
}
