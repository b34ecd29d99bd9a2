namespace ColorStrings.Screen;

/// <summary>The text of a cell that holds more than one UTF-16 character. Immutable.</summary>
/// <param name="text">The text, or its last piece.</param>
/// <param name="ink">Its style.</param>
/// <param name="before">What that piece was joined to, such as the letter under an accent of another colour.</param>
internal sealed class CellText(ReadOnlySpan<char> text, Ink ink, CellText? before = null)
{
    private static readonly SpanCache<string> Texts = new(text => text);

    public string Text { get; } = Texts.Get(text);

    public Ink Ink => ink;

    public CellText? Before { get; } = before;

    /// <summary>How many pieces come before this one.</summary>
    public int Depth { get; } = before is null ? 0 : before.Depth + 1;
}
