namespace ColorStrings.Tests.Layout;

public class WrapTests
{
    [Theory]
    [InlineData("one two  three", 7, "one two|three")]
    [InlineData("an old-hat", 6, "an|old-|hat")]
    [InlineData("use --force", 8, "use|--force")]
    [InlineData("a abcdefgh", 4, "a|abcd|efgh")]
    [InlineData("go 10\u00A0km", 6, "go|10\u00A0km")]
    [InlineData("山川海。空", 6, "山川|海。空")]
    [InlineData("山川「海」", 6, "山川|「海」")]
    [InlineData("  one two\n\nthree\n", 6, "  one|two||three|")]
    [InlineData("        a", 4, "a")]
    [InlineData("abc   ", 4, "abc")]
    [InlineData("a\tb c", 9, "a\tb|c")]
    [InlineData("", 3, "")]
    public void Lines_break_where_a_reader_expects(string text, int width, string lines) => Assert.Equal(lines, Lines(text, width, new()));

    [Fact]
    public void Options_change_the_breaks()
    {
        Assert.Equal("a|abcdefgh|b", Lines("a abcdefgh b", 4, new() { Mode = WrapMode.WholeWords }));
        Assert.Equal("a ab|cdef", Lines("a abcdef", 4, new() { Mode = WrapMode.Hard }));
        Assert.Equal("ab  |cd", Lines("ab  cd", 5, new() { KeepSpaces = true }));
        Assert.Equal("  ab| cde", Lines("ab cde", 4, new() { Alignment = Alignment.Right }));
        Assert.Equal("a\r\nb\r\nc", Parse("a b\nc").Fold(1, new() { LineEnding = LineEnding.CrLf }).Text);
    }

    [Fact]
    public void Margins_count_and_neither_paint_nor_are_painted() => Assert.Equal(
        "{34|* }{4|one}|{33|> }{4|two}", Lines("\e[4mone two", 6, new() { Indent = Parse("\e[34m* "), Pad = Parse("\e[33m> ") }));

    [Theory]
    [InlineData("    hello world", "", WrapMode.Words, "hello|world")]
    [InlineData("    hello world", "", WrapMode.WholeWords, "hello|world")]
    [InlineData("    hello", "", WrapMode.Hard, "    hel|lo")]
    [InlineData("    abcdefghi", "", WrapMode.Words, "    abc|defghi")]
    [InlineData(" --no-op", "", WrapMode.Words, "--no-op")]
    [InlineData("hello world", "    ", WrapMode.Words, "hello|world")]
    [InlineData("hello world", "Note: ", WrapMode.Words, "Note:|hello|world")]
    [InlineData("abcdefghi", "Note: ", WrapMode.Words, "Note: a|bcdefgh|i")]
    public void An_indent_does_not_split_a_word_that_fits_a_line(string text, string indent, WrapMode mode, string lines) =>
        Assert.Equal(lines, Lines(text, 7, new() { Indent = Parse(indent), Mode = mode }));

    [Theory]
    [InlineData("one two three ", Alignment.Right, "  one two|    three")]
    [InlineData("one  \n  \ntwo\t", Alignment.Center, "   one||   two")]
    [InlineData("one ", Alignment.Left, "one ")]
    public void Trailing_spaces_do_not_move_aligned_text(string text, Alignment alignment, string lines) =>
        Assert.Equal(lines, Lines(text, 9, new() { Alignment = alignment }));

    [Theory]
    [InlineData(4, "", "a   |    |b")]
    [InlineData(7, ">>>", "a      |>>> b")]
    [InlineData(8, "", "a\t|b")]
    public void A_kept_tab_that_is_wider_than_a_line_becomes_spaces(int width, string pad, string lines) =>
        Assert.Equal(lines, Lines("a\tb", width, new() { KeepSpaces = true, Pad = Parse(pad) }));

    [Theory]
    [InlineData("one\n\ntwo\n", "> ", "> one|>|> two|")]
    [InlineData("", "> ", ">")]
    [InlineData("a\n\nb", "\e[31m> ", "{31|> }a|{31|>}|{31|> }b")]
    [InlineData("a\n\nb", "\e[44m \e[0m ", "{44| } a|{44| }|{44| } b")]
    [InlineData("a\n\nb", "\e[7m ", "{7| }a|{7| }|{7| }b")]
    public void Blank_lines_can_have_the_margin_without_its_unseen_spaces(string text, string margin, string lines)
    {
        Assert.Equal(lines, Lines(text, 9, new() { Indent = Parse(margin), Pad = Parse(margin), PadBlankLines = true }));
        Assert.Equal(lines.Replace('|', '\n'), Shows(Parse(text).Indent(Parse(margin), padBlankLines: true)).Replace('|', '\n'));
    }

    [Theory]
    [InlineData("a", 0, "")]
    [InlineData("a", 2, "> ")]
    [InlineData("a山", 1, "")]
    [InlineData("a", 1_000_001, "")]
    public void A_width_with_no_room_is_refused(string text, int width, string pad) =>
        Assert.Throws<ArgumentOutOfRangeException>(nameof(width), () => Parse(text).Wrap(width, new() { Pad = Parse(pad) }));

    [Theory]
    [InlineData("one  \ntwo\r\nthree\n", "one two three\n")]
    [InlineData("one\n \ntwo", "one\n\ntwo")]
    [InlineData("one\n\e[1m  two\e[0m", "one\n{1|  two}")]
    [InlineData("\e[4mone\e[0m\n\e[4mtwo", "{4|one two}")]
    [InlineData("old-\nhat 山\n川", "old-hat 山川")]
    public void Unwrapping_keeps_blank_and_indented_lines(string raw, string shown) => Assert.Equal(shown, Shows(Parse(raw).Unwrap()));

    private static string Lines(string raw, int width, WrapOptions options) =>
        string.Join('|', Parse(raw).Wrap(width, options).Select(Shows));
}
