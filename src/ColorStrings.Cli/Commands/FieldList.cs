namespace ColorStrings.Cli.Commands;

/// <summary>The fields that <c>split -f</c> picks, written as for cut: <c>2</c>, <c>1,3</c>, <c>2-4</c>, <c>2-</c>, <c>-3</c>.</summary>
internal sealed class FieldList
{
    private readonly (int First, int Last)[] _ranges;

    private FieldList((int First, int Last)[] ranges) => (_ranges, Last) = (ranges, ranges.Max(range => range.Last));

    public int Last { get; }

    public static FieldList Parse(string list) => new(Array.ConvertAll(list.Split(','), ParseRange));

    public bool Contains(int field)
    {
        foreach (var (first, last) in _ranges)
        {
            if (first <= field && field <= last)
                return true;
        }
        return false;
    }

    private static (int, int) ParseRange(string range) => range.Split('-') switch
    {
        [var only] => (Values.Count(only), Values.Count(only)),
        ["", not "" and var last] => (1, Values.Count(last)),
        [not "" and var first, var last] => (Values.Count(first), last == "" ? int.MaxValue : Values.Count(last)),
        _ => default,
    } is ( > 0, _) and var (from, to) && from <= to
        ? (from, to)
        : throw new FormatException($"'{range}' is not a field or a rising range of fields, which count from 1");
}
