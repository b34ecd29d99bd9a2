using System.Text.RegularExpressions;

namespace ColorStrings.PropertyTests;

/// <summary>What searching should find and do, on the naive model. Patterns are matched by .NET on the plain text.</summary>
internal static class NaiveSearch
{
    /// <summary>The first position from <paramref name="start"/> on where the runes spell <paramref name="value"/>, or -1.</summary>
    public static int IndexOf(this Screen screen, string value, int start, StringComparison comparison = StringComparison.Ordinal)
    {
        for (int position = start; position < screen.Length; position++)
        {
            if (Screen.Of(screen.Cells[position..]).Text.StartsWith(value, comparison))
                return position;
        }
        return -1;
    }

    public static List<TextMatch> FindAll(this Screen screen, string value, StringComparison comparison = StringComparison.Ordinal)
    {
        var matches = new List<TextMatch>();
        int length = CountRunes(value);
        int position = screen.IndexOf(value, 0, comparison);
        while (position >= 0)
        {
            matches.Add(new(position, length));
            position = screen.IndexOf(value, position + length, comparison);
        }
        return matches;
    }

    public static List<TextMatch> FindAll(this Screen screen, Regex pattern) => [.. screen.Matches(pattern).Select(screen.Locate)];

    /// <summary>The matches from left to right, whichever way the pattern reads.</summary>
    public static List<Match> Matches(this Screen screen, Regex pattern)
    {
        var matches = pattern.Matches(screen.Text).ToList();
        if (pattern.RightToLeft)
            matches.Reverse();
        return matches;
    }

    public static TextMatch Locate(this Screen screen, Capture capture) =>
        new(CountRunes(screen.Text[..capture.Index]), CountRunes(capture.Value));

    /// <summary>A replacement starts from the style of the first rune that it replaces or, at the very end, of the last rune.</summary>
    public static Look LookToReplace(this Screen screen, TextMatch match) =>
        screen.Length == 0 ? Look.Plain : screen.Cells[Math.Min(match.Position, screen.Length - 1)].Look;

    /// <summary>A new screen with raw text typed in place of each match.</summary>
    public static Screen Replaced(this Screen whole, List<TextMatch> matches, string replacement) =>
        whole.Replaced(matches, [.. matches.Select(match => Screen.Of(replacement, whole.LookToReplace(match)))]);

    /// <summary>A new screen with a replacement of its own for each match.</summary>
    public static Screen Replaced(this Screen whole, List<TextMatch> matches, List<Screen> replacements)
    {
        var result = new Screen();
        int copied = 0;
        foreach (var (match, replacement) in matches.Zip(replacements))
        {
            // An escape before the first rune of a match stays. An empty match has none, and leaves the escape to the rune after it.
            int escapesEnd = match.Length == 0 ? match.Position : match.Position + 1;
            result.Append(whole.Piece(copied, match.Position, escapesEnd));
            result.Append(replacement);
            copied = match.Position + match.Length;
        }
        result.Append(whole.Rest(copied));
        result.Open = whole.Open;
        return result;
    }

    public static void Highlight(this Screen screen, List<TextMatch> matches, string codes)
    {
        foreach (var match in matches)
            screen.Restyle(match.Position, match.Length, codes);
    }

    private static int CountRunes(string text) => text.EnumerateRunes().Count();
}
