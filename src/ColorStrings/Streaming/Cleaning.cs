using System.Diagnostics.Contracts;
using ColorStrings.Terminal;

namespace ColorStrings.Streaming;

/// <summary>Makes logs fit to read and safe to show. Results are new and self-contained.</summary>
public static class Cleaning
{
    /// <summary>
    /// Replays the text on a screen of unknown size, and gives what a reader would have seen, as flat lines. Whatever was redrawn leaves
    /// its last frame, and a manual page's overstrike becomes bold and underline. Rows do not wrap, and lines keep their endings.
    /// </summary>
    /// <exception cref="InvalidDataException">The text passes one of the <see cref="Limits"/>, or is a broken recording.</exception>
    [Pure]
    public static ColorString Flatten(this ColorString text, WidthOptions? options = null) => Replay(text, size: null, options);

    /// <summary>Replays the text on a screen of a known size. Wrapped rows are one line again, and lines end with LF.</summary>
    /// <param name="text">What the terminal was sent.</param>
    /// <param name="columns">The screen's width in cells, from 1 to a million.</param>
    /// <param name="rows">Its height, from 1 to 10,000.</param>
    /// <param name="options">How to measure.</param>
    /// <exception cref="ArgumentOutOfRangeException">The size is out of range.</exception>
    /// <exception cref="InvalidDataException">The text passes one of the <see cref="Limits"/>, or is a broken recording.</exception>
    [Pure]
    public static ColorString Flatten(this ColorString text, int columns, int rows, WidthOptions? options = null) =>
        Replay(text, new TerminalSize(columns, rows).CheckPlayable(nameof(columns)), options);

    /// <summary>Keeps text, tabs, line endings, SGR styles and http(s) links, and drops every other escape, link and control.</summary>
    [Pure]
    public static ColorString Sanitize(this ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var result = new ColorBuilder();
        var chars = text.AsSpan();
        var cursor = text.Read(text.Whole.WithoutEscapes);
        while (cursor.MoveNext())
        {
            var style = cursor.Style.Link is { IsWeb: false } ? cursor.Style with { Link = null } : cursor.Style;
            int start = cursor.Start;
            while (chars[start..cursor.End].IndexOfAny(Controls.All) is >= 0 and var found)
            {
                bool keepsControl = chars[(start + found)..] is ['\t' or '\n', ..] or ['\r', '\n', ..];
                result.AddText(chars.Slice(start, keepsControl ? found + 1 : found), style);
                start += found + 1;
            }
            result.AddText(chars[start..cursor.End], style);
        }
        return result.Close();
    }

    private static ColorString Replay(ColorString text, TerminalSize? size, WidthOptions? widths)
    {
        ArgumentNullException.ThrowIfNull(text);
        var parser = new ColorLineParser(
            new() { Screen = true, ScreenSize = size, Widths = widths ?? WidthOptions.Default, ReuseLines = true, IsInMemory = true });
        parser.Write(text.Join());
        parser.Complete();

        var result = new ColorBuilder();
        while (parser.TryReadLine(out var line))
        {
            result.Add(line.Value);
            result.AddText(line.Ending.AsText(), default);
        }
        return result.Close();
    }
}
