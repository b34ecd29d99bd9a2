using System.Text.RegularExpressions;

namespace ColorStrings.Tests.Search;

public class MatchingTests
{
    private readonly ColorString _text = Parse("🚀a\e[1mB-ab");

    [Fact]
    public void Null_is_refused_by_name()
    {
        ColorString nothing = null!;
        var pattern = new Regex("a");
        Refusal.OfNull("text", () => _ = nothing.IndexOf("a"));
        Refusal.OfNull("text", () => _ = nothing.IndexOf(pattern));
        Refusal.OfNull("text", () => _ = nothing.StartsWith("a"));
        Refusal.OfNull("text", () => _ = nothing.EndsWith("a"));
        Refusal.OfNull("text", () => _ = nothing.EndsWith(pattern));
        Refusal.OfNull("text", () => _ = nothing.FindAll("a"));
        Refusal.OfNull("text", () => _ = nothing.FindAll(pattern));
        Refusal.OfNull("text", () => nothing.Replace(pattern, "$0"));
        Refusal.OfNull("value", () => _ = _text.IndexOf((string)null!));
        Refusal.OfNull("value", () => _ = _text.StartsWith((string)null!));
        Refusal.OfNull("value", () => _ = _text.EndsWith((string)null!));
        Refusal.OfNull("pattern", () => _ = _text.IndexOf((Regex)null!));
        Refusal.OfNull("pattern", () => _ = _text.EndsWith((Regex)null!));
        Refusal.OfNull("pattern", () => _ = _text.FindAll((Regex)null!));
        Refusal.OfNull("pattern", () => _text.Replace((Regex)null!, "$0"));
        Refusal.OfNull("replacement", () => _text.Replace("a", (ColorString)null!));
    }

    [Fact]
    public void An_empty_value_and_an_unknown_comparison_are_refused()
    {
        Assert.Throws<ArgumentException>("value", () => _text.FindAll(""));
        Assert.Throws<ArgumentOutOfRangeException>("comparison", () => _text.IndexOf("a", (StringComparison)99));
    }

    [Theory]
    [InlineData(StringComparison.Ordinal, 4)]
    [InlineData(StringComparison.OrdinalIgnoreCase, 1)]
    [InlineData(StringComparison.CurrentCulture, 4)]
    [InlineData(StringComparison.CurrentCultureIgnoreCase, 1)]
    [InlineData(StringComparison.InvariantCulture, 4)]
    [InlineData(StringComparison.InvariantCultureIgnoreCase, 1)]
    public void Each_comparison_heeds_or_ignores_case(StringComparison comparison, int position) =>
        Assert.Equal(new TextMatch(position, 2), _text.FindAll("ab", comparison)[0]);

    [Theory]
    [InlineData("🚀a", true, true, false)]
    [InlineData("B-", true, false, false)]
    [InlineData("ab", true, false, true)]
    [InlineData("1m", false, false, false)]
    public void A_literal_and_a_pattern_are_found_in_the_same_places(string value, bool contains, bool starts, bool ends)
    {
        var pattern = new Regex(value);
        Assert.Equal((contains, starts, ends), (_text.Contains(value), _text.StartsWith(value), _text.EndsWith(value)));
        Assert.Equal((contains, starts, ends), (_text.Contains(pattern), _text.StartsWith(pattern), _text.EndsWith(pattern)));
    }

    [Theory]
    [InlineData("[$&]", "a[bc]d")]
    [InlineData("[$`]", "a[a]d")]
    [InlineData("[$']", "a[d]d")]
    [InlineData("[$+]", "a[c]d")]
    [InlineData("[$_]", "a[abcd]d")]
    [InlineData("[$$1]", "a[$1]d")]
    [InlineData("[$3${none}]", "a[$3${none}]d")]
    [InlineData("[$1$$]", "a[b$]d")]
    public void Substitutions_mean_what_they_do_to_Regex(string replacement, string expected) =>
        Assert.Equal(expected, Parse("abcd").Replace(new Regex("(b)(c)"), replacement).Text);

    [Fact]
    public void Half_of_a_rune_is_no_match()
    {
        Assert.Equal(-1, _text.IndexOf(new Regex(@"\uDE80")));
        Assert.Equal([new TextMatch(1, 1)], _text.FindAll(new Regex(@"\uDE80a")));
    }

    [Fact]
    public void A_replacement_at_the_end_of_plain_text_is_closed_as_by_Connect() =>
        Assert.Equal("a\e[1mx\e[22m", Parse("ab").Replace("b", Parse("\e[1mx")).Join());
}
