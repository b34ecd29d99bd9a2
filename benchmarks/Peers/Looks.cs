using System.Net;
using System.Text.RegularExpressions;

namespace ColorStrings.Benchmarks.Peers;

/// <summary>Tells whether two outputs show the same thing, so that a race is between equal work.</summary>
internal static partial class Looks
{
    [GeneratedRegex(
        "<head>.*</head>|(?<open><(?:span|b|a)\\b[^>]*>)|(?<close></(?:span|b|a)>)|<[^>]*>|(?<text>[^<]+)", RegexOptions.Singleline)]
    private static partial Regex HtmlParts { get; }

    public static bool Alike(string ours, string theirs) => ColorString.Parse(ours).LooksLike(ColorString.Parse(theirs));

    /// <summary>The same characters in the same styles, wherever the spaces and line breaks are.</summary>
    public static bool SameInk(string ours, string theirs) => Ink(ours).SequenceEqual(Ink(theirs));

    /// <summary>The same characters, and the same ones styled or linked. Each page has a palette of its own.</summary>
    public static bool SameInkInHtml(string ours, string theirs) => InkOfHtml(ours).SequenceEqual(InkOfHtml(theirs));

    private static IEnumerable<(char Character, TextStyle Style)> Ink(string raw) =>
        from run in ColorString.Parse(raw).Runs
        from character in run.Text.ToString()
        where !char.IsWhiteSpace(character)
        select (character, run.Style);

    private static IEnumerable<(char Character, bool IsStyled)> InkOfHtml(string html)
    {
        int openTags = 0;
        foreach (Match part in HtmlParts.Matches(html))
        {
            if (part.Groups["open"].Success)
                openTags++;
            if (part.Groups["close"].Success)
                openTags--;

            string text = WebUtility.HtmlDecode(part.Groups["text"].Value);
            foreach (char character in text.Where(character => !char.IsWhiteSpace(character)))
                yield return (character, openTags > 0);
        }
    }
}
