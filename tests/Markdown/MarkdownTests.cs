using ColorStrings.Markdown;

namespace ColorStrings.Tests.Markdown;

public class MarkdownTests
{
    [Theory]
    [InlineData("# A *b*\ntext", "{1;4;35|A }{1;3;4;35|b}\n\ntext\n")]
    [InlineData("**a** ~~b~~ `c`", "{1|a} {9|b} {33|c}\n")]
    [InlineData("[a](https://a.test) [b](run:x)", "{4;34;link=https://a.test|a} {4;34|b} (run:x)\n")]
    public void Inlines_are_styled(string markdown, string shown) => Assert.Equal(shown, Shows(TerminalMarkdown.Parse(markdown)));

    [Theory]
    [InlineData("one\ntwo three four  \nfive", "one two three\nfour\nfive\n")]
    [InlineData("- one two three four\n  - [x] a\n- b", "• one two\n  three four\n  ◦ [x] a\n• b\n")]
    [InlineData("9. a\n\n10. b", " 9. a\n\n10. b\n")]
    [InlineData("> one two three\n>\n> > b", "│ one two\n│ three\n│\n│ │ b\n")]
    [InlineData("```\na  *b*\n\n\tc\n```", "  a  *b*\n\n          c\n")]
    [InlineData("---", "──────────────\n")]
    [InlineData("|a|b|\n|-|-:|\n|山|one two three|", "a  │         b\n───┼──────────\n山 │   one two\n   │     three\n")]
    [InlineData("```\r\na\r\n\r\nb\r\n```", "  a\n\n  b\n")]
    [InlineData("", "")]
    public void Blocks_wrap_with_hanging_indents(string markdown, string text) =>
        Assert.Equal(text, TerminalMarkdown.Parse(markdown, new() { Width = 14 }).Text);

    [Theory]
    [InlineData("\e[2J &#27;[2J &#155; &#13;")]
    [InlineData("```\n\e]0;x\a\n```\n<div>\e[2J</div>")]
    [InlineData("[a](<https://a.test/&#7;&#27;[2J>) <https://a.test/\u009C>")]
    public void A_document_cannot_send_an_escape(string markdown)
    {
        var text = Parse(TerminalMarkdown.Parse(markdown).Join());
        Assert.Empty(text.Marks.SelectMany(mark => mark.Escapes));
        Assert.DoesNotMatch(@"[\p{Cc}-[\n\e]]", text.Join());
    }

    [Fact]
    public void A_theme_replaces_some_styles_and_URLs_can_be_shown() => Assert.Equal(
        "{31|a} {4;34;link=http://b|b} (http://b)\n",
        Shows(TerminalMarkdown.Parse("**a** [b](http://b)", new() { Theme = MarkupTheme.Empty.With("strong", "red"), ShowUrls = true })));

    [Fact]
    public void A_table_with_no_cells_shows_no_text() => Assert.DoesNotMatch(@"\S", TerminalMarkdown.Parse("|\n|-|\n").Text);

    [Theory]
    [InlineData('>')]
    [InlineData('[')]
    public void Endless_nesting_is_refused(char opener) =>
        Assert.Throws<FormatException>(() => TerminalMarkdown.Parse(new string(opener, 5000) + "a"));
}
