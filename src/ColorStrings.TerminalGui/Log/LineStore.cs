using System.Buffers;
using System.Collections.Immutable;

namespace ColorStrings.TerminalGui.Log;

/// <summary>
/// A queue of lines, kept as UTF-8 with their codes. Lines share pages, so that a million of them are a few thousand objects for the
/// garbage collector. They are numbered from the first that was ever added. Not thread-safe.
/// </summary>
internal sealed class LineStore
{
    private const int LinesPerPage = 128;

    private ImmutableList<Page> _fullPages = [];

    // Views share these, so they are only ever added to, and then replaced.
    private ArrayBufferWriter<byte> _lastPageBytes = new();
    private int[] _lastPageEnds = new int[LinesPerPage];

    /// <summary>The number of the oldest line that is kept.</summary>
    public long First { get; private set; }

    /// <summary>The number that the next line will have.</summary>
    public long End { get; private set; }

    public void Add(ColorString line)
    {
        line.WriteTo(_lastPageBytes);
        _lastPageEnds[End % LinesPerPage] = _lastPageBytes.WrittenCount;
        End++;
        if (End % LinesPerPage != 0)
            return;

        _fullPages = _fullPages.Add(new Page(_lastPageBytes.WrittenSpan.ToArray(), _lastPageEnds));
        _lastPageBytes = new();
        _lastPageEnds = new int[LinesPerPage];
    }

    public void KeepLast(int count)
    {
        long first = Math.Max(First, End - count);
        int emptiedPages = (int)((first / LinesPerPage) - (First / LinesPerPage));
        if (emptiedPages > 0)
            _fullPages = _fullPages.RemoveRange(0, emptiedPages);
        First = first;
    }

    /// <summary>The lines as they are now, for any thread to read while the store goes on changing. No text is copied.</summary>
    public Frozen Freeze() => new(_fullPages.Add(new Page(_lastPageBytes.WrittenMemory, _lastPageEnds)), First / LinesPerPage, End);

    internal sealed record Page(ReadOnlyMemory<byte> Bytes, int[] Ends);

    internal sealed class Frozen(ImmutableList<Page> pages, long firstPageNumber, long end)
    {
        public long End => end;

        public ReadOnlySpan<byte> this[long number]
        {
            get
            {
                var (pageNumber, index) = Math.DivRem(number, LinesPerPage);
                var page = pages[(int)(pageNumber - firstPageNumber)];
                int start = index == 0 ? 0 : page.Ends[index - 1];
                return page.Bytes.Span[start..page.Ends[index]];
            }
        }
    }
}
