using System.Text.RegularExpressions;

namespace ColorStrings.Tests.Search;

public class FieldTests
{
    [Theory]
    [InlineData(" \t\e[1ma \e[0m b\u00A0c ", "\e[1ma\e[0m", "b\u00A0c")]
    [InlineData("a \e[K b \e[K", "a\e[K", "b\e[K")]
    [InlineData("  ")]
    public void Blanks_part_fields_as_in_awk(string raw, params string[] fields) =>
        Assert.Equal(fields, FieldSeparator.Blanks.Split(Parse(raw)).Select(field => field.Join()));

    [Fact]
    public void An_empty_match_parts_nothing_and_no_rune_is_cut() => Assert.Equal(
        ["", "ab", "c", ""], FieldSeparator.FromPattern(new(@"[,\uD83D]*")).Split(Parse(",ab🚀c,,")).Select(field => field.Text));

    [Fact]
    public void Enumerating_allocates_nothing()
    {
        var line = Parse("a \e[1mb\e[0m c");
        int count = 0;
        Assert.Equal(0, Allocated(() =>
        {
            count = 0;
            foreach (var field in FieldSeparator.Blanks.EnumerateFields(line))
                count += field.Length;
        }));
        Assert.Equal(3, count);
    }

    [Fact]
    public void A_separator_that_could_not_work_is_refused()
    {
        Assert.Throws<ArgumentException>(() => FieldSeparator.FromText(""));
        Assert.Throws<ArgumentException>(() => FieldSeparator.FromPattern(new(",", RegexOptions.RightToLeft)));
    }
}
