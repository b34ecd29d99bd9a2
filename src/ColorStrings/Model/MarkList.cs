using System.Runtime.CompilerServices;
using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>Codes at a UTF-16 index, and the other escape that follows them, if any.</summary>
internal record struct MarkEntry
{
    public int Index;

    /// <summary>What the codes set: at least every field that differs from the entry before.</summary>
    public Fields Fields;

    /// <summary>The state after the codes.</summary>
    public TextStyle Style;

    public string? Escape;
}

/// <summary>
/// Entries sorted by index. Codes at one index merge into one entry; only an escape ends an entry, so that it keeps its style.
/// </summary>
internal struct MarkList
{
    private const int NearbyEntries = 8;

    private static readonly TextStyle Plain;

    private MarkEntry[]? _entries;

    public int Count { get; private set; }

    public readonly int Capacity => _entries?.Length ?? 0;

    public readonly ReadOnlySpan<MarkEntry> Entries => new(_entries, 0, Count);

    public readonly ref readonly TextStyle EndStyle => ref StyleBefore(Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref readonly TextStyle StyleBefore(int entry) => ref entry == 0 ? ref Plain : ref _entries![entry - 1].Style;

    public readonly ref readonly TextStyle StyleAt(int index) => ref StyleBefore(CountBefore(index + 1));

    /// <summary>
    /// How many entries lie before <paramref name="index"/>. A walk passes its last answer as the hint, and so stays linear.
    /// </summary>
    public readonly int CountBefore(int index, int hint = 0)
    {
        var entries = Entries;
        int low = 0, high = entries.Length;
        if (hint <= high && (hint == 0 || entries[hint - 1].Index < index))
        {
            for (low = hint; low < hint + NearbyEntries; low++)
            {
                if (low == high || entries[low].Index >= index)
                    return low;
            }
        }

        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = entries[middle].Index < index ? (middle + 1, high) : (low, middle);
        }
        return low;
    }

    public void Reserve(int count) => Growth.Ensure(ref _entries, Count, count);

    public void Clear() => Count = 0;

    /// <summary>Types codes, as they were read, at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Type(int index, Fields fields, in TextStyle values)
    {
        if (fields == 0)
            return;
        var style = EndStyle.With(fields, values);
        ref var entry = ref OpenAt(index);
        entry.Fields |= fields;
        entry.Style = style;
    }

    /// <summary>Brings the end to <paramref name="style"/>, with codes for what differs and for <paramref name="fields"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(int index, in TextStyle style, Fields fields = 0)
    {
        if (fields != 0 || !EndStyle.SameAs(style))
            Set(index, style, fields);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddEscape(int index, string escape)
    {
        if (!IsOpenAt(index))
            Set(index, EndStyle, Fields.None);
        _entries![Count - 1].Escape = escape;
        if (SgrTable.ResetsStyle(escape) && EndStyle.HasSgr)
            Type(index, Fields.Reset, default);
    }

    /// <summary>Adds another list's entry, with its style, at <paramref name="index"/>.</summary>
    public void Add(int index, in MarkEntry entry)
    {
        MoveTo(index, entry.Style, entry.Fields);
        if (entry.Escape is not null)
            AddEscape(index, entry.Escape);
    }

    /// <summary>Adds another list's entries as if their codes were typed here, from the state here.</summary>
    public void TypeAll(int offset, ReadOnlySpan<MarkEntry> entries)
    {
        foreach (ref readonly var entry in entries)
        {
            Type(offset + entry.Index, entry.Fields, entry.Style);
            if (entry.Escape is not null)
                AddEscape(offset + entry.Index, entry.Escape);
        }
    }

    /// <summary>Ends whatever is open, with a reset. Codes at the very end would paint nothing, so they go.</summary>
    public void Close(int index)
    {
        if (IsOpenAt(index))
            Count--;
        ref readonly var open = ref EndStyle;
        if (!open.IsPlain)
            Type(index, (open.HasSgr ? Fields.Reset : 0) | (open.Link is null ? 0 : Fields.Link), default);
    }

    /// <summary>
    /// Gives the fields of <paramref name="change"/> to the entries from <paramref name="first"/> on, until they set their own.
    /// </summary>
    public readonly void Flow(int first, in StyleChange change)
    {
        var flowing = change.Fields & ~Fields.ResetCode;
        for (int entry = first; entry < Count && (flowing &= ~_entries![entry].Fields) != 0; entry++)
            _entries[entry].Style = _entries[entry].Style.With(flowing, change.Values);
    }

    /// <summary>Replaces a range of entries, and moves those after it along the text by <paramref name="shift"/>.</summary>
    public void Replace(int first, int end, ReadOnlySpan<MarkEntry> replacement, int shift)
    {
        Growth.Splice(ref _entries, Count, first..end, replacement);
        Count += replacement.Length - (end - first);
        if (shift == 0)
            return;
        foreach (ref var entry in _entries.AsSpan((first + replacement.Length)..Count))
            entry.Index += shift;
    }

    /// <summary>Empties the list but for one entry before the text, which holds the state to go on from.</summary>
    public void RestartFrom(in TextStyle style)
    {
        Count = 0;
        OpenAt(-1).Style = style;
    }

    private void Set(int index, TextStyle style, Fields fields)
    {
        fields |= EndStyle.Difference(style);
        ref var entry = ref OpenAt(index);
        entry.Fields = SgrTable.Widen(entry.Fields | fields, style);
        entry.Style = style;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsOpenAt(int index) => Count > 0 && _entries![Count - 1].Index == index && _entries[Count - 1].Escape is null;

    /// <summary>The entry that codes at this index go into. The caller sets its style.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref MarkEntry OpenAt(int index)
    {
        if (IsOpenAt(index))
            return ref _entries![Count - 1];

        Growth.Ensure(ref _entries, Count, 1);
        ref var entry = ref _entries[Count++];
        entry.Index = index;
        entry.Fields = 0;
        entry.Escape = null;
        return ref entry;
    }
}
