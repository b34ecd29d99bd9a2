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
        for (int number = 0; number < entries.Length; number++)
        {
            ref readonly var entry = ref entries[number];
            output.Write(text[written..entry.Index]);
            output.WriteFields(entry.Fields, entry.Style);
            if (entry.Escape is { Length: 1 })
                WriteAttachedControl(output, entries, number);
            else if (entry.Escape is not null)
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

    private static void WriteAttachedControl(CharBuffer output, ReadOnlySpan<MarkEntry> entries, int number)
    {
        ref readonly var entry = ref entries[number];
        var last = Written.Text;
        if (entry.Fields != Fields.None)
            last = Written.Sequence;
        else if (number > 0 && entries[number - 1].Index == entry.Index)
            last = AttachedControls.Leads(entries[number - 1].Escape![0]) ? Written.LeadingControl : Written.Sequence;

        last = output.WriteEscape(entry.Escape!, entry.Style, last);
        bool textFollows = number + 1 == entries.Length || entries[number + 1].Index != entry.Index;
        if (last == Written.LeadingControl && textFollows)
            output.Restate(entry.Style);
    }
}
