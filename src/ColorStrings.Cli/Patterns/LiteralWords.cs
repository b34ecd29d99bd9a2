using System.Buffers;
using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace ColorStrings.Cli.Patterns;

/// <summary>Most patterns are a word, or words with bars between them. Those can be searched for with no regex.</summary>
internal sealed partial record LiteralWords(ImmutableArray<string> Words, bool IgnoresCase)
{
    // The parser looks for each word in turn, so with more than these it is quicker to read every line.
    private const int MostWords = 16;

    private static readonly SearchValues<char> Operators = SearchValues.Create(@"\^$.[]()*+?{}");

    /// <summary>Characters that stand for themselves, among them operators after a backslash.</summary>
    [GeneratedRegex(@"(?>[^\\^$.\[\]()*+?{}|]+|\\[-\\^$.\[\]()*+?{}|/# ])+")]
    private static partial Regex Word { get; }

    /// <summary>Words by which the parser can rule out lines, or null if the patterns are more than a few words.</summary>
    public static LiteralWords? Of(IEnumerable<string> patterns, PatternStyle style)
    {
        var words = new List<string>();
        foreach (string pattern in patterns)
        {
            if (In(pattern, style) is not { } more || words.Count + more.Length > MostWords)
                return null;
            words.AddRange(more);
        }

        if (words.Contains("") || (style.IgnoresCase && !words.TrueForAll(FoldsAsInRegex)))
            return null;
        return new([.. words], style.IgnoresCase);
    }

    /// <summary>The words of a pattern, of which some may be empty, or null if it is more than words.</summary>
    public static string[]? In(string pattern, PatternStyle style)
    {
        if (style.IsLiteral)
            return [pattern];

        // One group around all the words changes nothing.
        if (pattern is ['(', .. var inside, ')'])
            pattern = inside;
        if (HasOnlyBars(pattern))
            return pattern.Split('|');

        string[] words = [.. Word.Matches(pattern).Select(word => word.Value)];
        return string.Join('|', words) == pattern ? Array.ConvertAll(words, Regex.Unescape) : null;
    }

    /// <summary>Whether a regular expression has no operator but <c>|</c>.</summary>
    public static bool HasOnlyBars(string pattern) => !pattern.AsSpan().ContainsAny(Operators);

    // To a regex, the Kelvin sign is a k too, and beyond ASCII there are more such pairs.
    private static bool FoldsAsInRegex(string word) => word.All(letter => char.IsAscii(letter) && letter is not ('k' or 'K'));
}
