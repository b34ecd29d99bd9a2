namespace ColorStrings.Cli.Grep;

/// <summary>Matches all of grep's patterns against one line. It keeps no state, so any number of threads may use it.</summary>
/// <remarks>The patterns are not joined into one, since that would renumber their groups and break their backreferences.</remarks>
internal sealed class LineMatcher(GrepPattern[] patterns)
{
    public bool IsMatch(ColorString line)
    {
        foreach (var pattern in patterns)
        {
            if (pattern.IsMatch(line.AsSpan()))
                return true;
        }
        return false;
    }

    /// <summary>The matches that are not empty, in runes. Of those that overlap, the leftmost wins, and then the longest.</summary>
    public List<TextMatch> FindAll(ColorString line)
    {
        var matches = new List<TextMatch>();
        var upcoming = Array.ConvertAll(patterns, pattern => pattern.Find(line.AsSpan(), 0));
        while (Best(upcoming) is { } best)
        {
            int start = PositionAtOrAfter(line, best.Start);
            int end = PositionAtOrAfter(line, best.End);
            if (end > start)
                matches.Add(new(start, end - start));

            for (int index = 0; index < upcoming.Length; index++)
            {
                if (upcoming[index]?.Start < best.End)
                    upcoming[index] = patterns[index].Find(line.AsSpan(), best.End);
            }
        }
        return matches;
    }

    private static Hit? Best(Hit?[] hits)
    {
        Hit? best = null;
        foreach (var hit in hits)
        {
            if (hit is not null && (best is null || Beats(hit.Value, best.Value)))
                best = hit;
        }
        return best;
    }

    private static bool Beats(Hit hit, Hit other) => hit.Start == other.Start ? hit.End > other.End : hit.Start < other.Start;

    // A regex sees a surrogate pair as two characters. The rune goes to the match that holds its first half.
    private static int PositionAtOrAfter(ColorString line, int index)
    {
        bool isInsidePair = index < line.AsSpan().Length && char.IsLowSurrogate(line.AsSpan()[index]);
        return line.FromUtf16Index(isInsidePair ? index + 1 : index);
    }
}
