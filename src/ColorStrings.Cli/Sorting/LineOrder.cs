using ColorStrings.Cli.Holding;

namespace ColorStrings.Cli.Sorting;

/// <summary>A line, and where the first key lies in its text. That key settles most comparisons, so it is found only once.</summary>
internal readonly record struct KeyedLine(PackedLine Line, Range FirstKey);

/// <summary>Compares lines by each key in turn.</summary>
internal sealed class LineOrder(SortKey[] keys)
{
    public KeyedLine Prepare(PackedLine line) => new(line, keys[0].Locate(line.Text));

    public int Compare(in KeyedLine left, in KeyedLine right)
    {
        var leftText = left.Line.Text;
        var rightText = right.Line.Text;
        int comparison = keys[0].Compare(leftText[left.FirstKey], rightText[right.FirstKey]);
        for (int index = 1; comparison == 0 && index < keys.Length; index++)
        {
            var key = keys[index];
            comparison = key.Compare(leftText[key.Locate(leftText)], rightText[key.Locate(rightText)]);
        }
        return comparison;
    }
}
