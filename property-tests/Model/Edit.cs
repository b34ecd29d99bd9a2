using System.Text.RegularExpressions;

namespace ColorStrings.PropertyTests.Model;

/// <summary>One call with its arguments, made on the library's string and on the naive model.</summary>
internal abstract record Edit
{
    public abstract void Apply(Trial trial);

    /// <summary>How text looks when it is put in at a position.</summary>
    private static Screen Landed(string raw, InsertStyle style, Screen target, int position) =>
        Screen.Of(raw, style == InsertStyle.Own ? Look.Plain : target.LookAt(position));

    public sealed record Append(string Other) : Edit
    {
        public override void Apply(Trial trial)
        {
            trial.Actual.Append(ColorString.Parse(Other));
            trial.Expected.Append(Screen.Of(Other, trial.Expected.Open));
        }
    }

    public sealed record AppendAt(string Other, Place Place, InsertStyle Style) : Edit
    {
        public override void Apply(Trial trial)
        {
            int position = Place.PositionIn(trial.Length);
            trial.Actual.AppendAt(ColorString.Parse(Other), position, Style);
            trial.Expected.Splice(position, 0, Landed(Other, Style, trial.Expected, position));
        }
    }

    public sealed record Connect(string Other, Place Place, InsertStyle Style) : Edit
    {
        public override void Apply(Trial trial)
        {
            var other = ColorString.Parse(Other);
            int length = Screen.Of(Other).Length;
            if (length > trial.Length)
            {
                Assert.Throws<ArgumentOutOfRangeException>(() => trial.Actual.Connect(other, 0, Style));
                return;
            }

            int position = Place.PositionIn(trial.Length - length);
            trial.Actual.Connect(other, position, Style);
            trial.Expected.Splice(position, length, Landed(Other, Style, trial.Expected, position));
        }
    }

    public sealed record Remove(Place Place, int Length) : Edit
    {
        public override void Apply(Trial trial)
        {
            int position = Place.PositionIn(trial.Length);
            trial.Actual.Remove(position, Length);
            trial.Expected.Splice(position, Math.Min(Length, trial.Length - position), new Screen());
        }
    }

    public sealed record Colorize(string Codes, Place Place) : Edit
    {
        // A list of cells cannot say where a code stops flowing, so the model types into the joined text, whose look it has just checked.
        public override void Apply(Trial trial)
        {
            int position = Place.PositionIn(trial.Length);
            trial.Expected = Screen.Of(Screen.Typing(trial.Actual.Join(), Codes, position));
            trial.Actual.Colorize(Codes, position);
        }
    }

    public sealed record ColorizeRange(string Codes, Place Place) : Edit
    {
        public override void Apply(Trial trial)
        {
            var (position, length) = Place.RangeIn(trial.Length);
            trial.Actual.Colorize(Codes, position, length);
            trial.Expected.Restyle(position, length, Codes);
        }
    }

    public sealed record ReplaceLiteral(string Value, string Replacement) : Edit
    {
        public override void Apply(Trial trial)
        {
            trial.Actual.Replace(Value, ColorString.Parse(Replacement));
            trial.Expected = trial.Expected.Replaced(trial.Expected.FindAll(Value), Replacement);
        }
    }

    public sealed record ReplacePattern(Regex Pattern, string Replacement) : Edit
    {
        public override void Apply(Trial trial)
        {
            trial.Actual.Replace(Pattern, ColorString.Parse(Replacement));
            trial.Expected = trial.Expected.Replaced(trial.Expected.FindAll(Pattern), Replacement);
        }
    }

    public sealed record Highlight(Regex Pattern, string Codes) : Edit
    {
        public override void Apply(Trial trial)
        {
            trial.Actual.Highlight(Pattern, Codes);
            trial.Expected.Highlight(trial.Expected.FindAll(Pattern), Codes);
        }
    }

    public sealed record Clear : Edit
    {
        public override void Apply(Trial trial)
        {
            trial.Actual.Clear();
            trial.Expected = new Screen();
        }
    }

    public sealed record Restore(int Step) : Edit
    {
        public override void Apply(Trial trial)
        {
            var (snapshot, joined) = trial.History[Step % trial.History.Count];
            trial.Actual.Restore(snapshot);
            trial.Expected = Screen.Of(joined);
            Assert.Equal(joined, trial.Actual.Join());
        }
    }

    public sealed record KeepSubstring(Place Place) : Edit
    {
        public override void Apply(Trial trial)
        {
            var (position, length) = Place.RangeIn(trial.Length);
            trial.Actual = trial.Actual.Substring(position, length);
            trial.Expected = trial.Expected.Substring(position, length);
        }
    }

    public sealed record KeepClone : Edit
    {
        // Overwriting the original shows whether the clone shares anything with it.
        public override void Apply(Trial trial)
        {
            var original = trial.Actual;
            trial.Actual = original.Clone();
            original.Clear().Append(ColorString.Parse("\e[35m🚀 spoilt"));
        }
    }
}
