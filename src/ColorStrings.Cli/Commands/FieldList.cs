namespace ColorStrings.Cli.Commands;

/// <summary>A choice of fields, written as for cut: <c>2</c>, <c>1,3</c>, <c>2-4</c>, <c>2-</c>, <c>-3</c>.</summary>
internal sealed class FieldList
{
    private readonly FieldRange[] _ranges;

    private FieldList(FieldRange[] ranges)
    {
        _ranges = ranges;
        Last = ranges.Select(range => range.Last).DefaultIfEmpty().Max();
    }

    public static FieldList All { get; } = new([new(1, int.MaxValue)]);

    public int Last { get; }

    public static FieldList Parse(string list) => new(Array.ConvertAll(list.Split(',', ' ', '\t'), ParseRange));

    /// <summary>Every field but these.</summary>
    public FieldList Complement()
    {
        var gaps = new List<FieldRange>();
        long next = 1;
        foreach (var range in _ranges.OrderBy(range => range.First))
        {
            if (range.First > next)
                gaps.Add(new((int)next, range.First - 1));
            next = Math.Max(next, range.Last + 1L);
        }
        if (next <= int.MaxValue)
            gaps.Add(new((int)next, int.MaxValue));
        return new([.. gaps]);
    }

    public bool Contains(int field)
    {
        foreach (var range in _ranges)
        {
            if (range.First <= field && field <= range.Last)
                return true;
        }
        return false;
    }

    private static FieldRange ParseRange(string range)
    {
        string[] ends = range.Split('-');
        if (ends.Length > 2 || range == "-")
            throw NotARange(range);

        int first = range.StartsWith('-') ? 1 : Values.Count(ends[0]);
        int last = range.EndsWith('-') ? int.MaxValue : Values.Count(ends[^1]);
        if (first < 1 || first > last)
            throw NotARange(range);
        return new(first, last);
    }

    private static FormatException NotARange(string range) =>
        new($"'{range}' is not a field or a rising range of fields, which count from 1");

    private readonly record struct FieldRange(int First, int Last);
}
