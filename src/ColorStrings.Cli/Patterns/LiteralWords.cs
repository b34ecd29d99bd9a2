using System.Buffers;
using System.Collections.Immutable;

namespace ColorStrings.Cli.Patterns;

/// <summary>Most patterns are a word, or words with bars between them. A line with none of those can be ruled out with no regex.</summary>
internal sealed record LiteralWords(ImmutableArray<string> Words, bool IgnoresCase)
{
    private static readonly SearchValues<char> Operators = SearchValues.Create(@"\^$.[]()*+?{}");

    /// <summary>Words of which every match holds one, or null if the patterns are more than words.</summary>
    public static LiteralWords? Of(IEnumerable<string> patterns, PatternStyle style)
    {
        var words = new List<string>();
        foreach (string pattern in patterns)
        {
            if (!style.IsLiteral && !HasOnlyBars(pattern))
                return null;
            words.AddRange(style.IsLiteral ? [pattern] : pattern.Split('|'));
        }

        if (words.Contains("") || (style.IgnoresCase && !words.TrueForAll(FoldsAsInRegex)))
            return null;
        return new([.. words], style.IgnoresCase);
    }

    /// <summary>Whether a regular expression has no operator but <c>|</c>.</summary>
    public static bool HasOnlyBars(string pattern) => !pattern.AsSpan().ContainsAny(Operators);

    public bool AreIn(ReadOnlySpan<char> text)
    {
        foreach (string word in Words)
        {
            if (text.Contains(word, IgnoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal))
                return true;
        }
        return false;
    }

    // To a regex, the Kelvin sign is a k too, and beyond ASCII there are more such pairs.
    private static bool FoldsAsInRegex(string word) => word.All(letter => char.IsAscii(letter) && letter is not ('k' or 'K'));
}
