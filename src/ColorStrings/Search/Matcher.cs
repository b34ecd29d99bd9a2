using System.Globalization;
using System.Text.RegularExpressions;

namespace ColorStrings;

/// <summary>Finds literals and patterns in visible text, as sorted extents that never cut a rune.</summary>
internal static class Matcher
{
    public static Extent? First(ColorString text, string value, int start, StringComparison comparison)
    {
        var rest = text.AsSpan()[start..];
        int length = value.Length;
        int found = comparison switch
        {
            StringComparison.Ordinal or StringComparison.OrdinalIgnoreCase => rest.IndexOf(value, comparison),
            StringComparison.CurrentCulture => IndexOf(rest, CultureInfo.CurrentCulture, CompareOptions.None),
            StringComparison.CurrentCultureIgnoreCase => IndexOf(rest, CultureInfo.CurrentCulture, CompareOptions.IgnoreCase),
            StringComparison.InvariantCulture => IndexOf(rest, CultureInfo.InvariantCulture, CompareOptions.None),
            StringComparison.InvariantCultureIgnoreCase => IndexOf(rest, CultureInfo.InvariantCulture, CompareOptions.IgnoreCase),
            _ => throw new ArgumentOutOfRangeException(nameof(comparison)),
        };
        return found < 0 ? null : Snap(text, start + found, length);

        int IndexOf(ReadOnlySpan<char> source, CultureInfo culture, CompareOptions options) =>
            culture.CompareInfo.IndexOf(source, value, options, out length);
    }

    public static MatchList All(ColorString text, string value, StringComparison comparison)
    {
        ArgumentNullException.ThrowIfNull(text);
        Splitting.CheckedLiteral(value);
        Argument.InRange((int)comparison, (int)StringComparison.OrdinalIgnoreCase, nameof(comparison));
        var matches = MatchList.Rent();
        for (int start = 0; First(text, value, start, comparison) is { Length: > 0 } match; start = match.End)
            matches.Add(match);
        return matches;
    }

    public static MatchList All(ColorString text, Regex pattern)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(pattern);
        var matches = MatchList.Rent();
        try
        {
            foreach (var match in pattern.EnumerateMatches(text.AsSpan()))
            {
                if (Counts(text, match.Index, match.Length))
                    matches.Add(Snap(text, match.Index, match.Length));
            }
        }
        catch (RegexMatchTimeoutException)
        {
            matches.Dispose();
            throw;
        }

        if (pattern.RightToLeft)
            matches.Extents.Reverse();
        return matches;
    }

    /// <summary>A regex sees a surrogate pair as two characters. The rune goes to the match that holds its first half.</summary>
    public static Extent Snap(ColorString text, int index, int length) => new(Snap(text, index), Snap(text, index + length));

    /// <summary>Whether a match is more than the second half of a rune, or the gap before that half.</summary>
    public static bool Counts(ColorString text, int index, int length) => length > 1 || Snap(text, index) == index;

    private static int Snap(ColorString text, int index) =>
        index < text.AsSpan().Length && char.IsLowSurrogate(text.AsSpan()[index]) ? index + 1 : index;
}
