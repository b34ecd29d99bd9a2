namespace ColorStrings.Screen;

internal enum CellKind : byte
{
    /// <summary>Never printed on, or erased. Its ink, if any, holds just the background.</summary>
    Blank,

    /// <summary>One UTF-16 character.</summary>
    Character,

    /// <summary>Any longer text, which its ink holds.</summary>
    Cluster,

    /// <summary>Covered by the wide character or the tab to its left.</summary>
    Covered,
}

internal readonly record struct Cell(CellKind Kind, char Character, Ink? Ink)
{
    public static Cell Covered => new(CellKind.Covered, default, null);

    public static Cell Blank(Ink? background) => new(CellKind.Blank, ' ', background);

    public static Cell Of(ReadOnlySpan<char> grapheme, Ink ink) => grapheme.Length == 1
        ? new(CellKind.Character, grapheme[0], ink)
        : new(CellKind.Cluster, default, new Ink(ink.Style, grapheme.ToString()));

    /// <summary>How many pieces of zero-width text have joined this cell since it was printed.</summary>
    public int Joined => Kind == CellKind.Cluster ? Ink!.Depth : 0;

    /// <summary>This cell followed by text that takes no cell of its own.</summary>
    public Cell Join(ReadOnlySpan<char> text, in TextStyle style)
    {
        var before = Kind == CellKind.Cluster ? Ink : new Ink(Ink?.Style ?? default, Character.ToString());
        return new(CellKind.Cluster, default, new Ink(style, text.ToString(), before));
    }
}
