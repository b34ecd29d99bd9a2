namespace ColorStrings.Storage;

/// <summary>The codes at one UTF-16 index, and the other escape that follows them, if any.</summary>
internal record struct MarkEntry
{
    public int Index;

    /// <summary>What the codes set: at least every field that differs from the entry before.</summary>
    public Fields Fields;

    /// <summary>The state after the codes.</summary>
    public TextStyle Style;

    public string? Escape;
}
