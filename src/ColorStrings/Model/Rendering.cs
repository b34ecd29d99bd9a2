using ColorStrings.Escapes;
using ColorStrings.Storage;

namespace ColorStrings;

/// <summary>Turns text and marks back into raw text. The caller disposes of a buffer that is returned.</summary>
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
    public static CharBuffer Shortest(ColorString text, ColorLevel level)
    {
        var output = CharBuffer.Rent();
        var encoder = new AnsiEncoder(output, level);
        encoder.Write(text, text.Whole);
        encoder.Close();
        return output;
    }

    public static void Write(this ref AnsiEncoder encoder, ColorString text, Extent extent, bool closeEachLine = false)
    {
        var chars = text.AsSpan();
        var cursor = text.Read(extent);
        while (cursor.MoveNext())
        {
            if (cursor.Escape is { } escape)
                encoder.WriteEscape(escape, cursor.Style);
            else if (closeEachLine)
                encoder.WriteLines(chars[cursor.Start..cursor.End], cursor.Style);
            else
                encoder.WriteText(chars[cursor.Start..cursor.End], cursor.Style);
        }
    }
}
