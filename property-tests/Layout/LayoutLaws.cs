namespace ColorStrings.PropertyTests.Layout;

public class LayoutLaws
{
    private static readonly Gen<WrapOptions> Wrapping = Gen.Select(
        Gen.Enum<WrapMode>(), Gen.Enum<Alignment>(), Gen.Bool, (mode, alignment, keep) =>
            new WrapOptions { Mode = mode, Alignment = alignment, KeepSpaces = keep });

    private static readonly Gen<Func<ColorString, ColorString>> Operation =
        Gen.Select(Gen.Int[2, 24], Gen.Enum<TruncateAt>(), Gen.Enum<Alignment>(), Wrapping)
        .SelectMany(with => Any.Of<Func<ColorString, ColorString>>(
            text => text.Fold(with.Item1, with.Item4),
            text => text.Truncate(with.Item1, with.Item2),
            text => text.SliceColumns(with.Item1 / 3, with.Item1),
            text => text.Align(with.Item1, with.Item3),
            text => text.Fit(with.Item1, with.Item3, with.Item2),
            text => text.Indent(ColorString.Parse("\e[1m> ")),
            text => text.ExpandTabs(),
            text => text.Trim(),
            text => text.Unwrap(),
            text => ColorString.JoinList(", ", " and ", text, text, text)));

    [Fact]
    public void Colour_never_changes_the_layout_and_nothing_leaks() => Gen.Select(Any.ColouredProse, Operation).Holds(input =>
    {
        var (raw, operation) = input;
        var text = ColorString.Parse(raw);
        var result = Screen.Of(operation(text));
        Assert.Equal(operation(ColorString.Parse(Screen.Of(raw).Text)).Text, result.Text);
        Assert.Equal(Look.Plain, result.Open);
        Assert.Equal(ColorString.Parse(raw).Snapshot(), text.Snapshot());
    });

    [Fact]
    public void Wrapped_lines_fit_and_keep_every_grapheme_with_its_look() => Gen.Select(Any.ColouredProse, Gen.Int[2, 24], Wrapping).Holds(input =>
    {
        var (raw, width, options) = input;
        var lines = ColorString.Parse(raw).Wrap(width, options);
        Assert.All(lines, line => Assert.Equal(Look.Plain, Screen.Of(line).Open));
        Assert.All(lines, line => Assert.True(line.Width <= width || options.Mode == WrapMode.WholeWords));
        Assert.Equal(Ink(ColorString.Parse(raw)), lines.SelectMany(Ink));
        Assert.Equal(Screen.Of(raw).Escapes.Select(escape => (escape.Sequence, escape.Look)),
            lines.SelectMany(line => Screen.Of(line).Escapes).Select(escape => (escape.Sequence, escape.Look)));
    });

    [Fact]
    public void Wrapping_words_is_greedy() => Gen.Select(Gen.String[Gen.Char['a', 'z'], 1, 8].Array[1, 20], Gen.Int[8, 30]).Holds(input =>
    {
        var expected = new List<string> { input.Item1[0] };
        foreach (string word in input.Item1[1..])
        {
            if (expected[^1].Length + 1 + word.Length <= input.Item2)
                expected[^1] += $" {word}";
            else
                expected.Add(word);
        }

        var text = ColorString.Parse(string.Join(' ', input.Item1));
        Assert.Equal(expected, text.Wrap(input.Item2).Select(line => line.Text));
        Assert.Equal(text.Text, text.Fold(input.Item2).Unwrap().Text);
    });

    [Fact]
    public void Truncating_keeps_whole_graphemes_from_the_ends_and_wastes_at_most_a_cell() =>
        Gen.Select(Any.ColouredLine, Gen.Int[1, 24], Gen.Enum<TruncateAt>()).Holds(input =>
        {
            var (text, width) = (ColorString.Parse(input.Item1).ExpandTabs(), input.Item2);
            var result = text.Truncate(width, input.Item3);
            Assert.InRange(result.Width, Math.Min(width - 1, text.Width), width);
            Assert.Equal(text.Width > width, result.Contains("…"));

            var sides = result.Split("…");
            var (head, tail) = (Ink(sides[0].Value), sides.Length > 1 ? Ink(sides[1].Value) : []);
            Assert.Equal(Ink(text).Take(head.Count), head);
            Assert.Equal(Ink(text).TakeLast(tail.Count), tail);
        });

    [Fact]
    public void A_column_slice_has_just_the_columns_asked_for() => Gen.Select(Any.ColouredLine, Gen.Int[0, 24], Gen.Int[0, 24]).Holds(input =>
    {
        var text = ColorString.Parse(input.Item1);
        Assert.Equal(Math.Clamp(text.Width - input.Item2, 0, input.Item3), text.SliceColumns(input.Item2, input.Item3).Width);
    });

    [Fact]
    public void Fitting_gives_the_exact_width() =>
        Gen.Select(Any.ColouredLine, Gen.Int[0, 24], Gen.Enum<Alignment>(), Gen.Enum<TruncateAt>())
        .Holds(input => Assert.Equal(input.Item2, ColorString.Parse(input.Item1).Fit(input.Item2, input.Item3, input.Item4).Width));

    [Fact]
    public void A_status_bar_has_the_exact_width_and_leaks_nothing()
    {
        var segment = Gen.Select(Any.ColouredProse, Gen.Enum<Alignment>(), Gen.Int[0, 3],
            (raw, part, rank) => new StatusSegment(ColorString.Parse(raw), part, rank));
        Gen.Select(segment.Array[0, 5], Gen.Int[0, 100], Gen.Int[0, 3]).Holds(input =>
        {
            var bar = new StatusBar { Gap = input.Item3 }.Layout(input.Item2, input.Item1);
            Assert.Equal((input.Item2, Look.Plain), (bar.Width, Screen.Of(bar).Open));
        });
    }

    [Fact]
    public void Changing_case_leaves_the_styles_put() => Any.Mixed(Any.Of("a", "ß", "İ", "ǆ", "𐐨", "É", " ", "ij")).Holds(raw =>
    {
        var (text, screen) = (ColorString.Parse(raw), Screen.Of(raw));
        Assert.Equal(screen.Text.ToUpperInvariant(), text.ToUpper().Text);
        Assert.All([text.ToUpper(), text.ToLower(), text.ToTitleCase(), text.Capitalize()], changed =>
            Assert.Equal(screen.Cells.Select(cell => cell.Look), Screen.Of(changed).Cells.Select(cell => cell.Look)));
    });

    [Fact]
    public void Raw_layout_is_the_layout_of_the_model() =>
        Gen.Select(Gen.OneOf(Any.ColouredProse, Any.Noise, Any.Word), Gen.Int[2, 24], Gen.Enum<TruncateAt>()).Holds(input =>
        {
            var (raw, width, at) = input;
            Assert.Equal(ColorString.ParseLenient(raw).Truncate(width, at).Render(), AnsiText.Truncate(raw, width, at));
            Assert.Equal(ColorString.ParseLenient(raw).Fold(width).Render(), AnsiText.Wrap(raw, width));
        });

    /// <summary>The graphemes that are not blank, each with the looks of its runes.</summary>
    private static List<string> Ink(ColorString text)
    {
        var cells = Screen.Of(text).Cells;
        return
        [
            .. text.EnumerateGraphemes().Select(grapheme => Screen.Of(cells.GetRange(grapheme.Position, grapheme.Length)))
                .Where(cluster => cluster.Text is not (" " or "\t" or "\n" or "\r\n" or "\u200B")).Select(cluster => cluster.ToString()),
        ];
    }
}
