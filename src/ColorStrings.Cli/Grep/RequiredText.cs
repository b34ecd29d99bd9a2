using System.Text.RegularExpressions;
using ColorStrings.Cli.Patterns;

namespace ColorStrings.Cli.Grep;

/// <summary>Finds some text that every match of a regex holds.</summary>
internal static partial class RequiredText
{
    /// <summary>
    /// The start of a pattern, as far as it is only single characters and simple classes, each perhaps with a count. A bar anywhere could
    /// make all of that optional, and a count could belong to what lies before a comment.
    /// </summary>
    [GeneratedRegex("""
        \A (?! .* (?: \| | \(\?[-\w]*[\#x] ) )
        (?>
            (?: (?<text> (?> (?: [^\\^$.\[\]()*+?{}] | \\[^\w<>] ) (?! [*?{] ) )+ )
              | [^\\\[({] | \\[\WbdswBDSW] | \[ [-^\w.]+ \] (?<! \[\^\] ) | \{ [0-9,]+ \} )
        )*
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex SimpleStart { get; }

    /// <summary>The longest such text that is easy to see, which may be empty. It is in lower case if case is ignored.</summary>
    public static string Of(string regex, PatternStyle style)
    {
        var texts = SimpleStart.Match(regex).Groups["text"].Captures.Select(text => Regex.Unescape(text.Value));
        string longest = texts.MaxBy(text => text.Length) ?? "";
        return style.IgnoresCase ? string.Concat(longest.Select(char.ToLowerInvariant)) : longest;
    }
}
