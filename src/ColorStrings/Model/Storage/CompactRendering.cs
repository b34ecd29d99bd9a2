using ColorStrings.Escapes;

namespace ColorStrings.Storage;

/// <summary>The shortcut of <see cref="Rendering"/> for text with no rare mark.</summary>
internal static class CompactRendering
{
    /// <summary>Writes an extent with the fewest codes, and returns the style that it leaves the terminal in.</summary>
    public static CompactStyle WriteShortest(CharBuffer output, in TextStorage text, Extent extent, CompactStyle sent)
    {
        var cache = SgrCache.OfThread;
        var chars = text.Runes.CharsAndSpare;
        var entries = text.Marks.Entries;
        int first = extent.Start == 0 ? 0 : text.Marks.CountBefore(extent.Start);
        var style = first == 0 ? default : entries[first - 1].Compact;
        int written = extent.Start;
        int reach = Math.Max(extent.End, extent.EscapesEnd);
        foreach (var entry in entries[first..])
        {
            if (entry.Index >= reach)
                break;

            int end = Math.Min(entry.Index, extent.End);
            if (end > written)
            {
                if (sent != style)
                    cache.WriteTransition(output, sent, style);
                sent = style;
                output.Write(chars, written, end);
                written = end;
            }

            style = entry.Compact;
            if (entry.HasEscape && entry.Index < extent.EscapesEnd)
            {
                cache.WriteTransition(output, sent, style);
                sent = style;
                output.Write(MarkEntry.Erase);
            }
        }

        if (written == extent.End)
            return sent;
        if (sent != style)
            cache.WriteTransition(output, sent, style);
        output.Write(chars, written, extent.End);
        return style;
    }
}
