using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace ColorStrings;

/// <summary>Restyles every match in one pass. These methods edit the string and return it.</summary>
public static class Highlighting
{
    /// <summary>Applies a change to every <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    public static ColorString Highlight(
        this ColorString text, string value, StyleChange change, StringComparison comparison = StringComparison.Ordinal) =>
        Restyle(text, Matcher.All(text, value, comparison), change);

    /// <summary>Applies codes such as <c>1;43</c> to every <paramref name="value"/>.</summary>
    /// <exception cref="ArgumentException"><paramref name="value"/> is empty.</exception>
    /// <exception cref="AnsiFormatException">The codes are not valid.</exception>
    public static ColorString Highlight(
        this ColorString text, string value, string codes, StringComparison comparison = StringComparison.Ordinal) =>
        text.Highlight(value, Sgr.Parse(codes), comparison);

    /// <summary>Applies a change to every match.</summary>
    public static ColorString Highlight(this ColorString text, Regex pattern, StyleChange change) =>
        Restyle(text, Matcher.All(text, pattern), change);

    /// <summary>Applies codes such as <c>1;43</c> to every match.</summary>
    /// <exception cref="AnsiFormatException">The codes are not valid.</exception>
    public static ColorString Highlight(this ColorString text, Regex pattern, string codes) => text.Highlight(pattern, Sgr.Parse(codes));

    private static ColorString Restyle(ColorString text, List<Extent> matches, StyleChange change) =>
        text.Edit().Restyle(CollectionsMarshal.AsSpan(matches), change);
}
