using System.Diagnostics.Contracts;
using System.Globalization;
using System.Text;

namespace ColorStrings;

/// <summary>Changes the case of letters, with every mark staying put. Results are new; the culture is invariant unless given.</summary>
public static class Casing
{
    /// <summary>A new string in upper case.</summary>
    [Pure]
    public static ColorString ToUpper(this ColorString text, CultureInfo? culture = null) => Map(text, Rules(culture).ToUpper);

    /// <summary>A new string in lower case.</summary>
    [Pure]
    public static ColorString ToLower(this ColorString text, CultureInfo? culture = null) => Map(text, Rules(culture).ToLower);

    /// <summary>A new string in title case, as <see cref="TextInfo.ToTitleCase"/> has it: a word all in capitals stays so.</summary>
    [Pure]
    public static ColorString ToTitleCase(this ColorString text, CultureInfo? culture = null) => Map(text, Rules(culture).ToTitleCase);

    /// <summary>A new string with the first letter in upper case, unless a digit comes before it.</summary>
    [Pure]
    public static ColorString Capitalize(this ColorString text, CultureInfo? culture = null) => Map(text, plain =>
    {
        int index = 0;
        foreach (var rune in plain.EnumerateRunes())
        {
            int end = index + rune.Utf16SequenceLength;
            if (Rune.IsLetterOrDigit(rune))
                return $"{plain[..index]}{Rules(culture).ToTitleCase(plain[index..end])}{plain[end..]}";
            index = end;
        }
        return plain;
    });

    private static TextInfo Rules(CultureInfo? culture) => (culture ?? CultureInfo.InvariantCulture).TextInfo;

    // .NET maps case one character to one, so the marks' indexes still hold.
    private static ColorString Map(ColorString text, Func<string, string> change)
    {
        ArgumentNullException.ThrowIfNull(text);
        char[] changed = change(text.Text).ToCharArray();

        // Letters that draw lines are no letters.
        for (var cursor = text.Read(); cursor.MoveNext();)
        {
            if (cursor.Style.LineDrawing)
                cursor.Text.CopyTo(changed.AsSpan(cursor.Start));
        }
        return new ColorBuilder().CopyFrom(text, changed);
    }
}
