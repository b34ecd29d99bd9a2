namespace ColorStrings.PropertyTests.Layout;

public class LayoutLaws
{
    private static readonly Gen<WrapOptions> Wrapping = Gen.Select(
        Gen.Enum<WrapMode>(), Gen.Enum<Alignment>(), Gen.Bool, Gen.Bool, (mode, alignment, keep, hyphens) =>
            new WrapOptions { Mode = mode, Alignment = alignment, KeepSpaces = keep, BreakAtHyphens = hyphens });

    private static readonly Gen<int> Width = Gen.Int[2, 24];

    private static readonly string[] Blanks = [" ", "\t", "\r", "\n", "\u00A0", "\u200B"];

    /// <summary>Operations that add and remove nothing but white space.</summary>
    private static readonly Gen<Operation> Spacing = Gen.Select(Width, Wrapping).SelectMany((width, options) => Any.Of<Operation>(
        new($"Fold({width}, {options})", text => text.Fold(width, options)),
        new($"Align({width}, {options.Alignment})", text => text.Align(width, options.Alignment)),
        new($"Indent({width})", text => text.Indent(width)),
        new("ExpandTabs()", text => text.ExpandTabs()),
        new("Trim()", text => text.Trim()),
        new("TrimStart()", text => text.TrimStart()),
        new("TrimEnd()", text => text.TrimEnd()),
        new("Unwrap()", text => text.Unwrap())));

    private static readonly Gen<Operation> CuttingOrAdding = Gen.Select(Width, Gen.Enum<TruncateAt>(), Gen.Enum<Alignment>())
        .SelectMany((width, at, alignment) => Any.Of<Operation>(
            new($"Truncate({width}, {at})", text => text.Truncate(width, at)),
            new($"TruncateWords({width}, {at})", text => text.TruncateWords(width, at)),
            new($"SliceColumns({width / 3}, {width})", text => text.SliceColumns(width / 3, width)),
            new($"Fit({width}, {alignment}, {at})", text => text.Fit(width, alignment, at)),
            new("Indent(bold >)", text => text.Indent(ColorString.Parse("\e[1m> "))),
            new("JoinList(three times)", text => ColorString.JoinList(", ", " and ", text, text, text))));

    [Fact]
    public void Colour_never_changes_the_layout_and_nothing_leaks() =>
        Gen.Select(Any.ColouredProse, Gen.OneOf(Spacing, CuttingOrAdding)).Holds((raw, operation) =>
        {
            var text = ColorString.Parse(raw);
            var stripped = ColorString.Parse(Screen.Of(raw).Text);
            var result = operation.Apply(text);
            Assert.Equal(operation.Apply(stripped).Text, result.Text);
            Screen.Of(result).Closed().MustMatch(result);
            Assert.Equal(ColorString.Parse(raw).Snapshot(), text.Snapshot());
        });

    [Fact]
    public void Lines_are_the_same_whether_listed_enumerated_or_folded() =>
        Gen.Select(Any.ColouredProse, Gen.Int[4, 24], Gen.OneOf(Wrapping, Any.Of(new WrapOptions())), Any.Of(null, null, "\e[1m> "))
            .Holds((raw, width, wrapping, pad) =>
            {
                var text = ColorString.Parse(raw);
                var options = wrapping with { Pad = pad is null ? null : ColorString.Parse(pad) };
                var enumerated = new List<string>();
                foreach (var line in text.EnumerateWrap(width, options))
                    enumerated.Add(line.ToColorString().Render());

                string[] folded = [.. text.Fold(width, options).Split('\n').Select(part => part.Value.Render())];
                Assert.Equal(folded, enumerated);
                Assert.Equal(folded, text.Wrap(width, options).Select(line => line.Render()));
            });

    [Fact]
    public void The_search_for_the_last_break_misses_none() =>
        Gen.Select(Any.Of("a", "word", " ", "-", ".", "(", "山", "é").Array[2, 20].Select(string.Concat), Any.Place).Holds((text, place) =>
        {
            var (first, length) = place.RangeIn(text.Length - 1);
            int expected = Enumerable.Range(first + 1, length).LastOrDefault(index => BreakRules.IsBetweenWords(text, index), -1);
            Assert.Equal(expected, BreakRules.Last(text, first, first + length, atHyphens: false).Good);
        });

    [Fact]
    public void Spacing_keeps_every_other_rune_and_escape_in_order() => Gen.Select(Any.ColouredProse, Spacing).Holds((raw, operation) =>
    {
        var result = Screen.Of(operation.Apply(ColorString.Parse(raw)));
        MustMatchButForFills(Screen.Of(raw).Closed().Without(Blanks), result.Without(Blanks));
    });

