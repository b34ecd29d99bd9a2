using System.Buffers;

namespace ColorStrings.Streaming;

/// <summary>UTF-8 that has arrived and is not yet read. Since a line feed ends any sequence, a whole line can be parsed alone.</summary>
internal sealed class LineBuffer : IBufferWriter<byte>
{
    private byte[] _bytes = [];
    private int _start;
    private int _end;

    // How many unread bytes are known to hold no line feed, so that a long line is searched once.
    private int _searched;

    public ReadOnlySpan<byte> Unread => _bytes.AsSpan(_start.._end);

    /// <summary>The length of the first line with its line feed, or 0 if it has not ended.</summary>
    public int FirstLineLength() => Found(Unread[_searched..].IndexOf((byte)'\n'));

    /// <summary>The length of all the lines that have ended.</summary>
    public int WholeLinesLength() => Found(Unread[_searched..].LastIndexOf((byte)'\n'));

    /// <summary>Reads bytes, which stay valid until the next write.</summary>
    public ReadOnlySpan<byte> Take(int length)
    {
        var taken = Unread[..length];
        _start += length;
        _searched = 0;
        return taken;
    }

    public void Advance(int count) => _end += count;

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        int wanted = Math.Max(sizeHint, 1), unread = _end - _start;
        if (_bytes.Length - _end < wanted || unread == 0)
        {
            int needed = checked(unread + wanted);
            byte[] moved = needed <= _bytes.Length / 2
                ? _bytes
                : GC.AllocateUninitializedArray<byte>((int)Math.Min(2L * needed + 1024, Array.MaxLength));
            Unread.CopyTo(moved);
            (_bytes, _start, _end) = (moved, 0, unread);
        }
        return _bytes.AsMemory(_end);
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        Advance(bytes.Length);
    }

    private int Found(int feed)
    {
        if (feed >= 0)
            return _searched + feed + 1;
        _searched = _end - _start;
        return 0;
    }
}
