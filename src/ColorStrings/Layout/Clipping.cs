namespace ColorStrings;

/// <summary>Which part of a line gives way to the ellipsis.</summary>
public enum TruncateAt
{
    /// <summary>The start is kept.</summary>
    End,
    /// <summary>Both ends are kept.</summary>
    Middle,
    /// <summary>The end is kept.</summary>
    Start,
}

/// <summary>Cuts each line to a number of columns, never inside a grapheme. Results are new and self-contained.</summary>
/// <remarks>A width below 0 or over <see cref="Limits.Columns"/> throws <see cref="ArgumentOutOfRangeException"/>.</remarks>
public static class Clipping
{
    internal const string DefaultEllipsis = "…";

    private static readonly ColorString ReadyEllipsis = ColorString.FromText(DefaultEllipsis);

    /// <summary>Shortens each line that is wider than <paramref name="width"/>.</summary>
    /// <param name="text">The text.</param>
    /// <param name="width">The most cells a line may take.</param>
    /// <param name="at">Where to cut.</param>
    /// <param name="ellipsis">
    /// Marks the cut, in the style of the hidden rune next to the kept text. It is left out if it cannot fit.
    /// </param>
    /// <param name="options">How to measure.</param>
    public static ColorString Truncate(
        this ColorString text,
        int width,
        TruncateAt at = TruncateAt.End,
        string ellipsis = DefaultEllipsis,
        WidthOptions? options = null) =>
        Truncate(text, width, at, Ellipsis(ellipsis), options, target: null);

    /// <summary>Shortens each line that is wider than <paramref name="width"/>, with an ellipsis that adds colours of its own.</summary>
    public static ColorString Truncate(
        this ColorString text, int width, TruncateAt at, ColorString ellipsis, WidthOptions? options = null) =>
        Truncate(text, width, at, ellipsis, options, target: null);

    /// <summary>
    /// The cells of each line from column <paramref name="start"/>. Half of a wide character becomes a space of its style.
    /// </summary>
    public static ColorString SliceColumns(this ColorString text, int start, int width, WidthOptions? options = null)
    {
        options ??= WidthOptions.Default;
        var window = (Start: Linewise.CheckedWidth(start), End: start + Linewise.CheckedWidth(width), Options: options);
        return Linewise.Map(start == 0 ? text : text.WithoutTabs(options), window, SliceLine);
    }

    internal static ColorString Ellipsis(string ellipsis) => ellipsis == DefaultEllipsis ? ReadyEllipsis : ColorString.FromText(ellipsis);

    internal static ColorString Truncate(
        ColorString text, int width, TruncateAt at, ColorString ellipsis, WidthOptions? options, ColorString? target)
    {
        ArgumentNullException.ThrowIfNull(ellipsis);
        options ??= WidthOptions.Default;
        Argument.InRange((int)at, (int)TruncateAt.Start, nameof(at));
        var cut = new Cut(Linewise.CheckedWidth(width), at, ellipsis.WithoutTabs(options), options);
        return Linewise.Map(text, cut, TruncateLine, target);
    }

    private static void TruncateLine(ColorBuilder target, ref ColorCursor source, Extent line, Cut cut)
    {
        var chars = source.TextOf(line);
        if (Cells.Fit(chars, 0, cut.Width, cut.Options).Length == chars.Length)
        {
            target.Add(ref source, line);
            return;
        }
        if (cut.At != TruncateAt.End && chars.Contains('\t'))
        {
            var expanded = source.Piece(line).WithoutTabs(cut.Options);
            var expandedSource = expanded.Read();
            TruncateLine(target, ref expandedSource, expanded.Whole, cut);
            return;
        }

        int ellipsisWidth = Cells.Width(cut.Ellipsis.AsSpan(), cut.Options);
        bool showEllipsis = ellipsisWidth <= cut.Width;
        int room = cut.Width - (showEllipsis ? ellipsisWidth : 0);
        var head =
            cut.At == TruncateAt.Start ? default : Cells.Fit(chars, 0, cut.At == TruncateAt.End ? room : (room + 1) / 2, cut.Options);
        int tail = cut.At == TruncateAt.End
            ? chars.Length
            : Skip(chars, Cells.Width(chars, cut.Options) - (room - head.Column), cut.Options).Length;

        target.Add(ref source, new(line.Start, line.Start + head.Length));
        if (showEllipsis)
            target.AddOver(cut.Ellipsis, source.StyleAt(line.Start + (cut.At == TruncateAt.Start ? tail - 1 : head.Length)));
        if (cut.At != TruncateAt.End)
            target.Add(ref source, line with { Start = line.Start + tail });
    }

    private static void SliceLine(
        ColorBuilder target, ref ColorCursor source, Extent line, (int Start, int End, WidthOptions Options) window)
    {
        if (window.Start == window.End)
            return;

        var chars = source.TextOf(line);
        var (first, column) = window.Start == 0 ? default : Skip(chars, window.Start, window.Options);
        if (column > window.Start)
            target.AddSpaces(Math.Min(column, window.End) - window.Start, source.StyleAt(line.Start + first - 1));
        if (column >= window.End || (first > 0 && first == chars.Length))
            return;

        var (length, reached) = Cells.Fit(chars[first..], column, window.End, window.Options);
        int start = line.Start + first, end = start + length;
        target.Add(ref source, new(start, end, end == line.End ? line.EscapesEnd : end));
        if (end < line.End)
            target.AddSpaces(window.End - reached, source.StyleAt(end));
    }

    /// <summary>Passes every cluster that starts before <paramref name="column"/>.</summary>
    private static (int Length, int Column) Skip(ReadOnlySpan<char> line, int column, WidthOptions options)
    {
        var (length, reached) = Cells.Fit(line, 0, column, options);
        var straddling = reached < column && length < line.Length ? Cells.At(line, length, reached, options) : default;
        return (length + straddling.Length, reached + straddling.Width);
    }

    private readonly record struct Cut(int Width, TruncateAt At, ColorString Ellipsis, WidthOptions Options);
}
