using System.Text;

namespace ColorStrings.PropertyTests.Unicode;

public class WidthLaws
{
    private const int EndOfPlaneOne = 0x20000;

    private static readonly Gen<string> Text = AnyUnicode.Text;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_code_point_is_as_wide_as_Unicode_says(bool ambiguousIsWide)
    {
        var options = new WidthOptions { AmbiguousIsWide = ambiguousIsWide };
        var wrong = Characters(CodePointSet.CodePoints)
            .Where(text => AnsiText.Width(text, options) != NaiveWidth.Measure(text, ambiguousIsWide).Widest);
        Assert.Empty(wrong.Select(Property.Show));
    }

    // Each context tries the character in one role. Later planes hold only ideographs, tags, selectors and private use.
    [Theory]
    [InlineData("", "\uFE0E")]
    [InlineData("", "\uFE0F")]
    [InlineData("क्", "")]
    [InlineData("क", "क")]
    [InlineData("क्", "क")]
    [InlineData("🚀\u200D", "")]
    public void Every_character_joins_its_neighbours_as_Unicode_says(string before, string after)
    {
        var wrong = Characters(EndOfPlaneOne).Select(character => before + character + after)
            .Where(text => !Graphemes(text, WidthOptions.Default).SequenceEqual(NaiveWidth.Measure(text).Graphemes));
        Assert.Empty(wrong.Select(Property.Show));
    }

    [Fact]
    public void Graphemes_and_widths_follow_Unicodes_rules() => Gen.Select(Text, Gen.Bool).Holds(input =>
    {
        var (text, ambiguousIsWide) = input;
        var options = new WidthOptions { AmbiguousIsWide = ambiguousIsWide };
        var expected = NaiveWidth.Measure(text, ambiguousIsWide);
        Assert.Equal(expected.Graphemes, Graphemes(text, options));
        Assert.Equal(expected.Widest, AnsiText.Width(text, options));
    });

    [Fact]
    public void Every_character_that_needs_no_table_is_narrow_and_stands_alone()
    {
        var simple = Enumerable.Range(0, 0x10000).Select(code => (char)code).Where(NarrowText.IsNarrow).ToList();
        Assert.Contains('ж', simple);
        Assert.All(simple, c => Assert.Equal(Enumerable.Repeat(new Measured(1, 1), 4), NaiveWidth.Measure($"a{c}{c}a").Graphemes));
    }

    [Fact]
    public void A_run_of_any_character_is_as_wide_as_its_clusters()
    {
        foreach (char character in Enumerable.Range(' ', 0x10000 - ' ').Select(code => (char)code).Where(code => !char.IsSurrogate(code)))
        {
            string run = $"é{character}{character}山{character}\uFE0F";
            Assert.Equal(NaiveWidth.Measure(run).Widest, Cells.Width(run, WidthOptions.Default));
        }
    }

    [Fact]
    public void The_vector_path_stops_where_a_loop_would() => Text.Holds(text =>
        Assert.Equal(text.TakeWhile(NarrowText.IsNarrow).Count(), NarrowText.CountNarrow(text, WidthOptions.Default)));

    [Fact]
    public void Shortcuts_agree_with_measuring_each_cluster_the_long_way() => Text.Holds(text =>
    {
        var expected = new List<Measured>();
        int column = 0;
        int widest = 0;
        for (string rest = text; rest.Length > 0;)
        {
            string cluster = rest[..GraphemeBreaks.FirstLength(rest)];
            int width = cluster == "\t" ? 8 - column % 8 : Cells.ClusterWidth(cluster, WidthOptions.Default);
            expected.Add(new(cluster.EnumerateRunes().Count(), width));
            column = cluster.EndsWith('\n') ? 0 : column + width;
            widest = Math.Max(widest, column);
            rest = rest[cluster.Length..];
        }

        Assert.Equal(expected, Graphemes(text, WidthOptions.Default));
        Assert.Equal(widest, ColorString.Parse(text).Width);
        Assert.Equal(widest, AnsiText.Width(text));
    });

    [Fact]
    public void Raw_width_is_the_width_of_the_model() =>
        Gen.OneOf(Any.Noise, Any.ColouredProse, Any.Mixed(Any.Of("plain", " "))).Holds(raw =>
            Assert.Equal(ColorString.ParseLenient(raw).Width, AnsiText.Width(raw)));

    [Fact]
    public void Counting_printable_ASCII_agrees_with_stripping_it() =>
        Any.Noise.Select(raw => string.Concat(raw.Where(c => c is '\e' or (>= ' ' and <= '~')))).Holds(raw =>
        {
            int length = AnsiText.Strip(raw).Length;
            Assert.Equal(length, AnsiText.Width(raw));
            Assert.Equal(length + 1, AnsiText.Width("é" + raw));
            Assert.Equal(length + 2, AnsiText.Width("山" + raw));
        });

    [Fact]
    public void Stepping_visits_the_graphemes_both_ways() => Text.Holds(raw =>
    {
        var text = ColorString.Parse(raw);
        Assert.All(text.EnumerateGraphemes(), grapheme => Assert.All(Enumerable.Range(grapheme.Position, grapheme.Length), position =>
        {
            Assert.Equal(grapheme.Position + grapheme.Length, text.NextGrapheme(position));
            Assert.Equal(grapheme.Position, text.PreviousGrapheme(position + 1));
            Assert.Equal(position, text.FromUtf16Index(text.ToUtf16Index(position)));
        }));
    });

    // ESC is left out, because it starts a sequence and is never text.
    private static IEnumerable<string> Characters(int end) =>
        Enumerable.Range(0, end).Where(code => Rune.IsValid(code) && code != '\e').Select(char.ConvertFromUtf32);

    private static IEnumerable<Measured> Graphemes(string text, WidthOptions options) =>
        ColorString.Parse(text).EnumerateGraphemes(options).Select(grapheme => new Measured(grapheme.Length, grapheme.Width));
}
