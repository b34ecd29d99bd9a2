using System.Diagnostics.Contracts;

namespace ColorStrings;

/// <summary>A view of part of a <see cref="ColorString"/>. It copies nothing, and is valid until that string is edited.</summary>
/// <remarks>Use it to write part of a text with no copy. To keep that part, take a <c>Substring</c>.</remarks>
public readonly ref struct ColorSlice
{
    private static readonly ColorString Nothing = new();

    internal ColorSlice(ColorString source, Extent extent)
    {
        Source = source;
        Extent = extent;
    }

    /// <summary>Where it starts in the whole, in runes.</summary>
    public int Position => Source.PositionOf(Extent.Start);

    /// <summary>The number of runes.</summary>
    public int Length => Source.PositionOf(Extent.End) - Position;

    /// <summary>The visible text.</summary>
    public ReadOnlySpan<char> Text => Source.AsSpan()[Extent.Start..Extent.End];

    internal ColorString Source => field ?? Nothing;

    internal Extent Extent { get; }

    /// <summary>A new, self-contained copy.</summary>
    [Pure]
    public ColorString ToColorString() => Source.Read().Piece(Extent);

    /// <summary>The joined text of a self-contained copy.</summary>
    [Pure]
    public override string ToString() => ToColorString().Join();
}
