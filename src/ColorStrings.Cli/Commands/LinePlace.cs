namespace ColorStrings.Cli.Commands;

/// <summary>A part of each line, as the user gave it.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="Length">How long it is.</param>
/// <param name="Cells">How to measure, if those count cells. If null, they count runes.</param>
internal readonly record struct LinePlace(int Start, int Length, WidthOptions? Cells)
{
    /// <summary>Its runes, clamped to a line. In cells, it takes in the whole of each grapheme that it touches.</summary>
    public TextMatch In(ColorString line)
    {
        if (Cells is null)
        {
            int position = Math.Min(Start, line.Length);
            return new(position, Math.Min(Length, line.Length - position));
        }

        int first = line.FromColumn(Start, Cells);
        if (Length == 0)
            return new(first, 0);
        int lastColumn = (int)Math.Min((long)Start + Length - 1, int.MaxValue);
        return new(first, line.NextGrapheme(line.FromColumn(lastColumn, Cells)) - first);
    }
}
