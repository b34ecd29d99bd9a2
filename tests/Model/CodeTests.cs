namespace ColorStrings.Tests.Model;

/// <summary>Which codes an edit leaves. They matter beyond the look, since each one stops the flow of a later Colorize.</summary>
public class CodeTests
{
    [Theory]
    [InlineData("\e[31mab\e[31mcd\e[0m")]
    [InlineData("\e[31ma\e[0mb")]
    public void A_piece_keeps_the_codes_inside_it(string raw) => Assert.Equal(raw, Parse(raw).Substring(0).Join());

    [Fact]
    public void Codes_in_a_removed_range_move_to_its_end() =>
        Assert.Equal("\e[31ma\e[31md", Parse("\e[31mab\e[31mcd").Remove(1, 2).Join());

    [Theory]
    [InlineData("ab", 1, 0, "ab")]
    [InlineData("a\e[Kb", 1, 1, "a\e[K\e[44mb\e[49m")]
    [InlineData("a\e[Kb", 0, 1, "\e[44ma\e[49m\e[Kb")]
    [InlineData("a\e[1mb", 0, 2, "\e[44ma\e[1mb\e[49m")]
    public void Restyling_adds_no_code_that_it_does_not_need(string raw, int position, int length, string joined) =>
        Assert.Equal(joined, Parse(raw).Colorize("44", position, length).Join());

    [Fact]
    public void A_terminal_reset_that_ends_nothing_gets_no_mark_after_it() =>
        Assert.Equal(Parse("\e[39mab\ecd").Snapshot(), Parse("ab\ecd").Colorize("39", 0).Snapshot());

    [Fact]
    public void Restyling_a_range_keeps_the_repeated_codes_in_it() =>
        Assert.Equal("\e[1;31ma\e[31mb\e[22mc", Parse("\e[31ma\e[31mbc").Colorize("1", 0, 2).Join());

    [Fact]
    public void Snapshots_differ_if_one_has_a_further_mark() =>
        Assert.NotEqual(Parse("\e[1ma").Snapshot(), Parse("\e[1ma\e[0m").Snapshot());
}
