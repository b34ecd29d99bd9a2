using System.Buffers;
using System.Text;

namespace ColorStrings.TerminalGui.Log;

/// <summary>
/// A queue of lines, kept as UTF-8 with their codes and parsed again when asked for. Lines share pages, so that a million of them are a
/// few thousand objects for the garbage collector. Not thread-safe.
/// </summary>
internal sealed class LineStore
{
    private const int LinesPerPage = 128;

    private readonly List<Page> _fullPages = [];
    private readonly List<int> _lastPageEnds = [];
    private readonly ArrayBufferWriter<byte> _lastPageBytes = new();

    // Lines at the start of the first page that have left the queue.
    private int _skipped;

    public int Count => (_fullPages.Count * LinesPerPage) + _lastPageEnds.Count - _skipped;

    public ColorString this[int index]
    {
        get
        {
            var (pageIndex, lineIndex) = Math.DivRem(index + _skipped, LinesPerPage);
            if (pageIndex == _fullPages.Count)
                return Parse(_lastPageBytes.WrittenSpan, _lastPageEnds, lineIndex);

            var page = _fullPages[pageIndex];
            return Parse(page.Bytes, page.Ends, lineIndex);
        }
    }

    public void Add(ColorString line)
    {
        line.WriteTo(_lastPageBytes);
        _lastPageEnds.Add(_lastPageBytes.WrittenCount);
        if (_lastPageEnds.Count < LinesPerPage)
            return;

        _fullPages.Add(new Page(_lastPageBytes.WrittenSpan.ToArray(), [.. _lastPageEnds]));
        _lastPageBytes.ResetWrittenCount();
        _lastPageEnds.Clear();
    }

    public void RemoveFirst(int count)
    {
        _skipped += count;
        _fullPages.RemoveRange(0, _skipped / LinesPerPage);
        _skipped %= LinesPerPage;
    }

    private static ColorString Parse(ReadOnlySpan<byte> bytes, List<int> ends, int lineIndex)
    {
        int start = lineIndex == 0 ? 0 : ends[lineIndex - 1];
        return ColorString.ParseLenient(Encoding.UTF8.GetString(bytes[start..ends[lineIndex]]));
    }

    private sealed record Page(byte[] Bytes, List<int> Ends);
}
