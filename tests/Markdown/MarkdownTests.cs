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
    [InlineData("- m[X] a[ ]b", "• m[X] a[ ]b\n")]
    [InlineData("- a [X] b", "• a [X] b\n")]
    [InlineData("- *[X] b*", "• {3|[X] b}\n")]
    [InlineData("- [X]b", "• [X]b\n")]
    [InlineData("- a\n[X] b", "• a [X] b\n")]
    [InlineData("- a\n\n  [X] b", "• a\n\n  [X] b\n")]
    [InlineData("- [x](http://a)", "• {4;34;link=http://a|x}\n")]
    [InlineData("- [X] a [X]", "• {36|[x]} a [X]\n")]
    public void Only_the_first_word_of_an_item_is_a_checkbox(string markdown, string shown)
    {
        var text = TerminalMarkdown.Parse(markdown);
        Assert.Equal(shown, "•" + Shows(text.Substring(1, text.Length - 1)));
    }

    [Theory]
    [InlineData("|a|b|\n|-|-|\n|1|2|\nmore", "a    │ b\n─────┼──\n1    │ 2\nmore │\n")]
    [InlineData("text\n|a|b|\n|-|-|\n|1|2|", "text\n\na │ b\n──┼──\n1 │ 2\n")]
    [InlineData("|a|\n|-|\n|1|\n# h", "a\n─\n1\n\nh\n")]
    [InlineData("|a|\n|-|\n|1|\n- i", "a\n─\n1\n\n• i\n")]
    [InlineData("> |a|\n> |-|\n> |1|\n> 2", "│ a\n│ ─\n│ 1\n│ 2\n")]
    [InlineData("- |a|\n  |-|\n  |[X] 1|", "• a\n  ─────\n  [X] 1\n")]
    [InlineData("|a|\n|-|\n|`x\\|y`|", "a\n───\nx|y\n")]
    [InlineData("|`x\\|y`|\n|-|\n|*p\\|q*|", "x|y\n───\np|q\n")]
    [InlineData("|a|b|\n|-|-|\n|`|`|", "a │ b\n──┼──\n` │ `\n")]
    [InlineData("`x\\|y`", "x\\|y\n")]
    public void Tables_are_read_as_on_GitHub(string markdown, string text) => Assert.Equal(text, TerminalMarkdown.Parse(markdown).Text);

    [Fact]
    public void A_document_may_reach_the_length_limit_but_not_pass_it()
    {
        string longest = "a".PadRight(TerminalMarkdown.MaxLength);
        Assert.Equal("a\n", TerminalMarkdown.Parse(longest).Text);
        var error = Assert.Throws<InvalidDataException>(() => TerminalMarkdown.Parse(longest + " "));
        Assert.Contains("4194304 characters", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[a](b", 100_000, "in one place")]
    [InlineData("a <?", 100_000, "in one place")]
    [InlineData("http://a.bc ", 100_000, "in one place")]
    [InlineData("[a]: b\n", 100_000, "in one place")]
    [InlineData("a\n=\n", 100_000, "in one place")]
    [InlineData("- a\n", 400_000, "too many parts")]
    [InlineData("\n", 500_001, "lines")]
    [InlineData("---\n", 11, "would be drawn")]
    public void A_document_that_would_cost_too_much_is_refused(string piece, int count, string reason)
    {
        string markdown = string.Concat(Enumerable.Repeat(piece, count));
        var widest = new MarkdownOptions { Width = Limits.Columns };
        Assert.Contains(reason, Assert.Throws<InvalidDataException>(() => TerminalMarkdown.Parse(markdown, widest)).Message);
    }

    [Fact]
    public void A_short_document_cannot_grow_without_limit()
    {
        static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        static string Refusal(string markdown) => Assert.Throws<InvalidDataException>(() => TerminalMarkdown.Parse(markdown)).Message;

        string wideHeader = $"{Repeat("|a", 1000)}\n{Repeat("|-", 1000)}\n";
        Assert.Contains("cells", Refusal(wideHeader + Repeat("x\n", 1100)), StringComparison.Ordinal);
        Assert.Contains("URLs", Refusal($"[a]: /{Repeat("u", 5000)}\n\n{Repeat("[a] ", 1000)}"), StringComparison.Ordinal);

        // Lines after the table has ended are not its rows.
        Assert.Equal(1100, TerminalMarkdown.Parse(wideHeader + "\n" + Repeat("x\n", 1100)).Text.Count(c => c == 'x'));
    }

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
    public void A_header_with_no_cells_starts_no_table() => Assert.Equal("| |-|\n", TerminalMarkdown.Parse("|\n|-|\n").Text);

    [Theory]
    [InlineData('>')]
    [InlineData('[')]
    public void Endless_nesting_is_refused(char opener) =>
        Assert.Throws<FormatException>(() => TerminalMarkdown.Parse(new string(opener, 5000) + "a"));
}
