using System.Runtime.CompilerServices;
using ColorStrings.Escapes;

namespace ColorStrings.Storage;

/// <summary>
/// The marks of a string, as entries sorted by index. The list grows at its end, where the last entry is <em>open</em>: more codes at its
/// index merge into it. An escape closes an entry, so that it keeps the style that it was written in.
/// </summary>
/// <example><c>a\e[1m\e[41m\e[K\e[0mb</c> has two entries at index 1: bold on red with <c>\e[K</c>, and then the reset.</example>
internal struct MarkList
{
    private const int NearbyEntries = 8;

    private static readonly TextStyle Plain;

    private MarkEntry[]? _entries;

    public int Count { get; private set; }

    public readonly int Capacity => _entries?.Length ?? 0;

    public readonly ReadOnlySpan<MarkEntry> Entries => new(_entries, 0, Count);

    /// <summary>The style left open after the last entry.</summary>
    public readonly ref readonly TextStyle EndStyle => ref StyleAfter(Count);

    private readonly ref MarkEntry Last => ref _entries![Count - 1];

    /// <summary>The style in force after the first <paramref name="count"/> entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref readonly TextStyle StyleAfter(int count)
    {
        if (count == 0)
            return ref Plain;
        return ref _entries![count - 1].Style;
    }

    /// <summary>How many entries lie before <paramref name="index"/>.</summary>
    /// <param name="index">A UTF-16 index.</param>
    /// <param name="hint">An earlier answer. The next is usually just after it, so a walk along the text needs no search.</param>
    public readonly int CountBefore(int index, int hint = 0)
    {
        var entries = Entries;
        bool hintIsTooLate = hint > 0 && entries[hint - 1].Index >= index;
        if (hintIsTooLate)
            return Search(entries[..hint], index);

        for (int count = hint; count < hint + NearbyEntries; count++)
        {
            if (count == entries.Length || entries[count].Index >= index)
                return count;
        }
        return Search(entries, index);
    }

    public void Reserve(int count) => Growth.Ensure(ref _entries, Count, count);

    public void Clear() => Count = 0;

    /// <summary>Types codes at the end: <paramref name="fields"/> take their <paramref name="values"/>, and the rest stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Type(int index, Fields fields, in TextStyle values)
    {
        if (fields == Fields.None)
            return;

        var style = EndStyle.With(fields, values);
        ref var entry = ref OpenEntryAt(index);
        entry.AddFields(fields);
        entry.Style = style;
    }

    /// <summary>Types another list's codes and escapes at the end, starting from the style that is open there.</summary>
    public void TypeAll(int offset, ReadOnlySpan<MarkEntry> entries)
    {
        foreach (ref readonly var entry in entries)
        {
            Type(offset + entry.Index, entry.Fields, entry.Style);
            if (entry.Escape is not null)
                AddEscape(offset + entry.Index, entry.Escape);
        }
    }

    /// <summary>Brings the end to <paramref name="style"/>, with codes for what differs and for <paramref name="alsoSet"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(int index, in TextStyle style, Fields alsoSet = Fields.None)
    {
        if (alsoSet != Fields.None || !EndStyle.SameAs(style))
            SetStyle(index, style, alsoSet);
    }

    /// <summary>Adds an escape at the end, in the style that is open there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddEscape(int index, string escape)
    {
        if (EscapeEffects.EndedBy(escape) == Fields.None)
            AddInertEscape(index, escape);
        else
            AddEscapeWithEffect(index, escape);
    }

    /// <summary>Adds a copy of another list's entry at the end. It keeps its style, whatever is open there.</summary>
    public void Add(int index, in MarkEntry entry)
    {
        MoveTo(index, entry.Style, entry.Fields);
        if (entry.Escape is not null)
            AddEscape(index, entry.Escape);
    }

    /// <summary>Ends whatever is open at the end of the text, with a reset.</summary>
    public void Close(int textLength)
    {
        // Codes at the very end would paint nothing.
        if (IsOpenAt(textLength))
            Count--;

        if (!EndStyle.IsPlain)
            TurnOff(textLength, Fields.Reset | Fields.BeyondSgr);
    }

