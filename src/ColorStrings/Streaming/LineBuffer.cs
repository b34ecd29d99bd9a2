using System.Buffers;
using System.Runtime.CompilerServices;

namespace ColorStrings.Streaming;

/// <summary>UTF-8 that has arrived and is not yet read. Since a line feed ends any sequence, a whole line can be parsed alone.</summary>
/// <param name="endsAtCr">Whether a CR alone ends a line too.</param>
internal sealed class LineBuffer(bool endsAtCr) : IBufferWriter<byte>
{
    private const int OversizeFactor = 8;

    private byte[] _bytes = [];
    private int _start;
    private int _end;

    // How many unread bytes are known to hold no line ending, so that a long line is searched once.
    private int _searched;

    public Span<byte> Unread => _bytes.AsSpan(_start, _end - _start);

    /// <summary>The length of the first line with its ending, or 0 if it has not ended.</summary>
    /// <param name="isComplete">Whether no more will arrive, so that what is left is a line.</param>
    public int FirstLineLength(bool isComplete)
    {
        var unread = Unread;
        int found = endsAtCr ? unread[_searched..].IndexOfAny((byte)'\r', (byte)'\n') : unread[_searched..].IndexOf((byte)'\n');
        _searched = found < 0 ? unread.Length : _searched + found;
        return unread[_searched..] switch
        {
            // A last CR may be half of a CRLF.
            [] or [(byte)'\r'] => isComplete ? unread.Length : 0,
            [(byte)'\r', (byte)'\n', ..] => _searched + 2,
            _ => _searched + 1,
        };
    }

    /// <summary>The length of the lines that a line feed ends within the first <paramref name="most"/> bytes.</summary>
    public int WholeLinesLength(int most)
    {
        var window = Unread[..Math.Min(most, Unread.Length)];
        int searched = Math.Min(_searched, window.Length);
        return window[searched..].LastIndexOf((byte)'\n') is >= 0 and var found ? searched + found + 1 : 0;
    }

    /// <summary>Reads bytes, which stay valid until the next write.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Take(int length)
    {
        var taken = Unread[..length];
        _start += length;
        _searched = Math.Max(_searched - length, 0);
        return taken;
    }

    /// <summary>
    /// Reads bytes into an empty buffer. If they are most of this one, the two trade arrays, and just the rest is copied.
    /// </summary>
    public void MoveTo(LineBuffer other, int length)
    {
        int start = _start;
        var moved = Take(length);
        var rest = Unread;

        // An array that grew for a long line stays here, or each buffer would end up with one.
        bool isOversized = _bytes.Length / OversizeFactor > length;
        if (rest.Length > length || isOversized)
        {
            other.Write(moved);
            return;
        }

        (_bytes, other._bytes) = (other._bytes, _bytes);
        other._start = start;
        other._end = start + length;
        _start = 0;
        _end = 0;
        Write(rest);
    }

    public void Advance(int count) => _end += count;

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        int wanted = Math.Max(sizeHint, 1);
        int unread = _end - _start;
        if (_bytes.Length - _end < wanted || unread == 0)
        {
            // A new array starts half full, and is kept until it is three quarters full, so slightly longer input does not replace it.
            int needed = checked(unread + wanted);
            byte[] moved = needed <= _bytes.Length / 4 * 3
                ? _bytes
                : GC.AllocateUninitializedArray<byte>((int)Math.Min(2L * needed + 1024, Array.MaxLength));
            Unread.CopyTo(moved);
            _bytes = moved;
            _start = 0;
            _end = unread;
        }
        return _bytes.AsMemory(_end);
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        Advance(bytes.Length);
    }
}
