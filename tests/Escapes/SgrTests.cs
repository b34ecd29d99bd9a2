namespace ColorStrings.Tests.Escapes;

public class SgrTests
{
    [Theory]
    [InlineData("1;x", "a field is not a number")]
    [InlineData("108", "a code is over 107")]
    [InlineData("107:1", "a code has sub-parameters that it does not take")]
    [InlineData("4:3:1", "a code has sub-parameters that it does not take")]
    [InlineData("38:5:1:2", "a code has sub-parameters that it does not take")]
    [InlineData("38;5;1:2", "a code has sub-parameters that it does not take")]
    [InlineData("38;2;1;2;3:4", "a code has sub-parameters that it does not take")]
    [InlineData("4:6", "an underline style is over 5")]
    [InlineData("1;38", "no colour follows 38, 48 or 58")]
    [InlineData("38;3;1", "38, 48 and 58 must be followed by 5 or 2")]
    [InlineData("38;2;1;2", "a colour has too few fields")]
    [InlineData("38;5;256", "a colour component is over 255")]
    [InlineData("38;2;256;0;0", "a colour component is over 255")]
    [InlineData("38;2;0;0;256", "a colour component is over 255")]
    [InlineData("108;4:6", "a code is over 107")]
    public void Bad_codes_are_refused_with_the_first_reason(string codes, string reason)
    {
        var error = Assert.Throws<AnsiFormatException>(() => Sgr.Parse(codes));
        Assert.EndsWith($" at offset 0 is not valid: {reason}.", error.Message);
        Assert.Contains(codes, error.Message);
        Assert.False(Sgr.TryParse(codes, out var change));
        Assert.Equal(default, change);
    }

    [Fact]
    public void An_unfinished_sequence_is_called_so()
    {
        var error = Assert.Throws<AnsiFormatException>(() => Parse("a\e["));
        Assert.EndsWith("offset 1 is not valid: the sequence is unfinished.", error.Message);
    }

    [Theory]
    [InlineData("107", "107")]
    [InlineData("4:5", "4:5")]
    [InlineData("38;5;255", "38;5;255")]
    [InlineData("38;5:100", "38;5;100")]
    [InlineData("48;2;255;100;10", "48;2;255;100;10")]
    [InlineData("38:2:0:1:2:3:4:5", "38;2;1;2;3")]
    [InlineData("58;2;1;2;3", "58:2::1:2:3")]
    public void Good_codes_are_read_and_written_in_one_spelling(string codes, string written)
    {
        Assert.True(Sgr.TryParse(codes, out var change));
        Assert.Equal($"\e[{written}m", Sgr.Open(default(TextStyle).Apply(change)));
    }

    [Fact]
    public void Null_is_no_codes()
    {
        Refusal.OfNull("codes", () => _ = Sgr.Parse(null!));
        Assert.False(Sgr.TryParse(null, out _));
    }

    [Theory]
    [InlineData("\e[31m\e[38;5;300mx", "31")]
    [InlineData("\e[1:2mx", "1")]
    [InlineData("\e[4:9mx", "4")]
    [InlineData("\e[38:5:1:2mx", "38;5;1")]
    public void A_log_keeps_what_a_terminal_makes_of_a_bad_code(string raw, string codes) =>
        Assert.Equal($"\e[{codes}mx", ColorString.ParseLenient(raw).Join());

    [Theory]
    [InlineData(ColorLevel.None, "ab")]
    [InlineData(ColorLevel.Basic, "\e[91ma\e[Kb\e[0m")]
    [InlineData(ColorLevel.TrueColor, "\e[38;2;255;0;0ma\e[38;2;254;0;0m\e[Kb\e[0m")]
    public void Rendering_sends_only_what_the_level_can_show(ColorLevel level, string rendered) =>
        Assert.Equal(rendered, Parse("\e[38;2;255;0;0ma\e[38;2;254;0;0m\e[Kb").Render(level));

    [Fact]
    public void Rendering_knows_that_a_terminal_reset_ends_the_style() => Assert.Equal("\e[31ma\ecb", Parse("\e[31ma\ecb").Render());

    [Theory]
    [InlineData("\e]8;a=b:id=k;u\ax", "\e]8;id=k;u\e\\x")]
    [InlineData("\e]8;;u\ax\e]8;broken\ay", "\e]8;;u\e\\xy")]
    public void A_link_keeps_its_id_and_outlasts_a_sequence_with_no_address(string raw, string joined) =>
        Assert.Equal(joined, Parse(raw).Join());
}
