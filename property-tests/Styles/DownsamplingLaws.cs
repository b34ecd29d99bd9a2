using System.Drawing;

namespace ColorStrings.PropertyTests.Styles;

public class DownsamplingLaws
{
    private static readonly Gen<Color> AnyColor =
        Gen.Select(Gen.Byte, Gen.Byte, Gen.Byte, (red, green, blue) => Color.FromArgb(red, green, blue));

    private static readonly Color[] Basic = Entries(0, 16);
    private static readonly Color[] Fixed = Entries(16, 240);

    [Fact]
    public void In_256_colours_the_nearest_entry_is_chosen() => AnyColor.Holds(color =>
        Assert.Equal(Fixed.Min(entry => Distance(color, entry)), Distance(color, Downsample(color, ColorLevel.Indexed))));

    [Fact]
    public void In_16_colours_a_colour_keeps_its_hue() => AnyColor.Where(color => Chroma(color) >= 40).Holds(color =>
    {
        var shown = Downsample(color, ColorLevel.Basic);
        Assert.NotEqual(0, Chroma(shown));

        // The six hues are 60 degrees apart.
        float turn = Math.Abs(color.GetHue() - shown.GetHue());
        Assert.InRange(Math.Min(turn, 360 - turn), 0, 30.01);

        var shades = Basic.Where(entry => Chroma(entry) > 0 && entry.GetHue() == shown.GetHue());
        Assert.Equal(shades.Min(shade => Distance(color, shade)), Distance(color, shown));
    });

    [Fact]
    public void In_16_colours_a_near_grey_becomes_the_nearest_grey()
    {
        var tint = Gen.Int[0, 39];
        var nearGrey = Gen.Select(Gen.Int[0, 216], tint, tint, tint, (grey, red, green, blue) =>
            Color.FromArgb(grey + red, grey + green, grey + blue));
        nearGrey.Holds(color =>
        {
            var shown = Downsample(color, ColorLevel.Basic);
            Assert.Equal(0, Chroma(shown));
            Assert.Equal(Basic.Where(entry => Chroma(entry) == 0).Min(grey => Distance(color, grey)), Distance(color, shown));
        });
    }

    private static Color[] Entries(int first, int count) => [.. Enumerable.Range(first, count).Select(AnsiColor.FromIndex).Select(InXterm)];

    private static Color InXterm(AnsiColor color) => Color.FromArgb(Palette.Xterm.ToRgb(color).Value);

    private static Color Downsample(Color color, ColorLevel level) =>
        InXterm(AnsiColor.FromRgb(color.R, color.G, color.B).Downsample(level));

    private static int Chroma(Color color) => Math.Max(color.R, Math.Max(color.G, color.B)) - Math.Min(color.R, Math.Min(color.G, color.B));

    private static int Distance(Color one, Color other)
    {
        int[] gaps = [one.R - other.R, one.G - other.G, one.B - other.B];
        return gaps.Sum(gap => gap * gap);
    }
}
