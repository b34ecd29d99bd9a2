using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace ColorStrings.TerminalGui.Log;

/// <summary>Finds and highlights the hits of one pattern. It keeps no list of them, so lines may come and go.</summary>
internal sealed class LogSearch(Regex pattern)
{
    private static readonly StyleChange HitStyle = StyleChange.Parse("22;27;30;43");

    // Bold and underline tell it apart where there is no colour.
    private static readonly StyleChange CurrentHitStyle = StyleChange.Parse("1;4;30;106");

    private readonly ArrayBufferWriter<byte> _stripped = new();
    private readonly ArrayBufferWriter<char> _text = new();

    public Regex Pattern => pattern;

    /// <summary>Where the current hit starts.</summary>
    public LogPlace? Current { get; private set; }

    /// <summary>Makes current the first hit at or after a place, going round at the end. Returns whether there is any.</summary>
    public bool FindFrom(LogSnapshot lines, LogPlace start) => Find(lines, start, direction: 1);

    /// <summary>Makes current the last hit before a place, going round at the start. Returns whether there is any.</summary>
    public bool FindBefore(LogSnapshot lines, LogPlace end) => Find(lines, end, direction: -1);

    /// <summary>The current hit, if it is in this line. It is gone if the line was redrawn without it.</summary>
    public TextMatch? CurrentHitIn(long number, ColorString line)
    {
        if (Current is not { } current || current.Line != number)
            return null;
        return HitsIn(line).Where(hit => hit.Position == current.Position).Cast<TextMatch?>().FirstOrDefault();
    }

    public ColorString Highlight(long number, ColorString line)
    {
        var highlighted = line.Highlight(pattern, HitStyle);
        if (CurrentHitIn(number, line) is { } hit)
            highlighted.Colorize(CurrentHitStyle, hit.Position, hit.Length);
        return highlighted;
    }

    private bool Find(LogSnapshot lines, LogPlace from, int direction)
    {
        Current = null;
        if (lines.Count == 0)
            return false;

        // Going round, the place before the first line and the one after the last are the same.
        if (!lines.Contains(from.Line))
            from = new(lines.First);

        // The first line comes up again at the end, for its hits on the other side of the place.
        for (long step = 0; step <= lines.Count && Current is null; step++)
        {
            long index = (from.Line - lines.First + (step * direction) + lines.Count) % lines.Count;
            long number = lines.First + index;
            if (HasMatch(lines.BytesOf(number)))
                Current = NearestHit(lines, number, direction, limit: step == 0 ? from.Position : null);
        }
        return Current is not null;
    }

    private LogPlace? NearestHit(LogSnapshot lines, long number, int direction, int? limit)
    {
        var positions = HitsIn(lines.GetLine(number)).Select(hit => (int?)hit.Position);
        int? nearest = direction > 0
            ? positions.FirstOrDefault(position => limit is null || position >= limit)
            : positions.LastOrDefault(position => limit is null || position < limit);
        return nearest is null ? null : new(number, nearest.Value);
    }

    // An empty match could not be seen.
    private IEnumerable<TextMatch> HitsIn(ColorString line) => line.FindAll(pattern).Where(hit => hit.Length > 0);

    // Most lines have no hit, and this passes over them without parsing or allocating.
    private bool HasMatch(ReadOnlySpan<byte> line)
    {
        _stripped.ResetWrittenCount();
        _text.ResetWrittenCount();
        AnsiText.Strip(line, _stripped);
        Encoding.UTF8.GetChars(_stripped.WrittenSpan, _text);
        return pattern.IsMatch(_text.WrittenSpan);
    }
}
