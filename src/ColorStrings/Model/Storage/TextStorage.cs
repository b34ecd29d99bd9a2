using System.Collections.Immutable;

namespace ColorStrings.Storage;

/// <summary>All that a <see cref="ColorString"/> holds. Nothing outside <c>Model/</c> may use this folder.</summary>
internal struct TextStorage
{
    public RuneBuffer Runes;

    public MarkList Marks;

    /// <summary>Kept until the next edit, so that reading one in a loop is cheap.</summary>
    public CachedViews? Views;
}

/// <summary>Each view is immutable and one reference wide, so threads may race to fill it.</summary>
internal sealed class CachedViews
{
    public string? Text { get; set; }

    public ImmutableArray<Mark> Marks { get; set; }

    public ImmutableArray<StyledRun> Runs { get; set; }
}