    [Fact]
    public void Wrapped_lines_fit_and_keep_every_grapheme_and_escape() =>
        Gen.Select(Any.ColouredProse, Width, Wrapping).Holds((raw, width, options) =>
        {
            var lines = ColorString.Parse(raw).Wrap(width, options);
            Assert.All(lines, line => Screen.Of(line).Closed().MustMatch(line));
            Assert.All(lines, line => Assert.True(line.Width <= width || options.Mode == WrapMode.WholeWords));
            Assert.Equal(Ink(ColorString.Parse(raw)), lines.SelectMany(Ink));

            var printed = Screen.Of(string.Concat(lines.Select(line => line.Join())));
            MustMatchButForFills(Screen.Of(raw).Closed().Without(Blanks), printed.Without(Blanks));
        });

    [Fact]
    public void Every_wrapped_row_has_the_fill_of_its_line() =>
        Gen.Select(Any.ColouredLine, Any.Of("", "\e[42m\e[K"), Width, Wrapping).Holds((start, end, width, options) =>
        {
            string? fill = FillOf(start + end);
            if (fill is not null)
                Assert.All(ColorString.Parse(start + end).Wrap(width, options), row => Assert.Equal(fill, FillOf(row.Join())));
        });

    [Fact]
    public void Wrapping_words_is_greedy() =>
        Gen.Select(Gen.String[Gen.Char['a', 'z'], 1, 8].Array[1, 20], Gen.Int[8, 30]).Holds((words, width) =>
        {
            var expected = new List<string> { words[0] };
            foreach (string word in words[1..])
            {
                if (expected[^1].Length + 1 + word.Length <= width)
                    expected[^1] += $" {word}";
                else
                    expected.Add(word);
            }

            var text = ColorString.Parse(string.Join(' ', words));
            Assert.Equal(expected, text.Wrap(width).Select(line => line.Text));
            Assert.Equal(text.Text, text.Fold(width).Unwrap().Text);
        });

    [Fact]
    public void A_word_that_fits_a_line_is_never_split()
    {
        var words = Any.Of("a", "word", "--dry-run", "a-b.c/d-e", "안녕하세", "1-2-3").Array[1, 12];
        var margins = Gen.Select(Gen.Int[0, 12], Any.Of("", "* ", "Usage: ", "    "), (spaces, indent) => (Spaces: spaces, Indent: indent));
        Gen.Select(words, margins, Gen.Int[9, 20], Any.Of(WrapMode.Words, WrapMode.WholeWords)).Holds((given, margin, width, mode) =>
        {
            var text = ColorString.Parse(new string(' ', margin.Spaces) + string.Join(' ', given));
            var folded = text.Fold(width, new() { Indent = ColorString.Parse(margin.Indent), Mode = mode });
            Assert.InRange(folded.Width, 1, width);
            Assert.Equal([.. WordsOf(margin.Indent), .. given], WordsOf(folded.Text));
        });
    }

    [Fact]
    public void Margins_fit_the_width_and_lose_nothing() =>
        Gen.Select(Any.ColouredProse, Gen.Int[6, 24], Wrapping, Any.Of("", ">", ">>> ")).Holds((raw, width, options, pad) =>
        {
            var withMargins = options with { Indent = ColorString.Parse(">> "), Pad = ColorString.Parse(pad), PadBlankLines = true };
            var folded = ColorString.Parse(raw).Fold(width, withMargins);
            Assert.True(folded.Width <= width || options.Mode == WrapMode.WholeWords);
            MustMatchButForFills(Screen.Of(raw).Closed().Without(Blanks), Screen.Of(folded).Without([.. Blanks, ">"]));
        });

    [Fact]
    public void Keeping_spaces_loses_no_cell() => Gen.Select(Any.ColouredLine, Gen.Int[2, 7]).Holds((raw, width) =>
    {
        var text = ColorString.Parse(raw);
        Assert.Equal(text.ExpandTabs().Text, string.Concat(text.Wrap(width, new() { KeepSpaces = true }).Select(line => line.Text)));
    });

    [Fact]
    public void Truncating_at_words_keeps_as_many_as_fit() =>
        Gen.Select(Gen.String[Gen.Char['a', 'z'], 1, 8].Array[1, 12], Gen.Int[9, 30]).Holds((words, width) =>
        {
            string line = string.Join(' ', words);
            var counts = Enumerable.Range(1, words.Length);
            var heads = counts.Select(count => string.Join(' ', words[..count]) + "…").Append(line);
            var tails = counts.Select(count => "…" + string.Join(' ', words[^count..])).Append(line);
            Assert.Equal(heads.Last(head => head.Length <= width), ColorString.Parse(line).TruncateWords(width).Text);
            Assert.Equal(tails.Last(tail => tail.Length <= width), ColorString.Parse(line).TruncateWords(width, TruncateAt.Start).Text);
        });

    [Fact]
    public void Truncating_at_words_never_overflows() => Gen.Select(Any.ColouredProse, Gen.Int[0, 24], Gen.Enum<TruncateAt>())
        .Holds((raw, width, at) => Assert.InRange(ColorString.Parse(raw).TruncateWords(width, at).Width, 0, width));

