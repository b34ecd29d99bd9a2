using System.Runtime.CompilerServices;
using ColorStrings.Cli.Holding;

namespace ColorStrings.Cli.Sorting;

/// <summary>A line, and its first key. That key settles most comparisons, so it is found only once.</summary>
internal readonly record struct KeyedLine(PackedLine Line, ArraySegment<byte> FirstKey);

/// <summary>Compares lines by each key in turn.</summary>
internal sealed class LineOrder(SortKey[] keys)
{
    private readonly SortKey _first = keys[0];

    public KeyedLine Prepare(PackedLine line) => new(line, line.PartOfText(_first.Locate(line.Text)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(in KeyedLine left, in KeyedLine right)
    {
        int comparison = _first.Compare(left.FirstKey, right.FirstKey);
        return comparison != 0 || keys.Length == 1 ? comparison : CompareLaterKeys(left.Line.Text, right.Line.Text);
    }

    private int CompareLaterKeys(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        foreach (var key in keys.AsSpan(1))
        {
            int comparison = key.Compare(left[key.Locate(left)], right[key.Locate(right)]);
            if (comparison != 0)
                return comparison;
        }

        return 0;
    }
}
