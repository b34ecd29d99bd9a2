namespace ColorStrings.PropertyTests.Model;

public class EditLaws
{
    [Fact]
    public void Any_sequence_of_edits_agrees_with_the_model()
    {
        var start = Any.Coloured.Select(raw =>
        {
            var subject = new Subject(ColorString.Parse(raw));
            return (subject, new Naive(Screen.Of(raw), subject));
        });
        GenOperation<Subject, Naive>[] edits = [Insert(), Overwrite(), Remove(), Restyle(), Colorize(), Append(), KeepPiece()];
        Property.Run((seed, rounds) => start.SampleModelBased(edits, Agree, seed, rounds, threads: 1));
    }

    private static bool Agree(Subject actual, Naive model)
    {
        var text = actual.Text;
        model.Screen.MustMatch(text);
        Assert.Equal(model.Screen.Text, text.Text);
        Assert.Equal(model.Screen.Cells.Count, text.Length);
        Assert.All(text.Marks.Zip(text.Marks.Skip(1)), pair => Assert.True(pair.First.Position < pair.Second.Position));
        Assert.DoesNotMatch(@"\e\[[0-9:;]*m\e\[[0-9:;]*m", text.Join());
        return text.Join() == ColorString.Parse(text.Join()).Join();
    }

    private static GenOperation<Subject,
    Naive> Edit<T>(string name, Gen<T> inputs, Func<ColorString, T, ColorString> actual, Action<Naive, T> model) =>
        inputs.Operation<Subject, Naive>(
            input => Property.Show($"{name}{input}"),
            (subject, input) => (subject.Before, subject.Text) = (subject.Text.Join(), actual(subject.Text, input)),
            model);

    private static GenOperation<Subject, Naive> Insert() => Edit(
        "AppendAt",
        Gen.Select(Any.Coloured, Any.Index, Gen.Enum<InsertStyle>()),
        (text, input) => text.AppendAt(ColorString.Parse(input.Item1), input.Item2 % (text.Length + 1), input.Item3),
        (model, input) => model.Splice(input.Item2 % (model.Length + 1), 0, input.Item1, input.Item3));

    private static GenOperation<Subject, Naive> Overwrite() => Edit(
        "Connect",
        Gen.Select(Any.Coloured, Any.Index, Gen.Enum<InsertStyle>()),
        (text, input) => ColorString.Parse(input.Item1) is var other && other.Length <= text.Length
            ? text.Connect(other, input.Item2 % (text.Length - other.Length + 1), input.Item3)
            : text,
        (model, input) =>
        {
            if (Screen.Of(input.Item1).Cells.Count is var length && length <= model.Length)
                model.Splice(input.Item2 % (model.Length - length + 1), length, input.Item1, input.Item3);
        });

    private static GenOperation<Subject, Naive> Remove() => Edit(
        "Remove",
        Gen.Select(Any.Index, Gen.Int[0, 30]),
        (text, input) => text.Remove(input.Item1 % (text.Length + 1), input.Item2),
        (model, input) =>
        {
            int position = input.Item1 % (model.Length + 1);
            model.Screen.Cells.RemoveRange(position, Math.Min(input.Item2, model.Length - position));
        });

    private static GenOperation<Subject, Naive> Restyle() => Edit(
        "ColorizeRange",
        Gen.Select(Any.Codes, Any.Index, Any.Index),
        (text, input) => Any.Range(text.Length, input.Item2, input.Item3) is var (position, length)
            ? text.Colorize(input.Item1, position, length)
            : text,
        (model, input) =>
        {
            var (position, length) = Any.Range(model.Length, input.Item2, input.Item3);
            foreach (int index in Enumerable.Range(position, length))
                model.Screen.Cells[index] = model.Screen.Cells[index] with { Look = model.Screen.Cells[index].Look.After(input.Item1) };
        });

    // A list of cells cannot say where a code stops flowing, so the model types into the joined text, once it has checked its look.
    private static GenOperation<Subject, Naive> Colorize() => Edit(
        "Colorize",
        Gen.Select(Any.Codes, Any.Index),
        (text, input) => text.Colorize(input.Item1, input.Item2 % (text.Length + 1)),
        (model, input) =>
        {
            Assert.Equal(model.Screen.ToString(), Screen.Of(model.Subject.Before).ToString());
            model.Screen = Screen.Of(Screen.Typing(model.Subject.Before, input.Item1, input.Item2 % (model.Length + 1)));
        });

    private static GenOperation<Subject, Naive> Append() => Edit(
        "Append",
        Any.Coloured,
        (text, raw) => text.Append(ColorString.Parse(raw)),
        (model, raw) =>
        {
            var added = Screen.Of(raw, model.Screen.Open);
            model.Screen.Cells.AddRange(added.Cells);
            model.Screen.Open = added.Open;
        });

    private static GenOperation<Subject, Naive> KeepPiece() => Edit(
        "Substring",
        Gen.Select(Any.Index, Any.Index),
        (text, input) =>
            Any.Range(text.Length, input.Item1, input.Item2) is var (position, length) ? text.Substring(position, length) : text,
        (model, input) =>
        {
            var (position, length) = Any.Range(model.Length, input.Item1, input.Item2);
            model.Screen = Screen.Of(model.Screen.Cells.GetRange(position, length));
        });

    private sealed class Subject(ColorString text)
    {
        public ColorString Text { get; set; } = text;

        public string Before { get; set; } = "";

        public override string ToString() => Property.Show(Text.Join());
    }

    private sealed class Naive(Screen screen, Subject subject)
    {
        public Screen Screen { get; set; } = screen;

        public Subject Subject => subject;

        public int Length => Screen.Cells.Count;

        public void Splice(int position, int length, string raw, InsertStyle style)
        {
            var added = Screen.Of(raw, style == InsertStyle.Own ? Look.Plain : Screen.LookAt(position));
            Screen.Cells.RemoveRange(position, length);
            Screen.Cells.InsertRange(position, added.Cells);
        }

        public override string ToString() => Property.Show(Screen.ToString());
    }
}
