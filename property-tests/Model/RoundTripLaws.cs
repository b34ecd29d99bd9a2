using System.Text;

namespace ColorStrings.PropertyTests.Model;

public class RoundTripLaws
{
    [Fact]
    public void Joining_what_was_parsed_looks_the_same() => Any.Coloured.Holds(raw =>
    {
        var text = ColorString.Parse(raw);
        Screen.Of(raw).MustMatch(text);
        Assert.Equal(Screen.Of(raw).Escapes, Screen.Of(text).Escapes);
        Assert.Equal(text.Snapshot(), ColorString.Parse(text.Join()).Snapshot());
    });

    [Fact]
    public void A_long_text_which_is_sized_first_parses_as_a_short_one() => Gen.OneOf(Any.Coloured, Any.Noise).Holds(raw =>
    {
        string filler = new('x', AnsiParser.LongInput);
        Assert.Equal(filler + ColorString.ParseLenient(raw).Join(), ColorString.ParseLenient(filler + raw).Join());
    });

    [Fact]
    public void Rendering_looks_the_same_and_is_closed_and_no_longer() => Any.Coloured.Holds(raw =>
    {
        string rendered = ColorString.Parse(raw).Render();
        Assert.Equal(Screen.Of(Screen.Of(raw).Cells).ToString(), Screen.Of(rendered).ToString());
        Assert.Equal(Screen.Of(raw).Escapes, Screen.Of(rendered).Escapes);
        Assert.InRange(rendered.Length, 0, ColorString.Parse(raw + "\e[0m\e]8;;\a").Join().Length);
    });

    [Fact]
    public void Every_way_of_reading_agrees() => Any.Coloured.Holds(raw =>
    {
        var (text, screen) = (ColorString.Parse(raw), Screen.Of(raw));
        var positions = Enumerable.Range(0, text.Length).ToList();
        Assert.Equal(screen.Text, text.Text);
        Assert.Equal(screen.Text, AnsiText.Strip(raw));
        Assert.Equal(screen.Cells, positions.Select(i => new Cell(text[i].ToString(), Screen.Of(Sgr.Open(text.StyleAt(i))).Open)));
        Assert.Equal(screen.Cells, text.Runs.SelectMany(run => Screen.Of(Sgr.Open(run.Style) + run.Text).Cells));
        Assert.Equal(positions, text.Runs.SelectMany(run => Enumerable.Range(run.Position, run.Length)));
        Assert.All(text.Runs.Zip(text.Runs.Skip(1)), pair => Assert.NotEqual(pair.First.Style, pair.Second.Style));

        byte[] utf8 = new byte[Encoding.UTF8.GetByteCount(text.Join())];
        Assert.True(text.TryFormat(utf8, out _));
        Assert.Equal(text.Join(), Encoding.UTF8.GetString(utf8));
    });

    [Fact]
    public void A_substring_is_its_cells_and_leaks_nothing() => Gen.Select(Any.Coloured, Any.Index, Any.Index).Holds(input =>
    {
        var text = ColorString.Parse(input.Item1);
        var (position, length) = Any.Range(text.Length, input.Item2, input.Item3);
        Screen.Of(Screen.Of(input.Item1).Cells.GetRange(position, length)).MustMatch(text.Substring(position, length));
    });

    [Fact]
    public void The_two_sides_of_any_cut_make_the_whole() => Gen.Select(Any.Coloured, Any.Index).Holds(input =>
    {
        var (text, whole) = (ColorString.Parse(input.Item1 + "z"), Screen.Of(input.Item1 + "z"));
        int cut = input.Item2 % (text.Length + 1);
        var rejoined = Screen.Of(text.Substring(0, cut).Append(text.Substring(cut)));
        Assert.Equal(whole.Cells, rejoined.Cells);
        Assert.Equal(whole.Escapes, rejoined.Escapes);
    });

    [Fact]
    public void Split_parts_are_closed_and_join_into_the_whole() => Gen.Select(Any.Coloured, Any.Of(",", ",,", "🚀", "1;", "m")).Holds(input =>
    {
        var (raw, delimiter) = input;
        var (parts, whole) = (ColorString.Parse(raw).Split(delimiter), Screen.Of(raw));
        Assert.Equal(whole.Text.Split(delimiter), parts.Select(part => part.Value.Text));
        Assert.All(parts, part => Screen.Of(whole.Cells.GetRange(part.Position, part.Value.Length)).MustMatch(part.Value));

        var joined = Screen.Of(ColorString.Join(delimiter, parts.Select(part => part.Value)));
        Assert.Equal(whole.Text, joined.Text);
        Assert.Equal(whole.Escapes.Select(escape => (escape.Sequence, escape.Look)),
            joined.Escapes.Select(escape => (escape.Sequence, escape.Look)));
    });

    [Fact]
    public void Lines_and_styles_split_as_the_plain_text_does() => Any.Coloured.Holds(raw =>
    {
        var (text, whole) = (ColorString.Parse(raw), Screen.Of(raw));
        Assert.Equal(
            whole.Text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n'), text.SplitLines().Select(line => line.Value.Text));
        Assert.Equal(whole.Cells, text.SplitByStyle().SelectMany(part => Screen.Of(part.Value).Cells));
        Assert.All(text.SplitByStyle(), part => Assert.Single(Screen.Of(part.Value).Cells.DistinctBy(cell => cell.Look)));
    });

    [Fact]
    public void Removing_what_was_inserted_restores_the_look() => Gen.Select(Any.Coloured, Any.Coloured, Any.Index).Holds(input =>
    {
        var (text, other) = (ColorString.Parse(input.Item1), ColorString.Parse(input.Item2));
        int position = input.Item3 % (text.Length + 1);
        Screen.Of(input.Item1).MustMatch(text.AppendAt(other, position).Remove(position, other.Length));
    });

    [Fact]
    public void Restoring_a_snapshot_restores_everything() => Gen.Select(Any.Coloured, Any.Coloured, Any.Codes).Holds(input =>
    {
        var text = ColorString.Parse(input.Item1);
        var (snapshot, joined, marks) = (text.Snapshot(), text.Join(), text.Marks);
        text.AppendAt(ColorString.Parse(input.Item2), 0).Colorize(input.Item3, 0).Remove(0, 3).Restore(snapshot);
        Assert.Equal(joined, text.Join());
        Assert.Equal(marks.AsEnumerable(), text.Marks);
        Assert.Equal(snapshot, text.Snapshot());
    });

    [Fact]
    public void Colorize_is_typing_a_code() => Gen.Select(Any.Coloured, Any.Codes, Any.Index).Holds(input =>
    {
        var text = ColorString.Parse(input.Item1);
        int position = input.Item3 % (text.Length + 1);
        string typed = Screen.Typing(input.Item1, input.Item2, position);
        Screen.Of(typed).MustMatch(text.Colorize(input.Item2, position));
        Assert.Equal(ColorString.Parse(typed).Join(), text.Join());
    });
}
