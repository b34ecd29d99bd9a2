namespace ColorStrings;

/// <summary>
/// <see cref="ColorString.Colorize(StyleChange, int)"/> for a style or a painter: what that has is turned on, and the rest is left.
/// These methods edit the string and return it.
/// </summary>
/// <example>
/// <code>
/// ColorString.Parse("disk full").Colorize(Painter.Plain.Red, 5, 4).Render();   // "disk \e[31mfull\e[0m"
/// </code>
/// </example>
public static class Colorizing
{
    /// <summary>Edits the string: turns a style on at a position, in runes. Each field flows on until a later mark sets it.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    public static ColorString Colorize(this ColorString text, TextStyle style, int position)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Colorize(new StyleChange(style), position);
    }

    /// <summary>Edits the string: turns a style on in a range of runes only, across any resets inside it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the text.</exception>
    public static ColorString Colorize(this ColorString text, TextStyle style, int position, int length)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Colorize(new StyleChange(style), position, length);
    }

    /// <summary>Edits the string: turns a painter's style on, at its level, from a position in runes.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    public static ColorString Colorize(this ColorString text, Painter painter, int position)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(painter);
        return text.Colorize(painter.Change, position);
    }

    /// <summary>Edits the string: turns a painter's style on, at its level, in a range of runes only.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the text.</exception>
    public static ColorString Colorize(this ColorString text, Painter painter, int position, int length)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(painter);
        return text.Colorize(painter.Change, position, length);
    }
}
