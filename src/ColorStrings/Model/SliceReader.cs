using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>
/// The slicing primitive: steps through an extent, giving each escape and each stretch of text with its style.
/// Pieces, runs, layout and rendering all read through it.
/// </summary>
internal ref struct SliceReader
{
    private readonly ReadOnlySpan<MarkEntry> _entries;
    private readonly int _textEnd;
    private readonly int _escapesEnd;
    private ref readonly TextStyle _style;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SliceReader(ColorString source, Extent extent, int hint = 0)
    {
        _entries = source.MarkList.Entries;
        (Start, End, _textEnd, _escapesEnd) = (extent.Start, extent.Start, extent.End, extent.EscapesEnd);
        NextEntry = extent.Start == 0 ? 0 : source.MarkList.CountBefore(extent.Start, hint);
        _style = ref source.MarkList.StyleBefore(NextEntry);
    }

    public int Start { get; private set; }

    public int End { get; private set; }

    public readonly ref readonly TextStyle Style => ref _style;

    /// <summary>What the codes since the last step set.</summary>
    public Fields Fields { get; private set; }

    /// <summary>The escape reached, or null for text.</summary>
    public string? Escape { get; private set; }

    /// <summary>The hint for a reader of a later extent.</summary>
    public int NextEntry { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        Start = End;
        Fields = 0;
        int reach = Start < _textEnd ? Start + 1 : _escapesEnd;
        while ((uint)NextEntry < (uint)_entries.Length && _entries[NextEntry].Index < reach)
        {
            ref readonly var entry = ref _entries[NextEntry++];
            _style = ref entry.Style;
            Fields |= entry.Fields;
            if (entry.Escape is not null && entry.Index < _escapesEnd)
            {
                Escape = entry.Escape;
                return true;
            }
        }

        Escape = null;
        End = (uint)NextEntry < (uint)_entries.Length ? Math.Min(_entries[NextEntry].Index, _textEnd) : _textEnd;
        return End > Start;
    }
}
