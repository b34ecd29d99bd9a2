using ColorStrings.Escapes;
using ColorStrings.Export;

namespace ColorStrings.Tests.Escapes;

/// <summary>Sequences that real programs send, although ECMA-48 has no place for them.</summary>
public class DialectTests
{
    [Theory]
    [InlineData("\e_bk;t=1700000000000\a")]
    [InlineData("\e]R")]
    [InlineData("\e]P0282828")]
    [InlineData("\e]PfEBDBB2")]
    [InlineData("\e]Pg4040ff\e\\")]
    [InlineData("\ekmake all\e\\")]
    [InlineData("\ekmake all\a")]
    [InlineData("\ePtmux;\e\e]2;title\a\e\\")]
    [InlineData("\ePtmux;\e\e]2;title\e\e\\\e\\")]
    [InlineData("\e_other\aapplication\e\\")]
    public void It_is_one_other_escape(string sequence)
    {
        var text = Parse($"a{sequence}be");
        Assert.Equal("abe", text.Text);
        Assert.Equal([sequence], text.Marks.Single().Escapes);
    }

    [Theory]
    [InlineData("\e[1ma\e[0m\u000Fb", "ab")]
    [InlineData("\u0001\e[1m\u0002a\u0001\e[0m\u000F\u0002b", "ab")]
    [InlineData("a\u000F\u0002\e[1m\u0001b", "a\u000F\u0002\u0001b")]
    public void A_control_that_belongs_to_a_sequence_is_no_text(string raw, string text)
    {
        Assert.Equal(text, AnsiText.Strip(raw));
        Assert.Equal(text, Parse(raw).Text);
        Assert.Equal(raw, Parse(raw).Join());
    }

    [Fact]
    public void Such_a_control_is_a_token_of_its_own()
    {
        var kinds = new List<AnsiTokenKind>();
        foreach (var token in AnsiText.EnumerateTokens("a\u0001\e[1m\u0002b"))
            kinds.Add(token.Kind);
        Assert.Equal([AnsiTokenKind.Text, AnsiTokenKind.Other, AnsiTokenKind.Sgr, AnsiTokenKind.Other, AnsiTokenKind.Text], kinds);
    }

    [Theory]
    [InlineData("a\e[m\u000Fb", "a\e[0m\u000Fb")]
    [InlineData("a\u0001\e[m\u0002b", "a\u0001\e[0m\u0002b")]
    [InlineData("a\u0001\e[mb", "a\u0001\e[0mb")]
    [InlineData("ab\u0001\e[m", "ab\u0001\e[0m")]
    public void Such_a_control_keeps_a_sequence_beside_it(string raw, string written)
    {
        Assert.Equal(written, Parse(raw).Render());
        Assert.Equal(written[1..], Parse(raw).Substring(1).Join());
    }

    [Fact]
    public void A_prompt_has_its_own_marks_in_place_of_readlines() =>
        Assert.Equal("%{\e[36m%}db%{\e[0m\u000F%}>", Parse("\u0001\e[36m\u0002db\u0001\e[m\u000F\u0002>").ToPrompt(PromptKind.Zsh));

    [Fact]
    public void A_piece_opens_and_closes_line_drawing()
    {
        var box = Parse("\e(0l\e[1mq\e[0mk\e(B!");
        Assert.Equal("\e[1m\e(0q\e[0m\e(B", box.Substring(1, 1).Join());
        Assert.Equal("\e(0l\e(Betc", Parse("\e(0lqqqk").Truncate(4, ellipsis: "etc").Join());
        Assert.Equal("\e(0k\e(B!", box.Substring(2).Join());
        Assert.Equal(["line-drawing", "bold line-drawing", "line-drawing", "plain"], box.Runs.Select(run => run.Style.ToString()));
    }

    [Fact]
    public void Restoring_the_cursor_ends_line_drawing() => Assert.Equal("─q", Parse("\e7\e(0q\e8q").ToMarkup());

    [Fact]
    public void Line_drawing_letters_export_as_lines_and_have_no_case()
    {
        var box = Parse("\e(0lqk\e(Bq");
        Assert.Equal("┌─┐q", box.ToMarkup());
        Assert.Equal("\e(0lqk\e(BQ", box.ToUpper().Join());
    }

    [Theory]
    [InlineData("ab\ecd", "{31|ab}d")]
    [InlineData("ab\e[!p\e[1md", "{31|ab}{1|d}<open 1>")]
    public void Typed_codes_stop_at_a_terminal_reset(string raw, string shown) => Assert.Equal(shown, Shows(Parse(raw).Colorize("31", 0)));

    [Fact]
    public void A_link_is_written_in_printable_ASCII() => Assert.Equal(
        "\e]8;id=%C3%A9;http://a/%E6%9D%B1%F0%9F%9A%80%7F %41\e\\", Sgr.Open(new() { Link = new("http://a/東🚀\u007F %41", "é") }));
}
