namespace ColorStrings;

/// <summary>Edits in the middle of a string. Each rebuilds just the marks in its range, in a list that the thread reuses.</summary>
internal static class Splicing
{
    private const int LargestKeptScratch = 1 << 18;

    [ThreadStatic]
    private static MarkList s_scratch;

    public static void Colorize(ColorString text, int index, in StyleChange change)
    {
        ref var rebuilt = ref Begin(text, index, index, out int first, out int last);
        foreach (ref readonly var entry in text.MarkList.Entries[first..last])
            rebuilt.Add(index, entry);
        rebuilt.MoveTo(index, rebuilt.EndStyle.Apply(change), change.Fields);
        text.MarkList.Flow(last, change);
        Finish(text, ref rebuilt, first, last, shift: 0);
    }

    /// <summary>Applies a change to sorted, separate extents. Escapes in them keep the style they were written in.</summary>
    public static void Restyle(ColorString text, ReadOnlySpan<Extent> extents, in StyleChange change)
    {
        if (extents.IsEmpty)
            return;

        ref var rebuilt = ref Begin(text, extents[0].Start, extents[^1].End, out int first, out int last);
        var entries = text.MarkList.Entries;
        int next = first;
        foreach (var (start, end, _) in extents)
        {
            if (start == end)
                continue;
            for (; next < last && entries[next].Index <= start; next++)
                rebuilt.Add(entries[next].Index, entries[next]);

            rebuilt.MoveTo(start, text.MarkList.StyleBefore(next).Apply(change), change.Fields);
            for (; next < last && entries[next].Index < end; next++)
            {
                ref readonly var entry = ref entries[next];
                if (entry.Escape is not null)
                    rebuilt.Add(entry.Index, entry);
                rebuilt.MoveTo(entry.Index, entry.Style.Apply(change), entry.Escape is null ? entry.Fields : 0);
            }
            rebuilt.MoveTo(end, text.MarkList.StyleBefore(next));
        }

        for (; next < last; next++)
            rebuilt.Add(entries[next].Index, entries[next]);
        Finish(text, ref rebuilt, first, last, shift: 0);
    }

    /// <summary>
    /// Puts <paramref name="other"/> in place of a range. Codes inside the range move to its end, so that what follows keeps its look.
    /// Escapes at either edge stay; those inside go with their runes.
    /// </summary>
    public static void Replace(ColorString text, int start, int end, ColorString other, InsertStyle style)
    {
        other = other == text ? other.Clone() : other;
        ref var rebuilt = ref Begin(text, start, end, out int first, out int last);
        var entries = text.MarkList.Entries;
        int next = first, newEnd = start + other.CharCount;
        for (; next < last && entries[next].Index == start; next++)
            rebuilt.Add(start, entries[next]);

        if (style == InsertStyle.Own)
            rebuilt.MoveTo(start, default);
        rebuilt.TypeAll(start, other.MarkList.Entries);

        var removedCodes = Fields.None;
        for (; next < last && entries[next].Index < end; next++)
            removedCodes |= entries[next].Fields;
        rebuilt.MoveTo(newEnd, text.MarkList.StyleBefore(next), removedCodes);
        for (; next < last; next++)
            rebuilt.Add(newEnd, entries[next]);

        text.Runes.Replace(start, end, other.Runes);
        Finish(text, ref rebuilt, first, last, newEnd - end);
    }

    private static ref MarkList Begin(ColorString text, int start, int end, out int first, out int last)
    {
        first = text.MarkList.CountBefore(start);
        last = text.MarkList.CountBefore(end + 1, first);
        ref var scratch = ref s_scratch;
        scratch.RestartFrom(text.MarkList.StyleBefore(first));
        return ref scratch;
    }

    private static void Finish(ColorString text, ref MarkList rebuilt, int first, int last, int shift)
    {
        text.MarkList.Replace(first, last, rebuilt.Entries[1..], shift);
        if (rebuilt.Capacity > LargestKeptScratch)
            rebuilt = default;
    }
}
