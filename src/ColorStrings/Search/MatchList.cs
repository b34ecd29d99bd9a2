using System.Runtime.InteropServices;

namespace ColorStrings;

/// <summary>The extents that a search has found, in a list on loan from the thread.</summary>
internal sealed class MatchList : Pooled<MatchList>
{
    private const int LargestKept = 1 << 14;

    private List<Extent> _extents = [];

    public Span<Extent> Extents => CollectionsMarshal.AsSpan(_extents);

    public void Add(Extent extent) => _extents.Add(extent);

    protected override void Reset()
    {
        if (_extents.Capacity > LargestKept)
            _extents = [];
        else
            _extents.Clear();
    }
}
