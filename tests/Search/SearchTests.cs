using System.Text.RegularExpressions;

namespace ColorStrings.Tests.Search;

public class SearchTests
{
    [Fact]
    public void Searching_sees_visible_text_and_counts_runes()
    {
        var text = Parse("🚀\e[31mDisk\e[0m disk");
        Assert.Equal((4, -1, 6), (text.IndexOf("k d"), text.IndexOf("31"), text.IndexOf(new Regex("(?i)disk"), start: 2)));
        Assert.Equal(1, text.IndexOf("disk", comparison: StringComparison.OrdinalIgnoreCase));
        Assert.True(text.EndsWith(new Regex("s k  # a comment", RegexOptions.IgnorePatternWhitespace)));
    }

    [Theory]
    [InlineData(@"(\w+)=(\w+)", "$2=$1", "{32|b}{31|=a}")]
    [InlineData(@"(?<key>\w)=", "\e[1m${key}\e[0m:", "{1;31|a}:{32|b}")]
    [InlineData("=", "\e[4m->", "{31|a}{4|->}{32|b}")]
    [InlineData("$", "!", "{31|a}={32|b!}")]
    public void Groups_keep_their_styles(string pattern, string replacement, string shown) =>
        Assert.Equal(shown, Shows(Parse("\e[31ma\e[0m=\e[32mb\e[0m").Replace(new Regex(pattern), Parse(replacement))));

    [Theory]
    [InlineData(".", "x", "xxx")]
    [InlineData("", "-", "-a-🚀-b-")]
    [InlineData("(.)(.)", "$2$1", "🚀ab")]
    public void A_pattern_never_cuts_a_rune(string pattern, string replacement, string expected) =>
        Assert.Equal(expected, Parse("a🚀b").Replace(new Regex(pattern), replacement).Text);

    [Theory]
    [InlineData("\e[31mab\e[31mcd", "b", "x", "{32|ax}{31|cd}")]
    [InlineData("\e[31mab\e[31mcd", "b", "", "{32|a}{31|cd}")]
    [InlineData("\e[31mab\e[31mcd", "bc", "x", "{32|ax}{31|d}")]
    [InlineData("\e[31mab\e[31mcd", "c", "x", "{32|ab}{31|xd}")]
    [InlineData("\e[31mab\e[31mcd", "(?=c)", "x", "{32|ab}{31|xcd}")]
    [InlineData("\e[31mab\e[31mcd", "bc", "$0", "{32|ab}{31|cd}")]
    [InlineData("\e[31mabcd", "b", "\e[31mx", "{32|a}{31|xcd}")]
    [InlineData("ab\e[0mcd", "a", "x", "{32|xb}cd")]
    public void Replacing_keeps_the_codes_that_stop_a_later_colour(string raw, string pattern, string replacement, string shown) =>
        Assert.Equal(shown, Shows(Parse(raw + "\e[0m").Replace(new Regex(pattern), Parse(replacement)).Colorize("32", 0)));

    [Fact]
    public void An_empty_match_inserts_as_AppendAt_does() =>
        Assert.Equal("\e[31ma\e[31mxb", Parse("\e[31ma\e[31mb").Replace(new Regex("(?=b)"), "x").Join());

    [Fact]
    public void A_string_replacement_is_text() => Assert.Equal("␛[2J$0", Parse("x").Replace("x", "\e[2J$0").Join());
}
