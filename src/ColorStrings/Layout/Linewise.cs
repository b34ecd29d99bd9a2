using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>Lays out one line of <paramref name="source"/> at the end of <paramref name="target"/>.</summary>
internal delegate void LineLayout<in TState>(ColorString target, ColorString source, Extent line, TState state);

/// <summary>What the layouts share: each works on one line, and is applied here to every line.</summary>
internal static class Linewise
{
    /// <summary>Line endings come out plain, and the nothing after a final one is not a line.</summary>
    public static ColorString Map<TState>(ColorString source, TState state, LineLayout<TState> layout, ColorString? target = null)
    {
        target ??= new();
        for (var lines = source.Lines(); lines.MoveNext();)
        {
            if (lines.Extent.Start > 0 && lines.Extent.Start == source.CharCount)
                target.AddSlice(source, lines.Extent);
            else
                layout(target, source, lines.Extent, state);
            target.AddText(lines.Delimiter.Text, default);
        }
        return target.Closed();
    }

    /// <summary>For layouts that move text sideways, which would change how far its tabs reach.</summary>
    public static ColorString WithoutTabs(this ColorString text, WidthOptions options)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Chars.Contains('\t') ? Map(text, options, ExpandTabs) : text;
    }

    public static void ExpandTabs(ColorString target, ColorString source, Extent line, WidthOptions options)
    {
        int start = line.Start, column = 0, hint = 0;
        for (int found; (found = source.Chars[start..line.End].IndexOf('\t')) >= 0;)
        {
            int tab = start + found;
            column += Cells.Width(source.Chars[start..tab], options);
            int width = Cells.At(source.Chars, tab, column, options).Width;
            hint = target.AddSlice(source, new(start, tab, tab + 1), hint);
            target.AddSpaces(width, source.MarkList.StyleBefore(hint));
            (start, column) = (tab + 1, column + width);
        }
        target.AddSlice(source, line with { Start = start }, hint);
    }

    public static ReadOnlySpan<char> TextOf(this ColorString source, Extent extent) => source.Chars[extent.Start..extent.End];

    public static int CheckedWidth(int width, [CallerArgumentExpression(nameof(width))] string? name = null) =>
        Argument.InRange(width, Limits.Columns, name);
}
