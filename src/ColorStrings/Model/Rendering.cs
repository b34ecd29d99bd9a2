using System.Runtime.CompilerServices;
using ColorStrings.Escapes;
using ColorStrings.Storage;

namespace ColorStrings;

/// <summary>Turns text and marks back into raw text. The caller disposes of a buffer that is returned.</summary>
internal static class Rendering
{
    /// <summary>Writes each mark's own codes, adding nothing and dropping nothing.</summary>
    public static CharBuffer Joined(ReadOnlySpan<char> text, in MarkList marks)
    {
        var output = CharBuffer.Rent();
        var cache = SgrCache.OfThread;
        var entries = marks.Entries;
        int written = 0;
        for (int number = 0; number < entries.Length; number++)
        {
            var entry = entries[number];
            output.Write(text[written..entry.Index]);
            written = entry.Index;
            if (entry.IsRare)
            {
                WriteRareEntry(output, marks, number);
                continue;
            }

            cache.WriteFields(output, entry.Fields, entry.Compact);
            if (entry.HasEscape)
                output.Write(MarkEntry.Erase);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(this ref AnsiEncoder encoder, ColorString text, Extent extent, bool closeEachLine = false)
    {
        ref readonly var storage = ref text.Read().Storage;
        if (!closeEachLine && storage.Marks.IsCompactOrVerbatim && encoder.TryGetCompactStyle(out var sent))
            CompactRendering.WriteShortest(ref encoder, storage, extent, sent);
        else
            encoder.WriteInSteps(text, extent, closeEachLine);
    }

    public static void WriteInSteps(this ref AnsiEncoder encoder, ColorString text, Extent extent, bool closeEachLine)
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

    private static void WriteRareEntry(CharBuffer output, in MarkList marks, int number)
    {
        var entry = marks[number];
        output.WriteFields(entry.Fields, entry.Style);
        if (entry.Escape is { Length: 1 })
            WriteAttachedControl(output, marks, number);
        else
            output.Write(entry.Escape);
    }

    private static void WriteAttachedControl(CharBuffer output, in MarkList marks, int number)
    {
        var entry = marks[number];
        var last = Written.Text;
        if (entry.Fields != Fields.None)
            last = Written.Sequence;
        else if (number > 0 && marks[number - 1].Index == entry.Index)
            last = AttachedControls.Leads(marks[number - 1].Escape![0]) ? Written.LeadingControl : Written.Sequence;

        last = output.WriteEscape(entry.Escape!, entry.Style, last);
        bool textFollows = number + 1 == marks.Count || marks[number + 1].Index != entry.Index;
        if (last == Written.LeadingControl && textFollows)
            output.Restate(entry.Style);
    }
}
