using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace ColorStrings;

/// <summary>Restyles every match in one pass. These methods edit the string and return it.</summary>
/// <example>
/// <code>
/// ColorString.Parse("disk full").Highlight("full", "1").Render();   // "disk \e[1mfull\e[0m"
/// </code>
/// </example>
public static class Highlighting
{
    /// <summary>Edits the string: applies a change to every <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    public static ColorString Highlight(
        this ColorString text, string value, StyleChange change, StringComparison comparison = StringComparison.Ordinal) =>
        Restyle(text, Matcher.All(text, value, comparison), change);

    /// <summary>Edits the string: applies codes (<c>1;34</c>) or words (<c>bold blue</c>) to every <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    /// <exception cref="AnsiFormatException">The codes or words are not valid.</exception>
    public static ColorString Highlight(
        this ColorString text, string value, string codes, StringComparison comparison = StringComparison.Ordinal) =>
        text.Highlight(value, StyleChange.FromCodesOrWords(codes), comparison);

    /// <summary>Edits the string: turns on what <paramref name="style"/> has, in every <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    [OverloadResolutionPriority(-1)]
    public static ColorString Highlight(
        this ColorString text, string value, TextStyle style, StringComparison comparison = StringComparison.Ordinal) =>
        text.Highlight(value, new StyleChange(style), comparison);

    /// <summary>Edits the string: turns on a painter's style, at its level, in every <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    [OverloadResolutionPriority(-1)]
    public static ColorString Highlight(
        this ColorString text, string value, Painter painter, StringComparison comparison = StringComparison.Ordinal)
    {
        ArgumentNullException.ThrowIfNull(painter);
        return text.Highlight(value, painter.Change, comparison);
    }

    /// <summary>Edits the string: applies a change to every match.</summary>
    /// <exception cref="RegexMatchTimeoutException">The pattern ran out of time. Nothing has changed.</exception>
    public static ColorString Highlight(this ColorString text, Regex pattern, StyleChange change) =>
        Restyle(text, Matcher.All(text, pattern), change);

    /// <summary>Edits the string: applies codes (<c>1;34</c>) or words (<c>bold blue</c>) to every match.</summary>
    /// <exception cref="AnsiFormatException">The codes or words are not valid.</exception>
    /// <exception cref="RegexMatchTimeoutException">The pattern ran out of time. Nothing has changed.</exception>
    public static ColorString Highlight(this ColorString text, Regex pattern, string codes) =>
        text.Highlight(pattern, StyleChange.FromCodesOrWords(codes));

    /// <summary>Edits the string: turns on what <paramref name="style"/> has, in every match.</summary>
    /// <exception cref="RegexMatchTimeoutException">The pattern ran out of time. Nothing has changed.</exception>
    [OverloadResolutionPriority(-1)]
    public static ColorString Highlight(this ColorString text, Regex pattern, TextStyle style) =>
        text.Highlight(pattern, new StyleChange(style));

    /// <summary>Edits the string: turns on a painter's style, at its level, in every match.</summary>
    /// <exception cref="RegexMatchTimeoutException">The pattern ran out of time. Nothing has changed.</exception>
    [OverloadResolutionPriority(-1)]
    public static ColorString Highlight(this ColorString text, Regex pattern, Painter painter)
    {
        ArgumentNullException.ThrowIfNull(painter);
        return text.Highlight(pattern, painter.Change);
    }

    private static ColorString Restyle(ColorString text, MatchList matches, StyleChange change)
    {
        using (matches)
            return text.Edit().Restyle(matches.Extents, change);
    }
}
