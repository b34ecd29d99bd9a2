namespace ColorStrings.Streaming;

/// <summary>Makes logs fit to read and safe to show. Results are new and self-contained.</summary>
public static class Cleaning
{
    /// <summary>
    /// Resolves CR, backspace, erase-in-line and horizontal cursor moves as a terminal would, line by line. A progress bar leaves its
    /// last frame, and a manual page's overstrike becomes bold and underline.
    /// </summary>
    /// <exception cref="InvalidDataException">The cursor is sent past <see cref="Limits.Columns"/>.</exception>
    public static ColorString Flatten(this ColorString text, WidthOptions? options = null)
    {
        var (flattener, result, number) = (new Flattener(options ?? WidthOptions.Default), new ColorString(), 0);
        int hint = 0;
        for (var lines = text.Lines(); lines.MoveNext();)
        {
            var flat = flattener.Flatten(text.Piece(lines.Extent, ref hint), ++number);
            result.AddSlice(flat, flat.Whole);
            result.AddText(lines.Delimiter.Text, default);
        }
        return result.Closed();
    }

    /// <summary>Keeps text, tabs, line endings, SGR styles and http(s) links, and drops every other escape, link and control.</summary>
    public static ColorString Sanitize(this ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var result = new ColorString();
        var chars = text.Chars;
        for (var reader = new SliceReader(text, text.Whole.WithoutEscapes); reader.MoveNext();)
        {
            var style = reader.Style.Link is { IsWeb: false } ? reader.Style with { Link = null } : reader.Style;
            int start = reader.Start;
            for (int found; (found = chars[start..reader.End].IndexOfAny(Controls.All)) >= 0; start += found + 1)
            {
                bool keep = chars[(start + found)..] is ['\t' or '\n', ..] or ['\r', '\n', ..];
                result.AddText(chars.Slice(start, keep ? found + 1 : found), style);
            }
            result.AddText(chars[start..reader.End], style);
        }
        return result.Closed();
    }
}