    /// <summary>
    /// Carries each field of a change through the entries from <paramref name="first"/> on, until one sets it or its escape ends it.
    /// </summary>
    public void Flow(int first, in StyleChange change)
    {
        var flowing = change.Fields & ~Fields.ResetCode;
        for (int number = first; number < Count; number++)
        {
            ref var entry = ref _entries![number];
            flowing &= ~entry.Fields;
            if (flowing == Fields.None)
                return;
            entry.Style = entry.Style.With(flowing, change.Values);

            var ended = flowing & EscapeEffects.EndedBy(entry.Escape);
            if (ended != Fields.None)
                InsertEnding(number, ended);
            flowing &= ~ended;
        }
    }

    /// <summary>Replaces a range of entries, and moves those after it along the text by <paramref name="shift"/>.</summary>
    public void Replace(int first, int end, ReadOnlySpan<MarkEntry> replacement, int shift)
    {
        Growth.Splice(ref _entries, Count, first..end, replacement);
        Count += replacement.Length - (end - first);
        if (shift == 0)
            return;

        foreach (ref var entry in _entries.AsSpan((first + replacement.Length)..Count))
            entry.Shift(shift);
    }

    /// <summary>Empties the list but for one entry before the text, which holds the style to go on from.</summary>
    public void RestartFrom(in TextStyle style)
    {
        Clear();
        ref var entry = ref OpenEntryAt(0);
        entry.Style = style;

        // This closes the entry, so that no codes merge into it.
        entry.Escape = "";
    }

    private static int Search(ReadOnlySpan<MarkEntry> entries, int index)
    {
        int low = 0;
        int high = entries.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (entries[middle].Index < index)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    /// <summary>The codes that end what is on in a style among some fields. For SGR fields, that is a reset.</summary>
    private static Fields CodesToEnd(in TextStyle style, Fields fields)
    {
        var on = style.Difference(default) & fields;
        return (on & Fields.Sgr) == Fields.None ? on : on | Fields.Reset;
    }

    private void TurnOff(int index, Fields fields) => Type(index, CodesToEnd(EndStyle, fields), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddInertEscape(int index, string escape)
    {
        if (!IsOpenAt(index))
            SetStyle(index, EndStyle, Fields.None);
        Last.Escape = escape;
    }

    // Styles change only by codes, so an escape that ends something is followed by codes which say so.
    private void AddEscapeWithEffect(int index, string escape)
    {
        if (escape == LineDrawingSet.On)
        {
            Type(index, Fields.LineDrawing, new TextStyle { LineDrawing = true });
            return;
        }

        bool isJustCodes = escape == LineDrawingSet.Off && EndStyle.LineDrawing;
        if (!isJustCodes)
            AddInertEscape(index, escape);
        TurnOff(index, EscapeEffects.EndedBy(escape));
    }

    /// <summary>Makes sure that codes follow an entry whose escape ends some fields.</summary>
    private void InsertEnding(int number, Fields ended)
    {
        var before = _entries![number];
        var codes = CodesToEnd(before.Style, ended);
        int next = number + 1;
        if (codes == Fields.None)
            return;

        if (next == Count || _entries[next].Index != before.Index)
        {
            var ending = default(MarkEntry);
            ending.Start(before.Index);
            ending.Style = before.Style.With(codes, default);
            Replace(next, next, [ending], shift: 0);
        }
        _entries[next].AddFields(codes);
    }

    // The style is a copy, since a reference could point into the entries that this moves.
    private void SetStyle(int index, TextStyle style, Fields alsoSet)
    {
        var fields = alsoSet | EndStyle.Difference(style);
        ref var entry = ref OpenEntryAt(index);
        entry.AddFields(SgrTable.Widen(entry.Fields | fields, style));
        entry.Style = style;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsOpenAt(int index) => Count > 0 && Last.Index == index && Last.Escape is null;

    /// <summary>The entry that codes at this index go into, added if need be. The caller sets its style.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref MarkEntry OpenEntryAt(int index)
    {
        if (IsOpenAt(index))
            return ref Last;

        Growth.Ensure(ref _entries, Count, 1);
        ref var entry = ref _entries[Count];
        Count++;
        entry.Start(index);
        return ref entry;
    }
}
