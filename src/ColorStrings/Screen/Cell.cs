namespace ColorStrings.Screen;

internal enum CellKind : byte
{
    /// <summary>Never printed on, or erased. Its ink, if any, holds just the background.</summary>
    Blank,

    /// <summary>One UTF-16 character.</summary>
    Character,

    /// <summary>Any longer text.</summary>
    Cluster,

    /// <summary>Covered by the wide character or the tab to its left.</summary>
    Covered,
}

internal readonly struct Cell
{
    // An ink, or the text of a cluster. One field for both keeps a cell at 16 bytes.
    private readonly object? _detail;

    private Cell(CellKind kind, char character, object? detail)
    {
        Kind = kind;
        Character = character;
        _detail = detail;
    }

    public static Cell Covered => new(CellKind.Covered, default, null);

    public CellKind Kind { get; }

    public char Character { get; }

    /// <summary>The ink of a character or a blank.</summary>
    public Ink? Ink => _detail as Ink;

    public CellText? Text => _detail as CellText;

    public static Cell Blank(Ink? background) => new(CellKind.Blank, ' ', background);

    public static Cell Of(char character, Ink ink) => new(CellKind.Character, character, ink);

    public static Cell Of(ReadOnlySpan<char> grapheme, Ink ink) =>
        grapheme.Length == 1 ? Of(grapheme[0], ink) : new(CellKind.Cluster, default, new CellText(grapheme, ink));

    /// <summary>Whether both are of one kind and in one ink.</summary>
    public bool IsLike(in Cell other) => Kind == other.Kind && _detail == other._detail;

    /// <summary>This cell followed by text that takes no cell of its own.</summary>
    public Cell Join(ReadOnlySpan<char> text, Ink ink)
    {
        var before = Text ?? new CellText([Character], Ink ?? Ink.Plain);
        return new(CellKind.Cluster, default, new CellText(text, ink, before));
    }
}
