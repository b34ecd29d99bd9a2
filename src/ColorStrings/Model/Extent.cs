namespace ColorStrings;

/// <summary>A stretch of a <see cref="ColorString"/>, in UTF-16 indexes.</summary>
/// <param name="Start">Where its text and its escapes start.</param>
/// <param name="End">Where its text ends.</param>
/// <param name="EscapesEnd">Escapes anchored before this index belong to it, even past its text: those of a delimiter, say.</param>
internal readonly record struct Extent(int Start, int End, int EscapesEnd)
{
    public Extent(int start, int end)
        : this(start, end, end)
    {
    }

    public int Length => End - Start;

    public Extent WithoutEscapes => this with { EscapesEnd = Start };
}
