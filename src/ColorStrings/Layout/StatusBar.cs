namespace ColorStrings;

/// <summary>One item of a <see cref="StatusBar"/>.</summary>
/// <param name="Text">What it shows. Line breaks become spaces, and other escapes than styles are left out.</param>
/// <param name="Alignment">The part of the bar it belongs to. Segments of one part keep their order.</param>
/// <param name="Priority">Higher ones last longer when room is short; among equals, earlier ones do.</param>
public sealed record StatusSegment(ColorString Text, Alignment Alignment = Alignment.Left, int Priority = 0)
{
    /// <summary>The fewest cells it is worth showing in; 4 unless set. Use <see cref="int.MaxValue"/> for whole or not at all.</summary>
    public int MinWidth { get; init; } = 4;

    /// <summary>Where it is cut when it shrinks.</summary>
    public TruncateAt TruncateAt { get; init; }
}

/// <summary>Fits left, centre and right segments into one line of an exact width. Immutable.</summary>
public sealed record StatusBar
{
    /// <summary>The style of the empty cells, which also shows through the segments where they set nothing.</summary>
    public TextStyle Style { get; init; }

    /// <summary>The least cells between segments; 1 unless set.</summary>
    public int Gap { get; init => field = Linewise.CheckedWidth(value, nameof(Gap)); } = 1;

    /// <summary>How to measure.</summary>
    public WidthOptions Widths { get; init; } = WidthOptions.Default;

    /// <summary>
    /// A self-contained line of exactly <paramref name="width"/> cells. While the segments do not fit, the least important shrinks,
    /// and is dropped if that is not enough. The last one left shrinks as far as it must.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The width is below 0 or over <see cref="Limits.Columns"/>.</exception>
    public ColorString Layout(int width, params IEnumerable<StatusSegment> segments)
    {
        ArgumentNullException.ThrowIfNull(segments);
        var shown = segments.Select(Prepare).Where(segment => WidthOf(segment) > 0).ToList();
        MakeRoom(shown, Linewise.CheckedWidth(width));

        var parts = shown.ToLookup(segment => segment.Alignment);
        int Taken(Alignment part) => parts[part].Sum(segment => WidthOf(segment) + Gap);
        int rightStart = width - Taken(Alignment.Right) + Gap;
        int centreStart =
            Math.Max(Taken(Alignment.Left), Math.Min((width - Taken(Alignment.Center) + Gap) / 2, rightStart - Taken(Alignment.Center)));

        var bar = new ColorBuilder();
        int column = 0;
        (Alignment Part, int Column)[] starts = [(Alignment.Left, 0), (Alignment.Center, centreStart), (Alignment.Right, rightStart)];
        foreach (var (part, start) in starts)
        {
            int next = start;
            foreach (var segment in parts[part])
            {
                bar.AddSpaces(next - column, Style);
                bar.AddOver(segment.Text, Style);
                column = next + WidthOf(segment);
                next = column + Gap;
            }
        }
        bar.AddSpaces(width - bar.Result.MeasureWidth(Widths), Style);
        return bar.Close();
    }

    private StatusSegment Prepare(StatusSegment segment)
    {
        ArgumentNullException.ThrowIfNull(segment);
        Argument.Defined(segment.Alignment);
        var text = segment.Text.Read().Piece(segment.Text.Whole.WithoutEscapes);
        return segment with { Text = text.Replace("\r", "").Replace("\n", " ").WithoutTabs(Widths) };
    }

    private int WidthOf(StatusSegment segment) => segment.Text.MeasureWidth(Widths);

    private void MakeRoom(List<StatusSegment> shown, int width)
    {
        while (true)
        {
            int excess = shown.Sum(segment => WidthOf(segment) + Gap) - Gap - width;
            if (excess <= 0)
                return;

            var (index, least) = shown.Index().Reverse().MinBy(entry => entry.Item.Priority);
            int left = WidthOf(least) - excess;
            if (left >= Math.Max(least.MinWidth, 1) || shown.Count == 1)
                shown[index] = least with { Text = least.Text.Truncate(left, least.TruncateAt, options: Widths) };
            else
                shown.RemoveAt(index);
        }
    }
}
