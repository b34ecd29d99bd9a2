namespace ColorStrings.Markdown;

/// <summary>Stops a short document from being drawn as a vast one, as deep margins, wide tables and long rules can make it.</summary>
internal sealed class DrawingBudget
{
    private const long MostCharacters = 10 << 20;

    // What a line costs by itself, even if it is empty.
    private const int CharactersInLine = 4;

    private long _characters;

    public void Spend(long characters)
    {
        _characters += characters + CharactersInLine;
        if (_characters > MostCharacters)
            throw new InvalidDataException("The Markdown would be drawn with more than the limit of 10 Mi characters.");
    }
}
