using System.Text.RegularExpressions;

namespace ColorStrings;

/// <summary>
/// Takes secrets out of coloured text, including the parts that a terminal does not show. These methods edit the string and return it.
/// </summary>
/// <example>
/// <code>
/// var line = ColorString.Parse("\e]8;;https://a.test/?token=abc\atoken=abc\e]8;;\a");
/// line.Redact(new Regex(@"token=\w+")).Join();   // "***", with no link
/// </code>
/// </example>
public static class Redacting
{
    private const string DefaultMask = "***";

    /// <summary>
    /// Edits this string: masks every match in the text, and drops each link or other escape that holds one, whether as it is,
    /// percent-encoded or in Base64. The text of a dropped link stays. An empty match hides nothing, and is ignored.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="pattern">What a secret looks like.</param>
    /// <param name="mask">Stands for each match, in the style of its first rune. <c>$1</c> and the like are just text.</param>
    /// <exception cref="RegexMatchTimeoutException">The pattern ran out of time. Nothing has changed.</exception>
    public static ColorString Redact(this ColorString text, Regex pattern, string mask = DefaultMask)
    {
        ArgumentNullException.ThrowIfNull(mask);
        return text.Redact(pattern, ColorString.FromText(mask));
    }

    /// <inheritdoc cref="Redact(ColorString, Regex, string)"/>
    public static ColorString Redact(this ColorString text, Regex pattern, ColorString mask)
    {
        ArgumentNullException.ThrowIfNull(mask);
        using var found = Matcher.All(text, pattern);
        List<Extent> matches = [.. found.Extents];
        matches.RemoveAll(match => match.Length == 0);

        var secrets = new HiddenSecrets(pattern);
        var result = secrets.AreIn(text) ? WithoutHidden(text, secrets) : text;
        if (matches.Count > 0)
            result = Masked(result, matches, mask);
        return result == text ? text : text.Edit().CopyFrom(result);
    }

    /// <summary>Edits this string: masks a known secret in the text, and drops each link or other escape that holds it.</summary>
    /// <param name="text">The text.</param>
    /// <param name="value">The secret, taken literally.</param>
    /// <param name="mask">Stands for each match, in the style of its first rune.</param>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    public static ColorString Redact(this ColorString text, string value, string mask = DefaultMask) =>
        text.Redact(new Regex(Regex.Escape(Splitting.CheckedLiteral(value))), mask);

    private static ColorString WithoutHidden(ColorString text, HiddenSecrets secrets)
    {
        var result = new ColorBuilder();
        var source = text.Read();
        while (source.MoveNext())
        {
            var style = WithoutHidden(source.Style, secrets);
            if (source.Escape is null)
                result.AddText(source.Text, style);
            else if (!secrets.AreIn(source.Escape))
                result.AddEscape(source.Escape, style);
        }
        return End(result, WithoutHidden(source.OpenStyle, secrets));
    }

    private static TextStyle WithoutHidden(TextStyle style, HiddenSecrets secrets) =>
        secrets.AreIn(style.Link) ? style with { Link = null } : style;

    private static ColorString Masked(ColorString text, List<Extent> matches, ColorString mask)
    {
        var result = new ColorBuilder();
        var source = text.Read();
        int copied = 0;
        foreach (var match in matches)
        {
            // As in Replace, escapes just before a match stay and those inside it go.
            result.Add(ref source, new(copied, match.Start, EscapesEnd: match.Start + 1));
            result.AddOver(mask, source.StyleAt(match.Start));
            copied = match.End;
        }
        result.Add(ref source, text.Whole with { Start = copied });
        return End(result, source.OpenStyle);
    }

    private static ColorString End(ColorBuilder result, TextStyle open) => open.IsPlain ? result.Close() : result.LeaveOpen(open);
}
