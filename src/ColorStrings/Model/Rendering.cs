using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>Turns text and marks back into raw text.</summary>
internal static class Rendering
{
    /// <summary>Writes each mark's own codes, adding nothing and dropping nothing.</summary>
    public static CharBuffer Joined(ReadOnlySpan<char> text, ReadOnlySpan<MarkEntry> entries)
    {
        var output = CharBuffer.Rent();
        int written = 0;
        foreach (ref readonly var entry in entries)
        {
            output.Write(text[written..entry.Index]);
            output.WriteFields(entry.Fields, entry.Style);
            if (entry.Escape is not null)
                output.Write(entry.Escape);
            written = entry.Index;
        }
        output.Write(text[written..]);
        return output;
    }

    /// <summary>Writes a self-contained string with the fewest codes.</summary>
    public static CharBuffer Shortest(ColorString text, ColorLevel level, bool closeEachLine = false)
    {
        var output = CharBuffer.Rent();
        var encoder = new AnsiEncoder(output, level);
        encoder.WriteSlice(text, text.Whole, closeEachLine);
        encoder.Close();
        return output;
    }

    /// <summary>Writes an extent, and returns the hint for a later one.</summary>
    public static int WriteSlice(this ref AnsiEncoder encoder, ColorString text, Extent extent, bool closeEachLine = false, int hint = 0)
    {
        var chars = text.Chars;
        var reader = new SliceReader(text, extent, hint);
        while (reader.MoveNext())
        {
            if (reader.Escape is { } escape)
                encoder.WriteEscape(escape, reader.Style);
            else if (closeEachLine)
                encoder.WriteLines(chars[reader.Start..reader.End], reader.Style);
            else
                encoder.WriteText(chars[reader.Start..reader.End], reader.Style);
        }
        return reader.NextEntry;
    }
}
