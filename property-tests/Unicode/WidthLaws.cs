using System.Globalization;
using Wcwidth;

namespace ColorStrings.PropertyTests.Unicode;

public class WidthLaws
{
    private static readonly Gen<string> Text = Gen.Frequency(
        (5, Any.Word), (2, Any.Rune), (1, Gen.Char['\u0020', '\uD7FF'].Select(c => $"{c}")),
        (1, Any.Of(
            "\u200D", "\uFE0F", "\uFE0E", "🇯", "\u0600", "\u1100", "\u1161", "가", "\u094D", "Καλημέρα κόσμε", "a stretch of plain ASCII")))
        .Array[0, 20].Select(string.Concat);

    [Fact]
    public void Every_character_on_the_vector_path_is_narrow_and_stands_alone()
    {
        var simple = Enumerable.Range(0, 0x10000).Select(code => (char)code).Where(SimpleText.IsNarrow).ToList();
        Assert.Contains('ж', simple);
        Assert.All(simple, c => Assert.Equal((1, 4), (UnicodeCalculator.GetWidth(c), new StringInfo($"a{c}{c}a").LengthInTextElements)));
    }

    [Fact]
    public void The_vector_path_stops_where_a_loop_would() => Text.Holds(text =>
        Assert.Equal(text.TakeWhile(SimpleText.IsNarrow).Count(), SimpleText.CountNarrow(text, WidthOptions.Default)));

    [Fact]
    public void Shortcuts_agree_with_measuring_each_cluster_the_long_way() => Text.Holds(text =>
    {
        var (expected, column, widest) = (new List<(int, int)>(), 0, 0);
        for (string rest = text; rest.Length > 0;)
        {
            string cluster = rest[..GraphemeBreaks.FirstLength(rest)];
            int width = cluster == "\t" ? 8 - column % 8 : Cells.ClusterWidth(cluster, WidthOptions.Default);
            expected.Add((cluster.EnumerateRunes().Count(), width));
            column = cluster.EndsWith('\n') ? 0 : column + width;
            (widest, rest) = (Math.Max(widest, column), rest[cluster.Length..]);
        }

        Assert.Equal(expected, ColorString.Parse(text).EnumerateGraphemes().Select(grapheme => (grapheme.Length, grapheme.Width)));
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
}
