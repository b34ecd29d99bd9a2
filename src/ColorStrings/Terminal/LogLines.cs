using ColorStrings.Escapes;
using ColorStrings.Streaming;

namespace ColorStrings.Terminal;

/// <summary>Writes the lines that scroll above a live area. If one moved the cursor, the area would lose its place.</summary>
internal static class LogLines
{
    /// <summary>Writes each line of a text with an ending, keeping its text, tabs and styles.</summary>
    public static void Write(CharBuffer output, ColorString text, ColorLevel level, string ending)
    {
        var encoder = new AnsiEncoder(output, level);
        var cursor = text.Read();
        for (var lines = text.Lines(); lines.MoveNext();)
        {
            for (cursor.Select(lines.Extent.WithoutEscapes); cursor.MoveNext();)
                WriteWithoutControls(ref encoder, cursor.Text, cursor.Style);
            encoder.WriteText(ending, default);
        }
    }

    /// <summary>The last frame of a line that redraws itself, such as a progress bar.</summary>
    public static ColorString Settled(ColorString text)
    {
        if (!Redraws(text))
            return text;
        try
        {
            return text.Flatten();
        }
        catch (InvalidDataException)
        {
            // Its moves are absurd, but its text is still worth showing.
            return text;
        }
    }

    private static bool Redraws(ColorString text)
    {
        for (var cursor = text.Read(); cursor.MoveNext();)
        {
            if (cursor.Escape is not null || cursor.Text.ContainsAny('\r', '\b'))
                return true;
        }
        return false;
    }

    private static void WriteWithoutControls(ref AnsiEncoder encoder, ReadOnlySpan<char> text, in TextStyle style)
    {
        while (text.IndexOfAny(Controls.All) is >= 0 and var found)
        {
            encoder.WriteText(text[..(text[found] == '\t' ? found + 1 : found)], style);
            text = text[(found + 1)..];
        }
        encoder.WriteText(text, style);
    }
}
