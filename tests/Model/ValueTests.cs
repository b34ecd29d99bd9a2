namespace ColorStrings.Tests.Model;

/// <summary>Marks, runs and snapshots are values: equal when all that they show is equal.</summary>
public class ValueTests
{
    private const string Raw = "\e[31ma\e[1m\e[Kbc";

    [Fact]
    public void Values_read_from_like_strings_are_equal_and_hash_alike()
    {
        MustBeEqual(Parse(Raw).Marks[1], Parse(Raw).Marks[1]);
        MustBeEqual(Parse(Raw).Runs[1], Parse(Raw).Runs[1]);
        MustBeEqual(Parse(Raw).Snapshot(), Parse(Raw).Snapshot());
        MustBeEqual(Parse("plain").Snapshot(), Parse("plain").Snapshot());
    }

    [Theory]
    [InlineData("\e[31maa\e[1m\e[Kbc")]
    [InlineData("\e[32ma\e[1m\e[Kbc")]
    [InlineData("\e[31ma\e[1;31m\e[Kbc")]
    [InlineData("\e[31ma\e[1m\e[Jbc")]
    public void Marks_differ_by_position_style_codes_or_escapes(string other) =>
        Assert.False(Parse(Raw).Marks[1].Equals(Parse(other).Marks[1]));

    [Theory]
    [InlineData("\e[31maa\e[1mbc")]
    [InlineData("\e[31ma\e[4mbc")]
    [InlineData("\e[31ma\e[1mbd")]
    public void Runs_differ_by_position_style_or_text(string other) => Assert.False(Parse(Raw).Runs[1].Equals(Parse(other).Runs[1]));

    [Theory]
    [InlineData("\e[31ma\e[1m\e[Kbd")]
    [InlineData("\e[31ma\e[1m\e[Jbc")]
    public void Snapshots_differ_by_text_or_marks(string other) => Assert.False(Parse(Raw).Snapshot().Equals(Parse(other).Snapshot()));

    [Fact]
    public void Snapshots_of_one_word_in_many_colours_spread_over_a_hash_table()
    {
        var hashes = Enumerable.Range(0, 16).Select(color => Parse($"\e[38;5;{color}mok").Snapshot().GetHashCode());
        Assert.InRange(hashes.Distinct().Count(), 8, 16);
    }

    [Fact]
    public void Default_values_are_empty()
    {
        Assert.Empty(default(Mark).Escapes);
        Assert.Equal("", default(ColorSlice).ToString());
    }

    [Fact]
    public void A_view_is_made_once_between_edits()
    {
        var text = Parse(Raw);
        Assert.Same(text.Text, text.Text);
        Assert.Equal(0, Allocated(() => _ = text.Marks.Length + text.Runs.Length));
    }

    [Fact]
    public void A_slice_counts_runes()
    {
        var slice = Parse("🚀a\e[1m🚀bc").AsSlice(2, 2);
        Assert.Equal((2, 2, "🚀b", "\e[1m🚀b\e[0m"), (slice.Position, slice.Length, slice.Text.ToString(), slice.ToString()));
    }

    [Fact]
    public void A_delimiter_has_its_own_style_and_no_escapes_and_the_last_is_empty()
    {
        var delimiters = new List<string>();
        var parts = Parse("a\e[1m\e[K, \e[0mb").EnumerateSplit(", ");
        while (parts.MoveNext())
            delimiters.Add(parts.Delimiter.ToString());
        Assert.Equal(["\e[1m, \e[0m", ""], delimiters);
    }

    private static void MustBeEqual<T>(T first, T second) where T : IEquatable<T>
    {
        Assert.True(first.Equals(second));
        Assert.Equal(first.GetHashCode(), second.GetHashCode());
    }
}
