using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using ColorStrings.Escapes;

namespace ColorStrings.Storage;

/// <summary>
/// The styles and escapes that do not fit in a <see cref="MarkEntry"/>, such as links. Each row belongs to one entry, and is used again
/// once that entry frees it. A row that holds a <see cref="VerbatimMark"/> makes its objects only when someone asks for them.
/// </summary>
internal sealed class RareMarks
{
    private const int NoRow = -1;

    private Row[]? _rows;
    private int _used;
    private int _firstFree = NoRow;
    private int _verbatimCount;

    // Each kept text follows one character that holds its length, so no text starts at 0.
    private char[]? _kept;
    private int _keptLength;

    /// <summary>Shares the strings of other escapes.</summary>
    public static SpanCache<string> Escapes { get; } = new(sequence => sequence);

    /// <summary>The rows that belong to an entry.</summary>
    public int Count { get; private set; }

    public bool AreAllVerbatim => _verbatimCount == Count;

    // Here and below, readers that race store equal values.
    public ref readonly TextStyle StyleAt(int row)
    {
        ref var held = ref _rows![row];
        if (held.KeptLink != VerbatimMark.None && held.Style.Link is null)
            held.Style = held.Style with { Link = Osc8.LinkOf(Kept(held.KeptLink)) };
        return ref held.Style;
    }

    /// <summary>The escape of a row whose entry has one.</summary>
    public string EscapeAt(int row)
    {
        ref var held = ref _rows![row];
        held.Escape ??= Escapes.Get(EscapeTextAt(row));
        return held.Escape;
    }

    /// <inheritdoc cref="EscapeAt"/>
    public ReadOnlySpan<char> EscapeTextAt(int row)
    {
        ref var held = ref _rows![row];
        return held.KeptEscape != VerbatimMark.None ? Kept(held.KeptEscape) : held.Escape ?? MarkEntry.Erase;
    }

    public bool IsPlainAt(int row) => _rows![row].Style.IsPlain && _rows[row].KeptLink == VerbatimMark.None;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetVerbatim(int row, out VerbatimMark mark)
    {
        ref var held = ref _rows![row];
        mark = new(CompactStyle.Of(held.Style), held.KeptLink, held.KeptEscape);
        return !mark.IsCompact;
    }

    /// <summary>Copies a link's body or an escape, until <see cref="Clear"/>. Returns false if it is long, or not ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryKeep<T>(ReadOnlySpan<T> units, out int place) where T : unmanaged
    {
        place = _keptLength + 1;

        // Only the cache lets the rows inside one link share its object.
        if (units.Length > SpanCache<Hyperlink>.LongestKey)
            return false;

        Growth.Ensure(ref _kept, _keptLength, 1 + units.Length);
        var room = _kept.AsSpan(place);
        bool isAscii = typeof(T) == typeof(byte)
            ? Ascii.ToUtf16(MemoryMarshal.AsBytes(units), room, out _) == OperationStatus.Done
            : Ascii.IsValid(MemoryMarshal.Cast<T, char>(units)) && MemoryMarshal.Cast<T, char>(units).TryCopyTo(room);
        _kept[place - 1] = (char)units.Length;
        _keptLength = isAscii ? place + units.Length : _keptLength;
        return isAscii;
    }

    public ReadOnlySpan<char> Kept(int place) => _kept.AsSpan(place, _kept![place - 1]);

    /// <summary>Returns the new row.</summary>
    public int Add(TextStyle style, string? escape)
    {
        int row = TakeRow();
        _rows![row] = new() { Style = style, Escape = escape };
        return row;
    }

    /// <inheritdoc cref="Add(TextStyle, string?)"/>
    public int Add(VerbatimMark mark)
    {
        int row = TakeRow();
        _rows![row] = new() { Style = mark.Style.Expand(), KeptLink = mark.Link, KeptEscape = mark.Escape };
        _verbatimCount++;
        return row;
    }

    public void Free(int row)
    {
        if (TryGetVerbatim(row, out _))
            _verbatimCount--;
        _rows![row] = new() { NextFree = _firstFree };
        _firstFree = row;
        Count--;
    }

    public void Clear()
    {
        _rows.AsSpan(0, _used).Clear();
        _used = 0;
        _firstFree = NoRow;
        _verbatimCount = 0;
        _keptLength = 0;
        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakeRow()
    {
        Count++;
        int row = _firstFree;
        if (row != NoRow)
        {
            _firstFree = _rows![row].NextFree;
            return row;
        }

        Growth.Ensure(ref _rows, _used, 1);
        _used++;
        return _used - 1;
    }

    private struct Row
    {
        public TextStyle Style;
        public string? Escape;
        public int KeptLink;
        public int KeptEscape;
        public int NextFree;
    }
}

/// <summary>
/// A compact style, with a link and an escape that are just text in <see cref="RareMarks"/>. A log may have a new link or timestamp on
/// every line, and such a line is then read and written with no allocation.
/// </summary>
/// <param name="Style">All of the style but its link.</param>
/// <param name="Link">Where the link's body is kept.</param>
/// <param name="Escape">Where the escape is kept. An entry that has an escape, and none here, has the erase.</param>
internal readonly record struct VerbatimMark(CompactStyle Style, int Link = VerbatimMark.None, int Escape = VerbatimMark.None)
{
    public const int None = 0;

    public bool IsCompact => Link == None && Escape == None;
}
