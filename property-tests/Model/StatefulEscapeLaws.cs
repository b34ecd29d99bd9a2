namespace ColorStrings.PropertyTests.Model;

/// <summary>The escapes that do more than ride along: line drawing, terminal resets, and the controls that belong to a sequence.</summary>
public class StatefulEscapeLaws
{
    private static readonly Gen<string> Stateful = Any.Of(
        "\e(0", "\e(0", "\e(B", "\e(A", "\e8", "\ec", "\e[!p",
        "\e[m\u000F", "\u0001\e[1m\u0002", "\u0001\e[0m\u000F\u0002", "\u0001\e[22m");

    private static readonly Gen<string> Raw =
        Gen.Frequency((4, Any.Of("q", "x", ",", "山")), (2, Any.Escape), (3, Stateful)).Array[0, 16].Select(string.Concat);

    private static readonly Gen<Edit> AnyEdit = Gen.OneOf(
        Raw.Select(Edit (other) => new Edit.Append(other)),
        Gen.Select(Raw, Any.Place, Gen.Enum<InsertStyle>(), Edit (other, place, style) => new Edit.AppendAt(other, place, style)),
        Gen.Select(Any.Place, Gen.Int[0, 5], Edit (place, length) => new Edit.Remove(place, length)),
        Gen.Select(Any.Codes, Any.Place, Edit (codes, place) => new Edit.ColorizeRange(codes, place)),
        Any.Place.Select(Edit (place) => new Edit.KeepSubstring(place)));

    [Fact]
    public void Any_sequence_of_edits_keeps_their_effect() => Gen.Select(Raw, AnyEdit.Array[0, 5]).Holds((raw, edits) =>
    {
        var trial = new Trial(raw);
        foreach (var edit in edits)
            edit.Apply(trial);
        MustLookAlike(trial.Expected, trial.Actual.Join());
        MustLookAlike(trial.Expected.Closed(), trial.Actual.Render());
        Assert.Equal(trial.Expected.Runs().Select(run => run.Text), trial.Actual.Runs.Select(run => run.Text.ToString()));
    });

    [Fact]
    public void Typed_codes_stop_at_a_terminal_reset() => Gen.Select(Raw, Any.Codes, Any.Place).Holds((raw, codes, place) =>
    {
        var text = ColorString.Parse(raw);
        int position = place.PositionIn(text.Length);
        var expected = Screen.Of(Screen.Typing(raw, codes, position));

        text.Colorize(codes, position);
        MustLookAlike(expected, text.Join());
        Assert.Equal(expected.Runs().Select(run => run.Look), text.Runs.Select(run => Screen.Of(Sgr.Open(run.Style)).Open));
    });

    [Fact]
    public void The_tracker_follows_them() => Raw.Holds(raw =>
    {
        var tracker = new ColorStrings.Escapes.StyleTracker();
        foreach (char character in raw)
            tracker.Write([character]);
        Assert.Equal(Screen.Of(raw).Open, Screen.Of(Sgr.Open(tracker.Style)).Open);
    });

    // Choosing the usual character set where it is already in force does nothing, so how often that is written does not count.
    private static void MustLookAlike(Screen expected, string raw)
    {
        var actual = Screen.Of(raw);
        Assert.Equal(expected.Cells, actual.Cells);
        Assert.Equal(expected.Open, actual.Open);
        Assert.Equal(expected.Escapes.Where(IsActive), actual.Escapes.Where(IsActive));

        static bool IsActive(OtherEscape escape) => escape.Sequence != "\e(B";
    }
}
