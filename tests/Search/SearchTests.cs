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

    [Fact]
    public void A_string_replacement_is_text() => Assert.Equal("␛[2J$0", Parse("x").Replace("x", "\e[2J$0").Join());
}
