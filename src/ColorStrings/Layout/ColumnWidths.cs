using System.Collections.Immutable;

namespace ColorStrings;

/// <summary>Shares a width among columns. Only the widest give way, and they end up equal, to within a cell.</summary>
internal static class ColumnWidths
{
    /// <summary>No column is narrowed below <paramref name="narrowest"/>, even if the total then passes the room.</summary>
    public static ImmutableArray<int> Share(List<int> wanted, long room, int narrowest)
    {
        int cap = LargestCap(wanted, room, narrowest);
        long spare = room - TotalWithin(wanted, cap);
        var shares = ImmutableArray.CreateBuilder<int>(wanted.Count);
        foreach (int width in wanted)
        {
            if (width > cap && spare > 0)
            {
                shares.Add(cap + 1);
                spare--;
            }
            else
            {
                shares.Add(Math.Min(width, cap));
            }
        }
        return shares.MoveToImmutable();
    }

    /// <summary>The total if no column is wider than <paramref name="cap"/>.</summary>
    public static long TotalWithin(List<int> wanted, int cap) => wanted.Sum(width => (long)Math.Min(width, cap));

    private static int LargestCap(List<int> wanted, long room, int narrowest)
    {
        int low = narrowest;
        int high = Limits.Columns;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (TotalWithin(wanted, middle) <= room)
                low = middle;
            else
                high = middle - 1;
        }
        return low;
    }
}
