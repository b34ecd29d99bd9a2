using ColorStrings.Streaming;

namespace ColorStrings.Tests.Streaming;

public class CleaningTests
{
    [Theory]
    [InlineData("wait..\r\e[32mok\e[0m", "{32|ok}it..")]
    [InlineData("10%\r\e[K55%\r\e[2Kdone\r\nnext", "done\r\nnext")]
    [InlineData("10%\b\b\b11%", "11%")]
    [InlineData("abc\e[2G\e[1K", "  c")]
    [InlineData("a\e[3Cb\e[2Dc", "a  cb")]
    [InlineData("山川\ra", "a 川")]
    [InlineData("abcdefghij\r\tX", "abcdefghXj")]
    [InlineData("a\tb\e[K", "a\tb")]
    [InlineData("N\bNO\bO _\bx_\b_y\b_ _\bz\bz", "{1|NO} {4|x_y} {1;4|z}")]
    [InlineData("山\b山川\b\b川_\b海", "{1|山川}{4|海}")]
    [InlineData("downloading\r\e[Jdone", "done")]
    [InlineData("at\e7 10%\e8 99%", "at 99%")]
    [InlineData("a\e7\e[2;1Hb\e8c", "ac\n\nb")]
    [InlineData("+\bo", "o")]
    [InlineData("a\b\e[Ca", "aa")]
    public void Flattening_leaves_the_last_frame(string raw, string shown) => Assert.Equal(shown, Shows(Parse(raw).Flatten()));

    [Fact]
    public void Flattening_keeps_other_escapes_in_order_and_a_painted_edge() =>
        Assert.Equal("\e[?25lb\e[41m\e[K\e[0m\e[?25h", Parse("\e[?25la\rb\e[?25h\e[41m\e[K").Flatten().Render());

    [Fact]
    public void A_cursor_column_over_a_million_is_refused()
    {
        Assert.Equal(1_000_000, Parse("\e[1000000Gx").Flatten().Length);
        Assert.Contains(
            "line 2", Assert.Throws<InvalidDataException>(() => Parse("\n\e[99999999999Cx").Flatten()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Sanitising_keeps_text_styles_and_web_links() => Assert.Equal(
        "\e[1mab\t\e]8;;HTTPS://a.test\e\\c\e]8;;\e\\d\r\n\e[0m",
        Parse("\e]52;c;eA==\a\e[1ma\a\r\u009B\e[2Jb\t\e]8;;HTTPS://a.test\ac\e]8;;file:///x\ad\r\n").Sanitize().Join());
}
