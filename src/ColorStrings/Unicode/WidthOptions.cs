namespace ColorStrings;

/// <summary>The terminal settings that change how wide text is. Immutable.</summary>
public sealed record WidthOptions
{
    private const int LongestTab = 1000;

    /// <summary>Tab stops every 8 columns, and ambiguous characters narrow.</summary>
    public static WidthOptions Default { get; } = new();

    /// <summary>The columns between tab stops, from 1 to 1,000.</summary>
    public int TabSize
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(TabSize));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, LongestTab, nameof(TabSize));
            field = value;
        }
    } = 8;

    /// <summary>Whether characters such as <c>±</c>, <c>α</c> and <c>─</c> take two cells, as in many East Asian terminals.</summary>
    public bool AmbiguousIsWide { get; init; }
}
