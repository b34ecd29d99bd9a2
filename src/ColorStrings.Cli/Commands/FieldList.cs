namespace ColorStrings.Cli.Commands;

/// <summary>The fields that <c>split -f</c> picks, written as for cut: <c>2</c>, <c>1,3</c>, <c>2-4</c>, <c>2-</c>, <c>-3</c>.</summary>
internal sealed class FieldList
{
    private readonly FieldRange[] _ranges;

    private FieldList(FieldRange[] ranges)
    {
        _ranges = ranges;
        Last = ranges.Max(range => range.Last);
    }

    public int Last { get; }

    public static FieldList Parse(string list) => new(Array.ConvertAll(list.Split(','), ParseRange));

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
