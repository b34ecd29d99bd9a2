using System.Diagnostics.Contracts;

namespace ColorStrings;

/// <summary>Measures a <see cref="ColorString"/> in cells, and converts between runes, UTF-16 indexes and columns.</summary>
/// <example>
/// <code>
/// var text = ColorString.Parse("\e[1m山\e[0mab");
/// text.ToColumn(1);     // 2, since 山 is one rune and two cells
/// text.FromColumn(3);   // 2
/// </code>
/// </example>
public static class Measuring
{
    /// <summary>The cells that a terminal with these settings needs for the widest line.</summary>
    [Pure]
    public static int MeasureWidth(this ColorString text, WidthOptions options)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(options);
        return Cells.WidestLine(text.AsSpan(), options);
    }

    /// <summary>Enumerates the grapheme clusters: what a person sees as single characters.</summary>
    [Pure]
    public static GraphemeEnumerator EnumerateGraphemes(this ColorString text, WidthOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new(text, options ?? WidthOptions.Default);
    }

    /// <summary>The position, in runes, of the first grapheme boundary after a position; or the end.</summary>
    /// <param name="text">The text.</param>
    /// <param name="position">In runes, from 0 to <see cref="ColorString.Length"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    [Pure]
    public static int NextGrapheme(this ColorString text, int position)
    {
        int start = StartOfGrapheme(text, text.ToUtf16Index(position));
        return start == text.AsSpan().Length
            ? position
            : text.PositionOf(start + Cells.At(text.AsSpan(), start, 0, WidthOptions.Default).Length);
    }

    /// <summary>The position, in runes, of the last grapheme boundary before a position; or 0.</summary>
    /// <inheritdoc cref="NextGrapheme" path="/param|/exception"/>
    [Pure]
    public static int PreviousGrapheme(this ColorString text, int position)
    {
        int index = text.ToUtf16Index(position);
        return index == 0 ? 0 : text.PositionOf(StartOfGrapheme(text, index - 1));
    }

    /// <summary>The column, in cells from 0 in its own line, of the grapheme that holds a position.</summary>
    /// <param name="text">The text.</param>
    /// <param name="position">In runes, from 0 to <see cref="ColorString.Length"/>.</param>
    /// <param name="options">How to measure.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    [Pure]
    public static int ToColumn(this ColorString text, int position, WidthOptions? options = null)
    {
        int index = StartOfGrapheme(text, text.ToUtf16Index(position));
        var before = text.AsSpan()[..index];
        return Cells.Width(before[(before.LastIndexOf('\n') + 1)..], options ?? WidthOptions.Default);
    }

    /// <summary>The position, in runes, of the grapheme that covers a column of the first line; or the end of that line.</summary>
    /// <param name="text">The text.</param>
    /// <param name="column">In cells, from 0.</param>
    /// <param name="options">How to measure.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="column"/> is negative.</exception>
    [Pure]
    public static int FromColumn(this ColorString text, int column, WidthOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(column);
        var lines = text.Lines();
        lines.MoveNext();
        return text.PositionOf(Cells.Fit(lines.Current.Text, 0, column, options ?? WidthOptions.Default).Length);
    }

    /// <summary>The index in <see cref="ColorString.Text"/> of a position.</summary>
    /// <inheritdoc cref="NextGrapheme" path="/param|/exception"/>
    [Pure]
    public static int ToUtf16Index(this ColorString text, int position)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.IndexAt(position);
    }

    /// <summary>The position of the rune that holds an index of <see cref="ColorString.Text"/>.</summary>
    /// <param name="text">The text.</param>
    /// <param name="index">In UTF-16 characters, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="index"/> is outside the text.</exception>
    [Pure]
    public static int FromUtf16Index(this ColorString text, int index)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.PositionOf(Argument.InRange(index, text.AsSpan().Length));
    }

    private static int StartOfGrapheme(ColorString text, int index) =>
        index == text.AsSpan().Length ? index : Cells.StartOfCluster(text.AsSpan(), index);
}
