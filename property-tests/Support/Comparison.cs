using System.Text.RegularExpressions;

namespace ColorStrings.PropertyTests;

/// <summary>Compares the library with the naive model, in all that a caller can see.</summary>
internal static partial class Comparison
{
    [GeneratedRegex(@"\e\[[0-9:;]*m\e\[[0-9:;]*m")]
    private static partial Regex UnmergedCodes { get; }

    /// <summary>Asserts the same runes, styles and other escapes, and the same style left open.</summary>
    public static void MustMatch(this Screen expected, Screen actual)
    {
        bool same = expected.Cells.SequenceEqual(actual.Cells)
            && expected.Escapes.SequenceEqual(actual.Escapes)
            && expected.Open == actual.Open;
        if (!same)
            Assert.Fail($"The screens differ.\nExpected: {Property.Show($"{expected}")}\nActual:   {Property.Show($"{actual}")}");
    }

    /// <summary>
    /// Asserts that the joined text and every view agree with the model. This fills any cache of the views, so call it before an edit
    /// as well as after, to expose one that goes stale.
    /// </summary>
    public static void MustMatch(this Screen expected, ColorString actual)
    {
        string joined = actual.Join();
        expected.MustMatch(Screen.Of(joined));
        Assert.DoesNotMatch(UnmergedCodes, joined);
        CompareRunes(expected, actual);
        CompareRuns(expected, actual);
        CompareMarks(expected, actual);

        // The model cannot say which codes a mark repeats, but the joined text does.
        var reparsed = ColorString.Parse(joined);
        Assert.Equal(joined, reparsed.Join());
        Assert.Equal(reparsed.Marks.AsEnumerable(), actual.Marks);
    }

    /// <summary>Parses, and reads every view, ready for an edit.</summary>
    public static ColorString ParseAndRead(string raw)
    {
        var text = ColorString.Parse(raw);
        Screen.Of(raw).MustMatch(text);
        return text;
    }

    private static void CompareRunes(Screen expected, ColorString actual)
    {
        Assert.Equal(expected.Text, actual.Text);
        Assert.Equal(expected.Text, actual.AsSpan().ToString());
        Assert.Equal(expected.Length, actual.Length);
        for (int position = 0; position < expected.Length; position++)
            Assert.Equal(expected.Cells[position].Rune, actual[position].ToString());
    }

    private static void CompareRuns(Screen expected, ColorString actual)
    {
        var runs = expected.Runs();
        Assert.Equal(runs, actual.Runs.Select(run => new Run(run.Position, run.Length, run.Text.ToString(), LookOf(run.Style))));

        var enumerated = new List<StyledRun>();
        foreach (var run in actual.EnumerateRuns())
            enumerated.Add(run);
        Assert.Equal(actual.Runs, enumerated);
    }

    private static void CompareMarks(Screen expected, ColorString actual)
    {
        int[] positions = [.. actual.Marks.Select(mark => mark.Position)];
        Assert.Equal(positions.Distinct().Where(position => position <= expected.Length).Order(), positions);
        Assert.Equal(
            expected.Escapes.Select(escape => (escape.Position, escape.Sequence)),
            actual.Marks.SelectMany(mark => mark.Escapes.Select(sequence => (mark.Position, sequence))));

        var marks = actual.Marks.ToDictionary(mark => mark.Position);
        var style = default(TextStyle);
        var look = Look.Plain;
        for (int position = 0; position <= expected.Length; position++)
        {
            if (marks.TryGetValue(position, out var mark))
            {
                Assert.Equal(mark.Style, style.Apply(mark.Change));
                style = mark.Style;
                look = LookOf(style);
            }
            Assert.Equal(expected.LookAt(position), look);
            Assert.Equal(style, actual.StyleAt(position));
        }
    }

    private static Look LookOf(TextStyle style) => Screen.Of(Sgr.Open(style)).Open;
}