    [Fact]
    public void Truncating_keeps_whole_graphemes_from_the_ends_and_wastes_at_most_a_cell() =>
        Gen.Select(Any.ColouredLine, Gen.Int[1, 24], Gen.Enum<TruncateAt>()).Holds((raw, width, at) =>
        {
            var text = ColorString.Parse(raw).ExpandTabs();
            var result = text.Truncate(width, at);
            Assert.InRange(result.Width, Math.Min(width - 1, text.Width), width);
            Assert.Equal(text.Width > width, result.Contains("…"));

            var sides = result.Split("…");
            var head = Ink(sides[0].Value);
            var tail = sides.Length > 1 ? Ink(sides[1].Value) : [];
            Assert.Equal(Ink(text).Take(head.Count), head);
            Assert.Equal(Ink(text).TakeLast(tail.Count), tail);
        });

    [Fact]
    public void A_column_slice_has_just_the_columns_asked_for() =>
        Gen.Select(Any.ColouredLine, Gen.Int[0, 24], Gen.Int[0, 24]).Holds((raw, start, width) =>
        {
            var text = ColorString.Parse(raw);
            Assert.Equal(Math.Clamp(text.Width - start, 0, width), text.SliceColumns(start, width).Width);
        });

    [Fact]
    public void Fitting_gives_the_exact_width() =>
        Gen.Select(Any.ColouredLine, Gen.Int[0, 24], Gen.Enum<Alignment>(), Gen.Enum<TruncateAt>())
            .Holds((raw, width, alignment, at) => Assert.Equal(width, ColorString.Parse(raw).Fit(width, alignment, at).Width));

    [Fact]
    public void A_status_bar_has_the_exact_width_and_leaks_nothing()
    {
        var segment = Gen.Select(Any.ColouredProse, Gen.Enum<Alignment>(), Gen.Int[0, 3],
            (raw, part, rank) => new StatusSegment(ColorString.Parse(raw), part, rank));
        Gen.Select(segment.Array[0, 5], Gen.Int[0, 100], Gen.Int[0, 3]).Holds((segments, width, gap) =>
        {
            var bar = new StatusBar { Gap = gap }.Layout(width, segments);
            Assert.Equal(width, bar.Width);
            Screen.Of(bar).Closed().MustMatch(bar);
        });
    }

    [Fact]
    public void Changing_case_leaves_the_styles_put() => Any.Mixed(Any.Of("a", "ß", "İ", "ǆ", "𐐨", "É", " ", "ij")).Holds(raw =>
    {
        var text = ColorString.Parse(raw);
        Assert.Equal(Screen.Of(raw).Text.ToUpperInvariant(), text.ToUpper().Text);
        Assert.Equal(Screen.Of(raw).Text.ToLowerInvariant(), text.ToLower().Text);
        foreach (var changed in new[] { text.ToUpper(), text.ToLower(), text.ToTitleCase(), text.Capitalize() })
        {
            var expected = Screen.Of(raw);
            for (int position = 0; position < expected.Length; position++)
                expected.Cells[position] = expected.Cells[position] with { Rune = changed[position].ToString() };
            expected.MustMatch(changed);
        }
    });

    [Fact]
    public void Raw_layout_is_the_layout_of_the_model() =>
        Gen.Select(Gen.OneOf(Any.ColouredProse, Any.Noise, Any.Word), Width, Gen.Enum<TruncateAt>()).Holds((raw, width, at) =>
        {
            Assert.Equal(ColorString.ParseLenient(raw).Truncate(width, at).Render(), AnsiText.Truncate(raw, width, at));
            Assert.Equal(ColorString.ParseLenient(raw).Fold(width).Render(), AnsiText.Wrap(raw, width));
        });

    private static string? FillOf(string raw) =>
        Screen.Of(raw).Escapes.LastOrDefault(escape => escape.Sequence == "\e[K").Look?.Fields.GetValueOrDefault("colour4");

    /// <summary>Wrapping repeats an erase that has a background. It may add those, and nothing else.</summary>
    private static void MustMatchButForFills(Screen expected, Screen actual)
    {
        var fills = expected.Escapes.Where(escape => escape.Sequence == "\e[K" && escape.Look.Fields.ContainsKey("colour4"));
        for (int index = 0; index < actual.Escapes.Count;)
        {
            var escape = actual.Escapes[index];
            bool isRepeat = escape != expected.Escapes.ElementAtOrDefault(index)
                && fills.Any(fill => fill with { Position = escape.Position } == escape);
            if (isRepeat)
                actual.Escapes.RemoveAt(index);
            else
                index++;
        }
        expected.MustMatch(actual);
    }

    private static string[] WordsOf(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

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

    private sealed record Operation(string Call, Func<ColorString, ColorString> Apply)
    {
        public override string ToString() => Call;
    }
}
