namespace ColorStrings.PropertyTests;

/// <summary>Two arbitrary numbers, which become a position or a range once the length of the text is known.</summary>
internal readonly record struct Place(int Start, int Extent)
{
    public int PositionIn(int textLength) => Start % (textLength + 1);

    public (int Position, int Length) RangeIn(int textLength)
    {
        int position = PositionIn(textLength);
        return (position, Extent % (textLength - position + 1));
    }
}
