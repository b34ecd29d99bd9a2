using System.Diagnostics.Contracts;

namespace ColorStrings;

/// <summary>Where text sits in a wider space.</summary>
public enum Alignment
{
    /// <summary>At the left.</summary>
    Left,
    /// <summary>In the middle; an odd cell goes to the right.</summary>
    Center,
    /// <summary>At the right.</summary>
    Right,
}

/// <summary>Adds and removes white space. Results are new and self-contained, and added spaces are plain.</summary>
/// <example>
/// <code>
/// var name = ColorString.Parse("\e[1m山");
/// name.PadLeft(4).Join();    // "  \e[1m山\e[0m"
/// name.Indent("> ").Text;    // "> 山"
/// </code>
/// </example>
public static class Spacing
{
    /// <summary>A new string with each line padded to a width. A wider line stays whole, and tabs that would move are expanded.</summary>
    /// <param name="text">The text, which is not changed.</param>
    /// <param name="width">The cells to fill.</param>
    /// <param name="alignment">Where each line sits.</param>
    /// <param name="options">How to measure.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="width"/> is below 0 or over <see cref="Limits.Columns"/>.</exception>
    [Pure]
    public static ColorString Align(this ColorString text, int width, Alignment alignment, WidthOptions? options = null)
    {
        options ??= WidthOptions.Default;
        var frame = (Width: Linewise.CheckedWidth(width), Alignment: Argument.Defined(alignment), Options: options);
        var movable = alignment == Alignment.Left ? text : text.WithoutTabs(options);
        return Linewise.Map(movable, frame, static (target, ref source, line, frame) =>
        {
            int spare = Math.Max(frame.Width - Cells.Width(source.TextOf(line), frame.Options), 0);
            target.AddSpaces(frame.Alignment.Before(spare), default);
            target.Add(ref source, line);
            target.AddSpaces(spare - frame.Alignment.Before(spare), default);
        });
    }

    /// <summary>A new string with spaces on the left of each line, up to <paramref name="width"/> cells.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="width"/> is below 0 or over <see cref="Limits.Columns"/>.</exception>
    [Pure]
    public static ColorString PadLeft(this ColorString text, int width, WidthOptions? options = null) =>
        text.Align(width, Alignment.Right, options);

    /// <summary>A new string with spaces on the right of each line, up to <paramref name="width"/> cells.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="width"/> is below 0 or over <see cref="Limits.Columns"/>.</exception>
    [Pure]
    public static ColorString PadRight(this ColorString text, int width, WidthOptions? options = null) =>
        text.Align(width, Alignment.Left, options);

    /// <summary>A new string with each line truncated or padded to an exact width.</summary>
    /// <param name="text">The text, which is not changed.</param>
    /// <param name="width">The cells that each line takes.</param>
    /// <param name="alignment">Where a narrower line sits.</param>
    /// <param name="at">Where a wider line is cut.</param>
    /// <param name="ellipsis">Marks the cut.</param>
    /// <param name="options">How to measure.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="width"/> is below 0 or over <see cref="Limits.Columns"/>.</exception>
    [Pure]
    public static ColorString Fit(
        this ColorString text,
        int width,
        Alignment alignment = Alignment.Left,
        TruncateAt at = TruncateAt.End,
        string ellipsis = Clipping.DefaultEllipsis,
        WidthOptions? options = null) =>
        text.Truncate(width, at, ellipsis, options).Align(width, alignment, options);

    /// <summary>A new string with a prefix before each line that is not empty. Neither paints the other.</summary>
    [Pure]
    public static ColorString Indent(this ColorString text, ColorString prefix) => text.Indent(prefix, padBlankLines: false);

    /// <summary>A new string with a prefix before each line. Neither paints the other.</summary>
    /// <param name="text">The text, which is not changed.</param>
    /// <param name="prefix">What goes before each line.</param>
    /// <param name="padBlankLines">Whether empty lines get it too, less the spaces at its end, so that a quote's bar has no gaps.</param>
    [Pure]
    public static ColorString Indent(this ColorString text, ColorString prefix, bool padBlankLines)
    {
        ArgumentNullException.ThrowIfNull(prefix);
        return Linewise.Map(text, (Prefix: prefix, PadsBlankLines: padBlankLines), static (target, ref source, line, margin) =>
        {
            if (line.Length > 0)
                target.Add(margin.Prefix);
            else if (margin.PadsBlankLines)
                target.AddBareMargin(margin.Prefix);
            target.Add(ref source, line);
        });
    }

    /// <summary>A new string with literal text before each line.</summary>
    /// <inheritdoc cref="Indent(ColorString, ColorString, bool)" path="/param"/>
    [Pure]
    public static ColorString Indent(this ColorString text, string prefix, bool padBlankLines) =>
        text.Indent(ColorString.FromText(prefix), padBlankLines);

    /// <summary>A new string with literal text before each line that is not empty.</summary>
    [Pure]
    public static ColorString Indent(this ColorString text, string prefix) => text.Indent(ColorString.FromText(prefix));

    /// <summary>A new string with <paramref name="width"/> spaces before each line that is not empty.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="width"/> is below 0 or over <see cref="Limits.Columns"/>.</exception>
    [Pure]
    public static ColorString Indent(this ColorString text, int width) =>
        text.Indent(new string(' ', Linewise.CheckedWidth(width)));

    /// <summary>A new string with each tab turned into spaces of its style, up to its stop.</summary>
    [Pure]
    public static ColorString ExpandTabs(this ColorString text, WidthOptions? options = null) =>
        Linewise.Map(text, options ?? WidthOptions.Default, Linewise.ExpandTabs);

    /// <summary>A new string without white space at either end.</summary>
    [Pure]
    public static ColorString Trim(this ColorString text) => Trimmed(text, start: true, end: true);

    /// <summary>A new string without white space at its start.</summary>
    [Pure]
    public static ColorString TrimStart(this ColorString text) => Trimmed(text, start: true, end: false);

    /// <summary>A new string without white space at its end.</summary>
    [Pure]
    public static ColorString TrimEnd(this ColorString text) => Trimmed(text, start: false, end: true);

    /// <summary>How many of the spare cells go before the text.</summary>
    internal static int Before(this Alignment alignment, int spare) => alignment switch
    {
        Alignment.Left => 0,
        Alignment.Center => spare / 2,
        _ => spare,
    };

    private static ColorString Trimmed(ColorString text, bool start, bool end)
    {
        ArgumentNullException.ThrowIfNull(text);
        var kept = end ? text.AsSpan().TrimEnd() : text.AsSpan();
        int first = start ? kept.Length - kept.TrimStart().Length : 0;
        first = first < kept.Length ? Cells.StartOfCluster(kept, first) : first;
        var result = new ColorBuilder();
        var source = text.Read();
        result.Add(ref source, new(0, 0, first));
        result.Add(ref source, text.Whole with { Start = first, End = kept.Length });
        return result.Close();
    }
}
