namespace ColorStrings.Tests.Styles;

public class ColorTests
{
    [Theory]
    [InlineData("#f80", 0xFF8800)]
    [InlineData("#102030", 0x102030)]
    [InlineData("FFF", 0xFFFFFF)]
    public void Hex_has_three_or_six_digits(string hex, int value) => Assert.Equal(value, AnsiColor.FromHex(hex).Value);

    [Theory]
    [InlineData("")]
    [InlineData("#12")]
    [InlineData("#12345g")]
    [InlineData("#12\0")]
    [InlineData("# 12")]
    public void Bad_hex_is_refused(string hex) => Assert.Throws<FormatException>(() => AnsiColor.FromHex(hex));

    [Fact]
    public void Components_out_of_range_are_named()
    {
        Assert.Throws<ArgumentOutOfRangeException>("green", () => AnsiColor.FromRgb(0, 256, 0));
        Assert.Throws<ArgumentOutOfRangeException>("blue", () => AnsiColor.FromCube(0, 0, 6));
        Assert.Throws<ArgumentOutOfRangeException>("index", () => AnsiColor.FromBasic(-1));
    }

    [Theory]
    [InlineData("#5faf87", ColorLevel.Indexed, "color(72)")]
    [InlineData("#303030", ColorLevel.Indexed, "color(236)")]
    [InlineData("#ffffff", ColorLevel.Indexed, "color(231)")]
    [InlineData("#ff0000", ColorLevel.Basic, "bright-red")]
    [InlineData("#c00000", ColorLevel.Basic, "red")]
    [InlineData("#c00000", ColorLevel.None, "default")]
    public void Downsampling_uses_xterms_palette(string hex, ColorLevel level, string nearest) =>
        Assert.Equal(nearest, AnsiColor.FromHex(hex).Downsample(level).ToString());

    [Theory]
    [InlineData("#5faf5f", "green")]
    [InlineData("#2e8b57", "green")]
    [InlineData("#003300", "green")]
    [InlineData("#336699", "bright-blue")]
    [InlineData("#663399", "magenta")]
    [InlineData("#af5f5f", "red")]
    [InlineData("#ffd7d7", "bright-red")]
    [InlineData("#ff8800", "yellow")]
    [InlineData("#5f8787", "cyan")]
    [InlineData("#282a36", "black")]
    [InlineData("#708090", "bright-black")]
    [InlineData("#d6d9de", "white")]
    [InlineData("#fffafa", "bright-white")]
    public void In_16_colours_a_hue_is_kept_and_a_grey_stays_grey(string hex, string basic) =>
        Assert.Equal(basic, AnsiColor.FromHex(hex).Downsample(ColorLevel.Basic).ToString());

    [Fact]
    public void Each_of_xterms_16_colours_maps_to_itself() =>
        Assert.All(Enumerable.Range(0, 16).Select(AnsiColor.FromBasic), basic =>
            Assert.Equal(basic, Palette.Xterm.ToRgb(basic).Downsample(ColorLevel.Basic)));

    [Fact]
    public void A_palette_needs_sixteen_RGB_colours()
    {
        var grey = AnsiColor.FromHex("888");
        Assert.Throws<ArgumentException>(() => new Palette(grey, grey, [grey]));
        Assert.Throws<ArgumentException>(() => new Palette(grey, AnsiColor.Red, Enumerable.Repeat(grey, 16)));
    }
}
