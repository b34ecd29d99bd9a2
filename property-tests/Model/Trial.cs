namespace ColorStrings.PropertyTests.Model;

/// <summary>A string and its naive model, which go through the same edits.</summary>
internal sealed class Trial(string raw)
{
    private readonly string _start = raw;

    public ColorString Actual { get; set; } = ColorString.Parse(raw);

    public Screen Expected { get; set; } = Screen.Of(raw);

    /// <summary>Each state that the two have agreed on.</summary>
    public List<(ColorStringSnapshot Snapshot, string Joined)> History { get; } = [];

    public int Length => Expected.Length;

    /// <summary>A trial whose two sides agree at the start, which is the first state in its history.</summary>
    public static Trial Checked(string raw)
    {
        var trial = new Trial(raw);
        trial.MustAgree();
        return trial;
    }

    public override string ToString() => Property.Show(_start);

    public void MustAgree()
    {
        Expected.MustMatch(Actual);
        History.Add((Actual.Snapshot(), Actual.Join()));
    }
}
