using System.Diagnostics.Contracts;

namespace ColorStrings;

/// <summary>Compares texts by what they show. <c>Equals</c> on a <see cref="ColorString"/> is identity, as on a string builder.</summary>
public static class Comparing
{
    /// <summary>
    /// Whether the two have the same runes in the same styles, however their codes are spelled. Other escapes, and a style left open at
    /// the end, do not count.
    /// </summary>
    [Pure]
    public static bool LooksLike(this ColorString text, ColorString? other)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (other is null || !text.AsSpan().SequenceEqual(other.AsSpan()))
            return false;

        var otherRuns = other.EnumerateRuns();
        foreach (var run in text.EnumerateRuns())
        {
            if (!otherRuns.MoveNext() || run != otherRuns.Current)
                return false;
        }
        return true;
    }
}

/// <summary>Compares texts for a test's assertion, a set or a dictionary. Do not edit a text while it is a key.</summary>
/// <example>
/// <code>
/// Assert.Equal(ColorMarkup.Parse("[red]no"), actual, ColorStringComparer.Look);
/// </code>
/// </example>
public sealed class ColorStringComparer : IEqualityComparer<ColorString?>
{
    private ColorStringComparer()
    {
    }

    /// <summary>Finds two texts equal if one <see cref="Comparing.LooksLike">looks like</see> the other.</summary>
    public static ColorStringComparer Look { get; } = new();

    /// <summary>Whether the two look alike, or are both null.</summary>
    [Pure]
    public bool Equals(ColorString? x, ColorString? y) => x is null ? y is null : x.LooksLike(y);

    /// <summary>A hash of the runes and their styles.</summary>
    [Pure]
    public int GetHashCode(ColorString obj)
    {
        ArgumentNullException.ThrowIfNull(obj);
        var hash = default(HashCode);
        hash.Add(string.GetHashCode(obj.AsSpan()));
        foreach (var run in obj.EnumerateRuns())
            hash.Add(run);
        return hash.ToHashCode();
    }
}
