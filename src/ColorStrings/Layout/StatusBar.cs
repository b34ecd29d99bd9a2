using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;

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
/// <remarks>Use it to fill one row. To line up many, use a <see cref="ColumnLayout"/>.</remarks>
/// <example>
/// <code>
/// var mode = new StatusSegment(ColorString.FromText("EDIT"));
/// var place = new StatusSegment(ColorString.FromText("12:4"), Alignment.Right);
/// new StatusBar().Layout(12, mode, place).Text;   // "EDIT    12:4"
/// </code>
/// </example>
public sealed record StatusBar
{
    /// <summary>The style of the empty cells, which also shows through the segments where they set nothing.</summary>
    public TextStyle Style { get; init; }

    /// <summary>The least cells between segments; 1 unless set.</summary>
    public int Gap { get; init => field = Linewise.CheckedWidth(value, nameof(Gap)); } = 1;

    /// <summary>How to measure.</summary>
    public WidthOptions Widths { get; init; } = WidthOptions.Default;

    /// <summary>
    /// A new, self-contained line of exactly <paramref name="width"/> cells. While the segments do not fit, the least important shrinks,
    /// and is dropped if that is not enough. The last one left shrinks as far as it must.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The width is below 0 or over <see cref="Limits.Columns"/>.</exception>
    [Pure]
    public ColorString Layout(int width, params IEnumerable<StatusSegment> segments)
    {
        ArgumentNullException.ThrowIfNull(segments);
        var shown = segments.Select(Prepare).Where(segment => WidthOf(segment) > 0).ToList();
        MakeRoom(shown, Linewise.CheckedWidth(width));

        var parts = shown.ToLookup(segment => segment.Alignment);
        int leftCells = WidthWithGaps(parts[Alignment.Left]);
        int centreCells = WidthWithGaps(parts[Alignment.Center]);
        int rightCells = WidthWithGaps(parts[Alignment.Right]);

        // The last segment needs no gap after it. The centre part sits in the middle, unless a side pushes it away.
        int rightStart = width - (rightCells - Gap);
        int centredStart = (width - (centreCells - Gap)) / 2;
        int centreStart = Math.Max(leftCells, Math.Min(centredStart, rightStart - centreCells));

        var bar = new ColorBuilder();
        int column = 0;
        AddPart(bar, parts[Alignment.Left], start: 0, ref column);
        AddPart(bar, parts[Alignment.Center], centreStart, ref column);
        AddPart(bar, parts[Alignment.Right], rightStart, ref column);
        bar.AddSpaces(width - bar.Result.MeasureWidth(Widths), Style);
        return bar.Close();
    }

    /// <inheritdoc cref="Layout(int, IEnumerable{StatusSegment})"/>
    [OverloadResolutionPriority(-1)]
    [Pure]
    public ColorString Layout(int width, params StatusSegment[] segments) => Layout(width, segments.AsEnumerable());

    /// <summary>Adds segments from the column <paramref name="start"/> on, and moves <paramref name="column"/> to their end.</summary>
    private void AddPart(ColorBuilder bar, IEnumerable<StatusSegment> part, int start, ref int column)
    {
        foreach (var segment in part)
        {
            bar.AddSpaces(start - column, Style);
            bar.AddOver(segment.Text, Style);
            column = start + WidthOf(segment);
            start = column + Gap;
        }
    }

    private StatusSegment Prepare(StatusSegment segment)
    {
        ArgumentNullException.ThrowIfNull(segment);
        Argument.Defined(segment.Alignment);
        var text = segment.Text.Read().Piece(segment.Text.Whole.WithoutEscapes);
        return segment with { Text = text.Replace("\r", "").Replace("\n", " ").WithoutTabs(Widths) };
    }

    private int WidthOf(StatusSegment segment) => segment.Text.MeasureWidth(Widths);

    /// <summary>The cells that segments take, with a gap after each.</summary>
    private int WidthWithGaps(IEnumerable<StatusSegment> segments) => segments.Sum(segment => WidthOf(segment) + Gap);

    private void MakeRoom(List<StatusSegment> shown, int width)
    {
        while (true)
        {
            int excess = WidthWithGaps(shown) - Gap - width;
            if (excess <= 0)
                return;

            int lowestPriority = shown.Min(segment => segment.Priority);
            int index = shown.FindLastIndex(segment => segment.Priority == lowestPriority);
            var least = shown[index];
            int shrunkWidth = WidthOf(least) - excess;
            bool isWorthShowing = shrunkWidth >= Math.Max(least.MinWidth, 1);
            if (isWorthShowing || shown.Count == 1)
                shown[index] = least with { Text = least.Text.Truncate(shrunkWidth, least.TruncateAt, options: Widths) };
            else
                shown.RemoveAt(index);
        }
    }
}
