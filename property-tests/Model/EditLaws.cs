namespace ColorStrings.PropertyTests.Model;

public class EditLaws
{
    private static readonly Gen<InsertStyle> Style = Gen.Enum<InsertStyle>();

    // Short, so that replacing again and again does not blow the text up.
    private static readonly Gen<string> Replacement = Gen.OneOf(Any.Rune, Any.Escape).Array[0, 3].Select(string.Concat);

    private static readonly Gen<Edit> AnyEdit = Gen.OneOf(
        Any.Coloured.Select(Edit (other) => new Edit.Append(other)),
        Gen.Select(Any.Coloured, Any.Place, Style, Edit (other, place, style) => new Edit.AppendAt(other, place, style)),
        Gen.Select(Any.Coloured, Any.Place, Style, Edit (other, place, style) => new Edit.Connect(other, place, style)),
        Gen.Select(Any.Place, Gen.Int[0, 30], Edit (place, length) => new Edit.Remove(place, length)),
        Gen.Select(Any.Codes, Any.Place, Edit (codes, place) => new Edit.Colorize(codes, place)),
        Gen.Select(Any.Codes, Any.Place, Edit (codes, place) => new Edit.ColorizeRange(codes, place)),
        Gen.Select(Any.Literal, Replacement, Edit (value, replacement) => new Edit.ReplaceLiteral(value, replacement)),
        Gen.Select(Any.Pattern, Replacement, Edit (pattern, replacement) => new Edit.ReplacePattern(pattern, replacement)),
        Gen.Select(Any.Pattern, Any.Codes, Edit (pattern, codes) => new Edit.Highlight(pattern, codes)),
        Any.Index.Select(Edit (step) => new Edit.Restore(step)),
        Any.Place.Select(Edit (place) => new Edit.KeepSubstring(place)),
        Any.Of<Edit>(new Edit.Clear(), new Edit.KeepClone()));

    // The two are compared at every step, so that a later edit cannot hide a fault, and each edit meets views that were just read.
    [Fact]
    public void Any_sequence_of_edits_agrees_with_the_model() => Gen.Select(Any.Coloured, AnyEdit.Array[1, 12]).Holds((raw, edits) =>
    {
        var trial = Trial.Checked(raw);
        foreach (var edit in edits)
        {
            edit.Apply(trial);
            trial.MustAgree();
        }
    });

    // CsCheck's own runner makes sequences about ten times as long, so it takes few of the cases.
    // An edit drives both sides, so one trial stands for the two, and does the comparing as the model's turn.
    [Fact]
    public void A_long_walk_of_edits_agrees_with_the_model()
    {
        const int CasesForOneWalk = 20;
        var start = Any.Coloured.Select(Trial.Checked).Select(trial => (Actual: trial, Model: trial));
        var step = AnyEdit.Operation<Trial, Trial>(
            edit => Property.Show($"{edit}"),
            (trial, edit) => edit.Apply(trial),
            (trial, _) => trial.MustAgree());

        Property.Run(
            (seed, rounds) => start.SampleModelBased(step, equal: ReferenceEquals, seed: seed, iter: rounds, threads: 1),
            oneCaseIn: CasesForOneWalk);
    }

    [Fact]
    public void Colorize_is_typing_a_code() => Gen.Select(Any.Coloured, Any.Codes, Any.Place).Holds((raw, codes, place) =>
    {
        var text = Comparison.ParseAndRead(raw);
        int position = place.PositionIn(text.Length);
        string typed = Screen.Typing(raw, codes, position);
        Screen.Of(typed).MustMatch(text.Colorize(codes, position));
        Assert.Equal(ColorString.Parse(typed).Join(), text.Join());
    });

    [Fact]
    public void Removing_what_was_inserted_restores_the_look() =>
        Gen.Select(Any.Coloured, Any.Coloured, Any.Place).Holds((raw, otherRaw, place) =>
        {
            var text = Comparison.ParseAndRead(raw);
            var other = ColorString.Parse(otherRaw);
            var expected = Screen.Of(raw);
            int position = place.PositionIn(text.Length);

            // Removing a range keeps the escapes at its edges, so those that came in there stay behind.
            var leftBehind = new Screen();
            leftBehind.Escapes.AddRange(
                from escape in Screen.Of(otherRaw, expected.LookAt(position)).Escapes
                where escape.Position == 0 || escape.Position == other.Length
                select escape with { Position = 0 });
            expected.Splice(position, 0, leftBehind);

            expected.MustMatch(text.AppendAt(other, position).Remove(position, other.Length));
        });

    [Fact]
    public void Restoring_a_snapshot_restores_everything() => Gen.Select(Any.Coloured, AnyEdit.Array[1, 3]).Holds((raw, edits) =>
    {
        var trial = Trial.Checked(raw);
        var snapshot = trial.Actual.Snapshot();
        foreach (var edit in edits)
            edit.Apply(trial);
        trial.MustAgree();

        var restored = trial.Actual.Restore(snapshot);
        Screen.Of(raw).MustMatch(restored);
        Assert.Equal(ColorString.Parse(raw).Join(), restored.Join());
        Assert.Equal(snapshot, restored.Snapshot());
    });

    [Fact]
    public void An_argument_is_neither_changed_nor_shared() => Gen.Select(Any.Coloured, Any.Of(Enum.GetValues<Use>())).Holds((raw, use) =>
    {
        var argument = ColorString.Parse(raw);
        var text = Using(use, ColorString.Parse(raw), argument);
        string result = text.Join();
        Screen.Of(raw).MustMatch(argument);

        // The argument may be the text itself.
        Assert.Equal(result, Using(use, argument, argument).Join());
        Screen.Of(result).MustMatch(text);
    });

    private static ColorString Using(Use use, ColorString text, ColorString argument) => use switch
    {
        Use.Append => text.Append(argument, argument),
        Use.AppendAt => text.AppendAt(argument, text.Length / 2),
        Use.Connect => text.Connect(argument, 0),
        _ => text.Replace(",", argument),
    };

    private enum Use
    {
        Append,
        AppendAt,
        Connect,
        Replace,
    }
}
