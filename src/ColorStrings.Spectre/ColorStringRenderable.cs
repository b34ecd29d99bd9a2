using ColorStrings.Streaming;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace ColorStrings.Spectre;

/// <summary>
/// Coloured text as a Spectre.Console widget. Spectre measures some graphemes differently, and cuts the end off a table row that it
/// finds too long. So every row here fits its room by Spectre's measure as well as by ours.
/// </summary>
internal sealed class ColorStringRenderable(ColorString text) : Renderable
{
    private const string Ellipsis = "…";

    private readonly ColorString[] _lines = LinesOf(text);

    protected override Measurement Measure(RenderOptions options, int maxWidth)
    {
        int widest = Math.Min(_lines.Max(RoomNeeded), maxWidth);
        int narrowest = Math.Min(_lines.Max(WidestGrapheme), widest);
        return new(narrowest, widest);
    }

    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth)
    {
        int room = Math.Clamp(maxWidth, 0, Limits.Columns);
        foreach (var (index, row) in _lines.SelectMany(line => Wrap(line, room)).Index())
        {
            if (index > 0)
                yield return Segment.LineBreak;

            // Spectre gives no row to a last line that has no segment.
            foreach (var segment in Segments(Align(row, room, options.Justification)).DefaultIfEmpty(Segment.Empty))
                yield return segment;
        }
    }

    private static ColorString[] LinesOf(ColorString text)
    {
        // A program's output ends with a line feed, which would show as an empty last row.
        var lines = RunningOutput.LinesOf(text);
        int count = lines is [_, .., { IsEmpty: true }] ? lines.Length - 1 : lines.Length;
        return [.. lines.Take(count).Select(line => line.ExpandTabs())];
    }

    private static IEnumerable<ColorString> Wrap(ColorString line, int room)
    {
        int needed = RoomNeeded(line);
        if (needed <= room)
            return [line];
        if (room == 0)
            return [new()];

        int narrowest = WidestGrapheme(line);
        if (line.Width <= narrowest)
            return [ColorString.FromText(Ellipsis, line.StyleAt(0))];

        // This is the room itself where the two measures agree. It is always less than the line's width, so the recursion ends.
        int width = (int)((long)room * line.Width / needed);
        return line.Wrap(Math.Max(width, narrowest)).SelectMany(row => Wrap(row, room));
    }

    private static ColorString Align(ColorString row, int room, Justify? justification)
    {
        if (justification is not (Justify.Center or Justify.Right))
            return row;
        var trimmed = row.TrimEnd();
        if (trimmed.Length == 0)
            return trimmed;

        int spare = Math.Max(room - RoomNeeded(trimmed), 0);
        int margin = justification == Justify.Center ? spare / 2 : spare;
        return ColorString.FromText(new string(' ', margin)).Append(trimmed);
    }

    private static int WidestGrapheme(ColorString line) => line.EnumerateGraphemes().Any(grapheme => grapheme.Width > 1) ? 2 : 1;

    private static int RoomNeeded(ColorString line) => Math.Max(line.Width, Segment.CellCount(Segments(line)));

    private static IEnumerable<Segment> Segments(ColorString line)
    {
        foreach (var run in line.Runs)
        {
            var link = run.Style.Link is { } hyperlink ? new Link(hyperlink.Url) : null;
            yield return new(run.Text.ToString(), run.Style.ToSpectre(), link);
        }
    }
}
