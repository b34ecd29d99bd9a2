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
        var lines = text.Lines();
        var source = text.Read();
        var flattener = new Flattener(options ?? WidthOptions.Default);
        var result = new ColorBuilder();
        for (int number = 1; lines.MoveNext(); number++)
        {
            result.Add(flattener.Flatten(source.Piece(lines.Extent), number));
            result.AddText(lines.Delimiter.Text, default);
        }
        return result.Close();
    }

    /// <summary>Keeps text, tabs, line endings, SGR styles and http(s) links, and drops every other escape, link and control.</summary>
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
}
