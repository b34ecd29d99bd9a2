using System.Runtime.InteropServices;

namespace ColorStrings.Streaming;

/// <summary>
/// The cells of one row. An erase is only noted at its column, and <see cref="Settle"/> applies them all in one sweep, so a million
/// erases of a long row cost no more than one. The index in the line's text serves as the clock.
/// </summary>
internal sealed class TerminalRow
{
    private readonly List<Glyph> _cells = [];
    private readonly List<Erasures> _erasures = [];
    private Erasure? _edge;

    /// <summary>The columns that have been printed on, or named by an erase.</summary>
    public int Length => _cells.Count;

    public void Clear()
    {
        _cells.Clear();
        _erasures.Clear();
        _edge = null;
    }

    public void Put(int column, Glyph glyph)
    {
        Extend(_cells, column + glyph.Width);
        CollectionsMarshal.AsSpan(_cells).Slice(column, glyph.Width).Fill(glyph);
    }

    public void EraseFrom(int column, Erasure when) => At(column).Rightwards = when;

    public void EraseThrough(int column, Erasure when) => At(column).Leftwards = when;

    /// <summary>Empties the cells that were erased after they were printed, and those of a glyph that lost some of its cells.</summary>
    public void Settle()
    {
        Extend(_erasures, Length);
        var erasures = CollectionsMarshal.AsSpan(_erasures);
        var cells = CollectionsMarshal.AsSpan(_cells);
        for (int column = erasures.Length - 2; column >= 0; column--)
            erasures[column].Leftwards = Later(erasures[column].Leftwards, erasures[column + 1].Leftwards);
        for (int column = 0; column < cells.Length; column++)
        {
            _edge = Later(_edge, erasures[column].Rightwards);
            erasures[column].Rightwards = _edge;
            if (ErasureAt(column)?.Index > cells[column].Index)
                cells[column] = default;
        }

        for (int column = 0; column < cells.Length; column++)
        {
            var glyph = cells[column];
            if (glyph.Width > 1 && (column + glyph.Width > cells.Length || cells.Slice(column, glyph.Width).ContainsAnyExcept(glyph)))
                cells[column] = default;
            else
                column += Math.Max(glyph.Width - 1, 0);
        }
    }

    public bool Holds(int column) => _cells[column].Width > 0;

    public Glyph? GlyphAt(int column) => Holds(column) ? _cells[column] : null;

    /// <summary>The last erase to cover a column, once the row is settled.</summary>
    public Erasure? ErasureAt(int column) => column >= Length ? _edge : Later(_erasures[column].Leftwards, _erasures[column].Rightwards);

    private static Erasure? Later(Erasure? one, Erasure? other) => one is null || other?.Entry > one.Value.Entry ? other : one;

    private static void Extend<T>(List<T> list, int length)
    {
        int old = list.Count;
        if (length <= old)
            return;
        CollectionsMarshal.SetCount(list, length);
        CollectionsMarshal.AsSpan(list)[old..].Clear();
    }

    private ref Erasures At(int column)
    {
        Extend(_cells, column + 1);
        Extend(_erasures, column + 1);
        return ref CollectionsMarshal.AsSpan(_erasures)[column];
    }

    /// <param name="Index">Glyphs before this index of the text were there to be erased.</param>
    /// <param name="Entry">The mark that holds the erase.</param>
    public readonly record struct Erasure(int Index, int Entry);

    private record struct Erasures(Erasure? Leftwards, Erasure? Rightwards);
}
