using System.Text.RegularExpressions;
using ColorStrings.Export;
using ColorStrings.Tests.Cli;

namespace ColorStrings.Tests.Export;

public class ContrastTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_colour_can_be_read_and_one_that_could_is_unchanged(bool isLight)
    {
        var palette = isLight ? Palette.Light : Palette.Dark;
        foreach (int index in Enumerable.Range(0, 256))
        {
            var text = Parse($"\e[38;5;{index}mx");
            string own = $"{palette.ToRgb(AnsiColor.FromIndex(index))}";
            string shown = LastColor(text.ToHtml(new() { Palette = palette }));
            if (Ratio(own, palette) >= 3)
                Assert.Equal(own, shown);
            else
                Assert.InRange(Ratio(shown, palette), 3, 3.2);

            string dimmed = LastColor(Parse($"\e[2;38;5;{index}mx").ToSvg(new() { Palette = palette }));
            Assert.InRange(Ratio(dimmed, palette), 3, 21);
        }
    }

    [Theory]
    [InlineData("\e[30;40mx")]
    [InlineData("\e[30;7mx")]
    [InlineData("\e[30m█ ▄─┐\uE0B0")]
    public void Shapes_and_text_on_its_own_background_stay(string raw)
    {
        Assert.Equal(Parse(raw).ToHtml(new() { ExactColors = true }), Parse(raw).ToHtml());
        Assert.Equal(LastColor(Parse(raw).ToSvg(new() { ExactColors = true })), LastColor(Parse(raw).ToSvg()));
    }

    [Fact]
    public void Classes_tell_text_from_shapes_and_the_stylesheet_agrees_with_inline_styles()
    {
        Assert.Equal(
            """<span class="cs-fg-0">│ </span><span class="cs-fg-0 cs-shifted">a </span><span class="cs-fg-0">│</span>""",
            Parse("\e[30m│ a │").ToHtml(new() { UseClasses = true, Fragment = true }));
        Assert.Contains($".cs-fg-0.cs-shifted{{color:{LastColor(Parse("\e[30ma").ToHtml())}}}", HtmlExporter.Stylesheet(Palette.Dark));
    }

    [Theory]
    [InlineData("html")]
    [InlineData("svg")]
    public void An_option_keeps_the_colours(string language)
    {
        Assert.NotEqual("#1c1f26", LastColor(ToolRun.Of($"convert --to {language}", "\e[1;30ma").Output));
        Assert.Equal("#1c1f26", LastColor(ToolRun.Of($"convert --to {language} --exact-colors", "\e[1;30ma").Output));
    }

    private static string LastColor(string page) => Regex.Matches(page, "#[0-9a-f]{6}")[^1].Value;

    private static double Ratio(string color, Palette palette)
    {
        double[] both = [Luminance(color) + 0.05, Luminance($"{palette.Background}") + 0.05];
        return both.Max() / both.Min();
    }

    private static double Luminance(string color) => Convert.FromHexString(color[1..])
        .Select(level => level <= 10 ? level / 3294.6 : Math.Pow((level + 14.025) / 269.025, 2.4))
        .Zip([0.2126, 0.7152, 0.0722], (light, weight) => light * weight)
        .Sum();
}
