namespace ColorStrings.Tests.Layout;

/// <summary>An erase in a background colour fills its row. In these cases, ~ stands for one.</summary>
public class FillTests
{
    [Theory]
    [InlineData("\e[42mone two~", 5, "\e[42mone~\e[0m|\e[42mtwo~\e[0m")]
    [InlineData("\e[42m~one two", 5, "\e[42m~one\e[0m|\e[42mtwo~\e[0m")]
    [InlineData("one two\e[42m~", 5, "one\e[42m~\e[0m|two\e[42m~\e[0m")]
    [InlineData("\e[42mab山 d~", 4, "\e[42mab~山\e[0m|\e[42md~\e[0m")]
    [InlineData("\e[42ma~\e[0m\none two", 5, "\e[42ma~\e[0m|one|two")]
    [InlineData("\e[42m~one\e[0m~ two", 5, "\e[42m~one\e[0m~|two")]
    public void Wrapping_fills_every_row(string raw, int width, string rows) =>
        Assert.Equal(rows, string.Join('|', Parse(raw.Replace("~", "\e[K")).Wrap(width).Select(row => row.Render())).Replace("\e[K", "~"));

    [Theory]
    [InlineData("\e[42mabcdef~", TruncateAt.End, "\e[42mabc~…\e[0m")]
    [InlineData("\e[42mab山山~", TruncateAt.End, "\e[42mab…~\e[0m")]
    [InlineData("\e[42m~abcdef", TruncateAt.End, "\e[42m~abc…\e[0m")]
    [InlineData("\e[42m~abcdef", TruncateAt.Start, "\e[42m…de~f\e[0m")]
    [InlineData("\e[42mabcdef~", TruncateAt.Middle, "\e[42mab…f~\e[0m")]
    public void Truncating_keeps_the_fill(string raw, TruncateAt at, string row) =>
        Assert.Equal(row, Parse(raw.Replace("~", "\e[K")).Truncate(4, at).Render().Replace("\e[K", "~"));
}
