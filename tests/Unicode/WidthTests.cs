namespace ColorStrings.Tests.Unicode;

public class WidthTests
{
    [Theory]
    [InlineData("", 0)]
    [InlineData("\U0001FAEA", 2)]
    [InlineData("\e[1m山川\e[0m!", 5)]
    [InlineData("e\e[31m\u0301", 1)]
    [InlineData("🧑\e[1m\u200D🚀", 2)]
    [InlineData("🇯🇵🇫🇷", 4)]
    [InlineData("#\uFE0F\u20E3", 2)]
    [InlineData("☝🏽", 2)]
    [InlineData("🏽", 2)]
    [InlineData("☂", 1)]
    [InlineData("☂\uFE0F", 2)]
    [InlineData("⌚\uFE0E", 1)]
    [InlineData("🚀\uFE0E", 2)]
    [InlineData("✊\uFE0E", 1)]
    [InlineData("🈚\uFE0E", 2)]
    [InlineData("ሀሁ", 2)]
    [InlineData("\u302E", 2)]
    [InlineData("a\uFE0F", 1)]
    [InlineData("\u1112\u1161\u11AB", 2)]
    [InlineData("a\a\u009B\u200Bb", 2)]
    [InlineData("का", 2)]
    [InlineData("ab\tc", 9)]
    [InlineData("ab\r\nlonger\nc\td", 9)]
    [InlineData("данные ─ ±", 10)]
    public void Width_counts_cells(string raw, int width)
    {
        Assert.Equal(width, AnsiText.Width(raw));
        Assert.Equal(width, Parse(raw).Width);
    }

    [Fact]
    public void Tabs_and_ambiguous_characters_are_settable() =>
        Assert.Equal(11, AnsiText.Width("a\t±ж─x", new() { TabSize = 4, AmbiguousIsWide = true }));

    [Theory]
    [InlineData("▀", 2)]
    [InlineData("ⓐ", 2)]
    [InlineData("🄰", 2)]
    [InlineData("♥\uFE0E", 2)]
    [InlineData("ｸ", 1)]
    [InlineData("¢", 1)]
    [InlineData("a\u0301", 1)]
    public void Ambiguous_characters_are_those_that_Unicode_lists(string text, int width) =>
        Assert.Equal(width, AnsiText.Width(text, new() { AmbiguousIsWide = true }));

    [Theory]
    [InlineData("क्षि", 1)]
    [InlineData("क्\u200Dष", 1)]
    [InlineData("क्\u200Cष", 2)]
    [InlineData("a्ष", 2)]
    [InlineData("க்ஷ", 2)]
    public void Indic_conjuncts_are_one_grapheme(string text, int count) => Assert.Equal(count, Parse(text).EnumerateGraphemes().Count());

    [Fact]
    public void A_cursor_converts_between_runes_indexes_and_columns()
    {
        var text = Parse("a🚀e\u0301山\nxy");
        Assert.Equal([0, 1, 3, 3, 4, 6, 0, 1, 2], Enumerable.Range(0, 9).Select(position => text.ToColumn(position)));
        Assert.Equal([0, 1, 1, 2, 4, 4, 5, 5], Enumerable.Range(0, 8).Select(column => text.FromColumn(column)));
        Assert.Equal((3, 1), (text.ToUtf16Index(2), text.FromUtf16Index(2)));
        Assert.Equal((4, 2, 8, 0), (text.NextGrapheme(2), text.PreviousGrapheme(4), text.NextGrapheme(8), text.PreviousGrapheme(0)));
    }
}
