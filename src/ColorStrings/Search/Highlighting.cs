using System.Runtime.InteropServices;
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

    /// <summary>Edits the string: applies codes such as <c>1;43</c> to every <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    /// <exception cref="AnsiFormatException">The codes are not valid.</exception>
    public static ColorString Highlight(
        this ColorString text, string value, string codes, StringComparison comparison = StringComparison.Ordinal) =>
        text.Highlight(value, Sgr.Parse(codes), comparison);

    /// <summary>Edits the string: applies a change to every match.</summary>
    /// <exception cref="RegexMatchTimeoutException">The pattern ran out of time. Nothing has changed.</exception>
    public static ColorString Highlight(this ColorString text, Regex pattern, StyleChange change) =>
        Restyle(text, Matcher.All(text, pattern), change);

    /// <summary>Edits the string: applies codes such as <c>1;43</c> to every match.</summary>
    /// <exception cref="AnsiFormatException">The codes are not valid.</exception>
    /// <exception cref="RegexMatchTimeoutException">The pattern ran out of time. Nothing has changed.</exception>
    public static ColorString Highlight(this ColorString text, Regex pattern, string codes) => text.Highlight(pattern, Sgr.Parse(codes));

    private static ColorString Restyle(ColorString text, List<Extent> matches, StyleChange change) =>
        text.Edit().Restyle(CollectionsMarshal.AsSpan(matches), change);
}
