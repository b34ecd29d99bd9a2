using ColorStrings.Export;

namespace ColorStrings.Tests.Export;

public class FillAndLimitTests
{
    private const string Green = "\e[48;2;0;64;0m";

    [Theory]
    [InlineData($"{Green}\e[K\e[0m\n", 0)]
    [InlineData($"long line\n+山\t{Green}\e[0K\e[0m", 8)]
    [InlineData($"{Green}\e[K\e[0mab\nnext", 2)]
    public void A_page_fills_the_rest_of_a_row_that_was_erased_in_colour(string raw, int used) => Assert.Single(
        Parse(raw).ToHtml().Split('\n'),
        line => line.Contains($"background-color:#004000\"><span style=\"display:inline-block;width:calc(100% - {used}ch)\">"));

    [Fact]
    public void A_later_erase_takes_the_fill_away() => Assert.DoesNotContain("calc", Parse($"{Green}\e[Ka\e[m\e[K").ToHtml());

    [Theory]
    [InlineData($"12345\nab{Green}\e[K", "x=\"30\" y=\"32\" width=\"27\"")]
    [InlineData($"{Green}\e[K", "x=\"12\" y=\"12\" width=\"9\"")]
    public void A_picture_fills_it_to_the_widest_line(string raw, string place) =>
        Assert.Contains($"<rect {place} height=\"20\" fill=\"#004000\"", Parse(raw).ToSvg());

    [Fact]
    public void A_picture_shows_a_carriage_return() => Assert.Contains(">␍</text>", Parse("a\rb").ToSvg());

    [Theory]
    [InlineData('x', 4 << 20)]
    [InlineData('\n', 100_000)]
    public void A_picture_past_a_limit_is_refused_and_not_written(char filler, int most)
    {
        using var output = new StringWriter();
        var exporter = new SvgExporter(output);
        exporter.Write(Parse(new string(filler, most)));
        Assert.Throws<InvalidDataException>(() => exporter.Write(Parse($"{filler}")));
        exporter.Complete();
        Assert.Equal("", output.ToString());
    }
}
