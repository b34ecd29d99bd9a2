using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace ColorStrings.PropertyTests.Model;

public class PieceLaws
{
    private static readonly Regex LineEnd = new("\r?\n");

    [Fact]
    public void A_substring_is_its_runes_and_escapes_and_leaks_nothing() => Gen.Select(Any.Coloured, Any.Place).Holds((raw, place) =>
    {
        var text = ColorString.Parse(raw);
        var (position, length) = place.RangeIn(text.Length);
        Screen.Of(raw).Substring(position, length).MustMatch(text.Substring(position, length));
    });

    [Fact]
    public void The_two_sides_of_any_cut_make_the_whole() =>
        Gen.Select(Any.Coloured.Where(raw => Screen.Of(raw).Length > 0), Any.Place).Holds((raw, place) =>
        {
            var text = ColorString.Parse(raw);
            int cut = place.PositionIn(text.Length);
            Screen.Of(raw).Closed().MustMatch(text.Substring(0, cut).Append(text.Substring(cut)));
        });

    [Fact]
    public void Splitting_gives_the_parts_between_delimiters() => Gen.Select(Any.Coloured, Any.Literal).Holds((raw, delimiter) =>
    {
        var whole = Screen.Of(raw);
        var parts = ColorString.Parse(raw).Split(delimiter);
        Assert.Equal(whole.Text.Split(delimiter), parts.Select(part => part.Value.Text));
        MustMatch(whole.Split(whole.FindAll(delimiter)), parts);
    });

    [Fact]
    public void Splitting_gives_the_parts_between_matches() => Gen.Select(Any.Coloured, Any.Pattern).Holds((raw, pattern) =>
    {
        var whole = Screen.Of(raw);
        MustMatch(whole.Split(whole.FindAll(pattern)), ColorString.Parse(raw).Split(pattern));
    });

    [Fact]
    public void Lines_are_the_parts_between_line_ends() => Any.Coloured.Holds(raw =>
    {
        var whole = Screen.Of(raw);

        // A CR with an escape after it is no part of the ending, since the two must stay in order.
        var endings =
            from ending in whole.FindAll(LineEnd)
            let isParted = ending.Length == 2 && whole.Escapes.Any(escape => escape.Position == ending.Position + 1)
            select isParted ? new TextMatch(ending.Position + 1, 1) : ending;
        MustMatch(whole.Split(endings), ColorString.Parse(raw).SplitLines());
    });

    [Fact]
    public void Splitting_by_style_gives_the_runs() => Any.Coloured.Holds(raw =>
    {
        var whole = Screen.Of(raw);
        var expected = whole.Runs().Select(run => new Part(run.Position, whole.Substring(run.Position, run.Length)));
        MustMatch([.. expected], ColorString.Parse(raw).SplitByStyle());
    });

    [Fact]
    public void Joining_the_parts_gives_the_whole_with_plain_delimiters() => Gen.Select(Any.Coloured, Any.Literal).Holds((raw, delimiter) =>
    {
        var whole = Screen.Of(raw);
        var expected = new Screen();
        foreach (var (index, part) in whole.Split(whole.FindAll(delimiter)).Index())
        {
            expected.Append(Screen.Of(index == 0 ? "" : delimiter));
            expected.Append(part.Value);
        }
        expected.MustMatch(ColorString.Join(delimiter, ColorString.Parse(raw).Split(delimiter)));
    });

    private static void MustMatch(List<Part> expected, ImmutableArray<SplitPart> actual)
    {
        Assert.Equal(expected.Select(part => part.Position), actual.Select(part => part.Position));
        foreach (var (expectedPart, actualPart) in expected.Zip(actual))
            expectedPart.Value.MustMatch(actualPart.Value);
    }
}
