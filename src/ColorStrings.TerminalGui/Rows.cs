using ColorStrings.Streaming;

namespace ColorStrings.TerminalGui;

/// <summary>Makes rows that are safe to draw: styled text with no control, no other escape and no link but http(s).</summary>
internal static class Rows
{
    /// <summary>The rows that a terminal would show for any text. There is at least one.</summary>
    public static ColorString[] Of(ColorString text) => [.. RunningOutput.LinesOf(text).Select(WithoutTabs)];

    /// <summary>The row for a line of a <see cref="RunningOutput"/>. It is the line itself if that has no tab.</summary>
    public static ColorString WithoutTabs(ColorString line) => line.AsSpan().Contains('\t') ? line.ExpandTabs() : line;

    /// <summary>A row cut with an ellipsis, if it is wider than <paramref name="width"/> cells.</summary>
    public static ColorString Truncate(ColorString row, int width, TruncateAt at)
    {
        // The library cuts by its own measure, so it is asked for less until Terminal.Gui agrees.
        var result = row;
        for (int asked = Math.Min(width, Limits.Columns); GuiCells.Width(result) > width; asked--)
            result = row.Truncate(asked, at);
        return result;
    }

    /// <summary>A row wrapped at words to <paramref name="width"/> cells, which is at least 1.</summary>
    public static IReadOnlyList<ColorString> Wrap(ColorString row, int width)
    {
        // The library refuses a width that leaves no room for a character.
        int narrowest = 1;
        foreach (var grapheme in row.EnumerateGraphemes())
            narrowest = Math.Max(narrowest, grapheme.Width);

        IReadOnlyList<ColorString> result = [row];
        int widest = Math.Clamp(width, narrowest, Limits.Columns);
        for (int asked = widest; asked >= narrowest && result.Any(part => GuiCells.Width(part) > width); asked--)
            result = row.Wrap(asked);
        return result;
    }
}
