using System.Buffers;
using ColorStrings.Cli.Holding;

namespace ColorStrings.Cli.Sorting;

/// <summary>
/// A stable sort that needs no index of all the lines, which for short ones would be larger than they are. Each block is sorted in
/// place as it fills, while the next is read, and the blocks are merged as the output is written.
/// </summary>
internal sealed class BlockSorter(LineOrder order, int threads)
{
    // Sorting a block is quicker than reading one, so more helpers would only wait.
    private readonly bool _hasHelper = threads > 1;

    private readonly RankedLines _lines = new(order);
    private readonly List<int> _ranks = [];
    private readonly ArrayBufferWriter<byte> _sorted = new();
    private Task _sorting = Task.CompletedTask;

    public void StartSorting(byte[] block)
    {
        FinishSorting();
        if (_hasHelper)
            _sorting = Task.Run(() => Sort(block));
        else
            Sort(block);
    }

    /// <summary>The lines of all the blocks, in order. Of equal lines, all but the first may be skipped.</summary>
    public IEnumerable<PackedLine> Merge(IReadOnlyList<byte[]> blocks, bool skipsEqual)
    {
        FinishSorting();

        // Each block has two ranks, which its lines take in turn, since the queue compares a line with the one that it replaces.
        var heads = new RankedLines(order);
        var queue = new PriorityQueue<int, int>(heads);
        foreach (byte[] block in blocks)
        {
            int rank = heads.Add(new(block, 0));
            heads.Add(new(block, 0));
            queue.Enqueue(rank, rank);
        }

        KeyedLine? previous = null;
        while (queue.TryPeek(out int rank, out _))
        {
            var least = heads[rank];
            bool isSkipped = skipsEqual && previous is not null && order.Compare(previous.Value, least) == 0;
            if (!isSkipped)
                yield return least.Line;
            previous = least;

            if (least.Line.Next is { } next)
            {
                int otherRank = rank ^ 1;
                heads.Replace(otherRank, next);
                queue.DequeueEnqueue(otherRank, otherRank);
            }
            else
            {
                queue.Dequeue();
            }
        }
    }

    private void FinishSorting() => _sorting.GetAwaiter().GetResult();

    private void Sort(byte[] block)
    {
        _lines.Clear();
        _ranks.Clear();
        for (PackedLine? line = new(block, 0); line is not null; line = line.Value.Next)
            _ranks.Add(_lines.Add(line.Value));
        _ranks.Sort(_lines.Compare);

        _sorted.ResetWrittenCount();
        foreach (int rank in _ranks)
            _sorted.Write(_lines[rank].Line.Bytes);
        _sorted.WrittenSpan.CopyTo(block);
    }
}
