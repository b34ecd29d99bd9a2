namespace ColorStrings;

/// <summary>A view of part of a <see cref="ColorString"/>. It copies nothing, and is valid until that string is edited.</summary>
public readonly ref struct ColorSlice
{
    private static readonly ColorString Nothing = new();

    internal ColorSlice(ColorString source, Extent extent)
    {
        Source = source;
        Extent = extent;
    }

    /// <summary>Where it starts in the whole, in runes.</summary>
    public int Position => Source.Runes.PositionOf(Extent.Start);

    /// <summary>The number of runes.</summary>
    public int Length => Source.Runes.PositionOf(Extent.End) - Position;

    /// <summary>The visible text.</summary>
    public ReadOnlySpan<char> Text => Source.Chars[Extent.Start..Extent.End];

    internal ColorString Source => field ?? Nothing;

    internal Extent Extent { get; }

    /// <summary>A self-contained copy.</summary>
    public ColorString ToColorString() => Source.Piece(Extent);

    /// <summary>The joined text of a self-contained copy.</summary>
    public override string ToString() => ToColorString().Join();
}
