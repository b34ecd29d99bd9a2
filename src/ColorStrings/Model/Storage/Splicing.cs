using System.Runtime.CompilerServices;

namespace ColorStrings.Storage;

/// <summary>Edits in the middle of a string. Each rebuilds just the marks in its range.</summary>
internal static class Splicing
{
    public static void Colorize(ref MarkList marks, int index, in StyleChange change)
    {
        using var window = MarkWindow.Open(marks, index, index);
        ref var rebuilt = ref window.Rebuilt;
        foreach (ref readonly var entry in marks.Entries[window.First..window.End])
            rebuilt.Add(index, entry);
        rebuilt.MoveTo(index, rebuilt.EndStyle.Apply(change), change.Fields);

        marks.Flow(window.End, change);
        window.Commit(ref marks);
    }

    /// <summary>Applies a change to sorted, separate extents. Escapes in them keep the style they were written in.</summary>
    public static void Restyle(ref MarkList marks, ReadOnlySpan<Extent> extents, in StyleChange change)
    {
        if (extents.IsEmpty)
            return;

        using var window = MarkWindow.Open(marks, extents[0].Start, extents[^1].End);
        ref var rebuilt = ref window.Rebuilt;
        var entries = marks.Entries[..window.End];
        int next = window.First;
        foreach (var extent in extents)
        {
            if (extent.Length == 0)
                continue;

            for (; next < entries.Length && entries[next].Index <= extent.Start; next++)
                rebuilt.Add(entries[next].Index, entries[next]);

            rebuilt.MoveTo(extent.Start, marks.StyleAfter(next).Apply(change), change.Fields);
            for (; next < entries.Length && entries[next].Index < extent.End; next++)
                AddRestyled(ref rebuilt, entries[next], change);
            rebuilt.MoveTo(extent.End, marks.StyleAfter(next));
        }

        foreach (ref readonly var entry in entries[next..])
            rebuilt.Add(entry.Index, entry);
        window.Commit(ref marks);
    }

    /// <summary>
    /// Puts <paramref name="other"/> in place of a range. Codes inside the range move to its end, so that what follows keeps its look.
    /// Escapes at either edge stay; those inside go with their runes.
    /// </summary>
    public static void Replace(ref TextStorage text, Extent range, in TextStorage other, InsertStyle style)
    {
        using var window = MarkWindow.Open(text.Marks, range.Start, range.End);
        ref var rebuilt = ref window.Rebuilt;
        var entries = text.Marks.Entries[..window.End];
        int next = window.First;
        for (; next < entries.Length && entries[next].Index == range.Start; next++)
            rebuilt.Add(range.Start, entries[next]);

        if (style == InsertStyle.Own)
            rebuilt.MoveTo(range.Start, default);
        rebuilt.TypeAll(range.Start, other.Marks.Entries);

        var removedCodes = Fields.None;
        for (; next < entries.Length && entries[next].Index < range.End; next++)
            removedCodes |= entries[next].Fields;

        int newEnd = range.Start + other.Runes.CharCount;
        rebuilt.MoveTo(newEnd, text.Marks.StyleAfter(next), removedCodes);
        foreach (ref readonly var entry in entries[next..])
            rebuilt.Add(newEnd, entry);

        text.Runes.Replace(range.Start, range.End, other.Runes);
        window.Commit(ref text.Marks, shift: newEnd - range.End);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRestyled(ref MarkList rebuilt, in MarkEntry entry, in StyleChange change)
    {
        if (entry.Escape is null)
        {
            rebuilt.MoveTo(entry.Index, entry.Style.Apply(change), entry.Fields);
            return;
        }

        rebuilt.Add(entry.Index, entry);
        rebuilt.MoveTo(entry.Index, entry.Style.Apply(change));
    }
}
