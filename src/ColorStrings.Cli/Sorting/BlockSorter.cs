using System.Buffers;
using ColorStrings.Cli.Holding;

namespace ColorStrings.Cli.Sorting;

/// <summary>
/// A stable sort that needs no index of all the lines, which for short ones would be larger than they are. Each block is sorted in
/// place as it fills, and the blocks are merged as the output is written.
/// </summary>
internal sealed class BlockSorter(LineOrder order) : IComparer<BlockSorter.Entry>
{
    private readonly List<Entry> _entries = [];
    private readonly ArrayBufferWriter<byte> _sorted = new();

    public void SortBlock(byte[] block)
    {
        _entries.Clear();
        for (PackedLine? line = new(block, 0); line is not null; line = line.Value.Next)
            _entries.Add(new(order.Prepare(line.Value), Rank: _entries.Count));
        _entries.Sort(this);

        _sorted.ResetWrittenCount();
        foreach (var entry in _entries)
            _sorted.Write(entry.Keyed.Line.Bytes);
        _sorted.WrittenSpan.CopyTo(block);
    }

    /// <summary>The lines of all the sorted blocks, in order. Of equal lines, all but the first may be skipped.</summary>
    public IEnumerable<PackedLine> Merge(IReadOnlyList<byte[]> blocks, bool skipsEqual)
    {
        // The queue holds each block's next line. It has no element apart from that priority.
        var heads = new PriorityQueue<ValueTuple, Entry>(this);
        foreach (var (index, block) in blocks.Index())
            heads.Enqueue(default, new(order.Prepare(new(block, 0)), Rank: index));

        KeyedLine? previous = null;
        while (heads.TryPeek(out _, out var least))
        {
            bool isSkipped = skipsEqual && previous is not null && order.Compare(previous.Value, least.Keyed) == 0;
            if (!isSkipped)
                yield return least.Keyed.Line;
            previous = least.Keyed;

            if (least.Keyed.Line.Next is { } next)
                heads.DequeueEnqueue(default, least with { Keyed = order.Prepare(next) });
            else
                heads.Dequeue();
        }
    }

    public int Compare(Entry left, Entry right)
    {
        int comparison = order.Compare(left.Keyed, right.Keyed);
        return comparison != 0 ? comparison : left.Rank.CompareTo(right.Rank);
    }

    /// <summary>A line, and a rank that rises through the input and so keeps equal lines in order.</summary>
    internal readonly record struct Entry(KeyedLine Keyed, int Rank);
}
