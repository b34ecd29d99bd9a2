using ColorStrings.Escapes;

namespace ColorStrings.Storage;

/// <summary>The shortcut of <see cref="Rendering"/>, for text up to its first rare mark.</summary>
internal static class CompactRendering
{
    public const int NoRareEntry = -1;

    /// <summary>Writes an extent with the fewest codes, and returns the style that it leaves the terminal in.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="text">The whole text.</param>
    /// <param name="extent">The part to write.</param>
    /// <param name="sent">The style that the terminal is in.</param>
    /// <param name="rareAt">The index from which nothing was written because of a rare entry, or <see cref="NoRareEntry"/>.</param>
    public static CompactStyle WriteShortest(CharBuffer output, in TextStorage text, Extent extent, CompactStyle sent, out int rareAt)
    {
        var entries = text.Marks.Entries;
        int first = extent.Start == 0 ? 0 : text.Marks.CountBefore(extent.Start);
        rareAt = text.Marks.IsCompact ? NoRareEntry : FirstRare(entries, first, extent);
        if (rareAt == extent.Start)
            return sent;
        if (rareAt != NoRareEntry)
            extent = new(extent.Start, Math.Min(extent.End, rareAt), Math.Min(extent.EscapesEnd, rareAt));

        var cache = SgrCache.OfThread;
        var chars = text.Runes.CharsAndSpare;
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

    private static int FirstRare(ReadOnlySpan<MarkEntry> entries, int first, Extent extent)
    {
        if (first > 0 && entries[first - 1].IsRare)
            return extent.Start;

        foreach (var entry in entries[first..])
        {
            if (entry.Index >= Math.Max(extent.End, extent.EscapesEnd))
                break;
            if (entry.IsRare)
                return entry.Index;
        }

        return NoRareEntry;
    }
}
