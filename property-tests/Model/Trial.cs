namespace ColorStrings.PropertyTests.Model;

/// <summary>A string and its naive model, which go through the same edits.</summary>
internal sealed class Trial(string raw)
{
    public ColorString Actual { get; set; } = ColorString.Parse(raw);

    public Screen Expected { get; set; } = Screen.Of(raw);

    /// <summary>Each state that the two have agreed on.</summary>
    public List<(ColorStringSnapshot Snapshot, string Joined)> History { get; } = [];

    public int Length => Expected.Length;

    public void MustAgree()
    {
        Expected.MustMatch(Actual);
        History.Add((Actual.Snapshot(), Actual.Join()));
    }
}
