using ColorStrings.Streaming;

namespace ColorStrings.Tests.Streaming;

public class InputOptionTests
{
    [Theory]
    [InlineData("#033[1ma#033[0m")]
    [InlineData("^[[1ma^[(B^[[m")]
    [InlineData(@"\033[1ma\033[0m")]
    [InlineData(@"\x1b[1ma\x1B[0m")]
    [InlineData(@"\u001b[1ma\u001B[0m")]
    [InlineData(@"\\u001b[1ma\\u001b[0m")]
    [InlineData(@"\e[1ma\e[?25h")]
    [InlineData("␛[1ma␛[K")]
    [InlineData(@"\e]0;title\a\e[1ma")]
    [InlineData("#033]0;title#007^[]0;title^G^[]0;title^[\\^[[1ma")]
    public void A_spelled_out_escape_is_read(string raw) => Assert.Equal("{1|a}", Shows(Unescaped(raw)));

    [Theory]
    [InlineData(@"\u001b]8;;http://a/\u001b\\b\u001b]8;;\u001b\\")]
    [InlineData(@"\033]8;;http://a/\033\b\033]8;;\007")]
    public void A_spelled_out_link_is_read(string raw) => Assert.Equal("{link=http://a/|b}", Shows(Unescaped(raw)));

    [Theory]
    [InlineData(@"C:\everything \e #033 ^[a-z]+ ␛")]
    [InlineData("^[[:alpha:]] ^[(] ^[*A-Z] ^[(0-9] ^[[a-z]] ^[+1]")]
    [InlineData(@"\e[é \e]0;no end")]
    [InlineData(@"\e]0;no end \e]0;nor here")]
    public void A_spelling_with_no_whole_sequence_after_it_is_text(string raw) =>
        Assert.Equal(raw, Unescaped(raw).Join());

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_CR_alone_ends_a_line_when_asked(bool flatten) => Assert.Equal(
        ["{31|a} Cr", "{31|b} CrLf", " Cr", "{31|c} Lf", "{31|d} Cr"],
        Lines("\e[31ma\rb\r\n\rc\nd\r", new() { Newline = LineEnding.Cr, Screen = flatten }));

    [Theory]
    [InlineData(LineEnding.None)]
    [InlineData(LineEnding.CrLf)]
    public void Only_LF_and_CR_can_be_asked_for(LineEnding ending) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new ColorLineOptions { Newline = ending });

    [Theory]
    [InlineData("a\rb\r", false, 1)]
    [InlineData("a\rb\r", true, 0)]
    [InlineData("a\rb\n", false, 0)]
    [InlineData("a\nb\r", false, 0)]
    [InlineData("ab", false, 0)]
    public void Input_with_CRs_and_no_LF_is_reported(string raw, bool flatten, int expected)
    {
        int reports = 0;
        _ = Lines(raw, new() { Flatten = flatten, OnOnlyCarriageReturns = () => reports++ });
        Assert.Equal(expected, reports);
    }

    [Fact]
    public void A_CR_stays_before_the_erase_that_follows_it()
    {
        const string Raw = "wait\r\e[K\n";
        var line = ColorLineReader.Read(new StringReader(Raw)).Single();
        Assert.Equal(("wait\r\e[K", LineEnding.Lf), (line.Value.Join(), line.Ending));
        Assert.Equal("wait\r\e[K", Parse(Raw).SplitLines()[0].Value.Join());
        Assert.Equal("> " + Raw, Parse(Raw).Indent("> ").Join());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_link_over_the_limit_is_dropped_and_its_text_kept(bool flatten)
    {
        string longest = new('u', Limits.LinkLength);
        var reported = new List<long>();
        var lines = Lines(
            $"\e]8;;{longest}\e\\a\n\e]8;;{longest}u\ab\nc\e]8;;{longest}u\e\\d",
            new() { Screen = flatten, OnLinkDropped = reported.Add });
        Assert.Equal([$"{{link={longest}|a}} Lf", "b Lf", "cd None"], lines);
        Assert.Equal([2], reported);
    }

    [Fact]
    public void A_string_keeps_a_link_of_any_length_and_a_leading_mark()
    {
        var text = ColorString.FromText("\uFEFFa", new() { Link = new(new string('u', 2 * Limits.LinkLength)) });
        Assert.Equal(Shows(text), Shows(text.Flatten()));
        Assert.Equal("\uFEFFa", Parse("\uFEFFa").Flatten().Text);
    }

    private static ColorString Unescaped(string raw) =>
        ColorLineReader.Read(new StringReader(raw), new() { Unescape = true }).Single().Value;

    private static List<string> Lines(string raw, ColorLineOptions options) =>
        [.. ColorLineReader.Read(new StringReader(raw), options).Select(line => $"{Shows(line.Value)} {line.Ending}")];
}
