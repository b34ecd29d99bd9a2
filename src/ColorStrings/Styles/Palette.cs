using System.Collections.Immutable;
using System.Diagnostics.Contracts;

namespace ColorStrings;

/// <summary>The RGB values that a terminal gives its default and basic colours. Immutable.</summary>
public sealed class Palette
{
    internal const int FirstGrey = 232;

    private readonly ImmutableArray<AnsiColor> _basic;

    /// <summary>Makes a palette from RGB colours.</summary>
    /// <param name="foreground">The default colour of text.</param>
    /// <param name="background">The default colour behind it.</param>
    /// <param name="basic">The 16 basic colours, from black to bright white.</param>
    /// <exception cref="ArgumentException">A colour is not RGB, or there are not 16 basic ones.</exception>
    public Palette(AnsiColor foreground, AnsiColor background, IEnumerable<AnsiColor> basic)
    {
        ArgumentNullException.ThrowIfNull(basic);
        (Foreground, Background, _basic) = (foreground, background, [.. basic]);
        if (_basic.Length != AnsiColor.BasicCount)
            throw new ArgumentException($"A palette has 16 basic colours, not {_basic.Length}.", nameof(basic));
        if (_basic.Add(foreground).Add(background).Any(color => color.Kind != AnsiColorKind.Rgb))
            throw new ArgumentException("Every colour of a palette must be RGB.");
    }

    /// <summary>xterm's own colours, on black. Downsampling measures against these.</summary>
    public static Palette Xterm { get; } = Of(0xe5e5e5, 0x000000,
        [0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
         0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff]);

    /// <summary>Soft colours on a dark page.</summary>
    public static Palette Dark { get; } = Of(0xd6d9de, 0x16181d,
        [0x1c1f26, 0xec6a6e, 0x7fc66f, 0xe2bb62, 0x62a5f0, 0xc584e3, 0x55c0cc, 0xd6d9de,
         0x808794, 0xff8d8f, 0x9fe28f, 0xf8d887, 0x8cc0ff, 0xdea6f6, 0x80dde6, 0xffffff]);

    /// <summary>Deep colours on a white page.</summary>
    public static Palette Light { get; } = Of(0x22252b, 0xffffff,
        [0x22252b, 0xbf2730, 0x1f7a2e, 0x8a6500, 0x1859c4, 0x9232b0, 0x0e7580, 0xb4b9c2,
         0x666c78, 0xdc3d45, 0x2b923c, 0xa87c00, 0x3274e0, 0xab4cc9, 0x168e9b, 0xe9ebef]);

    /// <summary>The default colour of text.</summary>
    public AnsiColor Foreground { get; }

    /// <summary>The default colour behind text.</summary>
    public AnsiColor Background { get; }

    internal static ReadOnlySpan<byte> CubeLevels => [0, 95, 135, 175, 215, 255];

    /// <summary>
    /// The RGB colour that <paramref name="color"/> shows as. The default colour is <see cref="Foreground"/>, and entries from 16 up
    /// are xterm's cube and grey ramp in every palette.
    /// </summary>
    [Pure]
    public AnsiColor ToRgb(AnsiColor color) => color.Kind switch
    {
        AnsiColorKind.Default => Foreground,
        AnsiColorKind.Rgb => color,
        _ => color.Value < AnsiColor.BasicCount ? _basic[color.Value] : FixedEntry(color.Value),
    };

    internal static AnsiColor FixedEntry(int index)
    {
        if (index >= FirstGrey)
            return AnsiColor.FromPackedRgb(0x010101 * (8 + 10 * (index - FirstGrey)));

        const int Side = AnsiColor.CubeSide;
        int cube = index - AnsiColor.BasicCount;
        return AnsiColor.FromRgb(CubeLevels[cube / (Side * Side)], CubeLevels[cube / Side % Side], CubeLevels[cube % Side]);
    }

    private static Palette Of(int foreground, int background, int[] basic) =>
        new(AnsiColor.FromPackedRgb(foreground), AnsiColor.FromPackedRgb(background), basic.Select(AnsiColor.FromPackedRgb));
}
