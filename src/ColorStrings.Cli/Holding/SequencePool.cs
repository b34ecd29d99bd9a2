using System.Buffers;
using System.Numerics;

namespace ColorStrings.Cli.Holding;

/// <summary>
/// Keeps escape sequences, each known by a small number. A colour or link that is opened once can apply to a million lines, which would
/// each need a copy. Repeats are found by a cache of fixed size, since a dictionary would outgrow a log whose colours are all different.
/// </summary>
internal sealed class SequencePool
{
    private const int ChunkLength = 1 << 16;
    private const int CacheLength = 1 << 14;

    // An address is the chunk's index times ChunkLength, plus an offset. There lie the sequence's length, as a varint, and its bytes.
    private readonly List<byte[]> _chunks = [];
    private readonly long?[] _cache = new long?[CacheLength];
    private readonly ArrayBufferWriter<byte> _entry = new();
    private int _used = ChunkLength;

    /// <summary>The bytes held.</summary>
    public long Size { get; private set; }

    public ReadOnlySpan<byte> this[long address]
    {
        get
        {
            byte[] chunk = _chunks[(int)(address / ChunkLength)];
            int offset = (int)(address % ChunkLength);
            int length = (int)Varint.Read(chunk, ref offset);
            return chunk.AsSpan(offset, length);
        }
    }

    /// <summary>Returns the sequence's address.</summary>
    public long Add(ReadOnlySpan<byte> sequence)
    {
        uint hash = 0;
        foreach (byte unit in sequence)
            hash = BitOperations.Crc32C(hash, unit);
        uint slot = hash % CacheLength;
        if (_cache[slot] is long known && this[known].SequenceEqual(sequence))
            return known;

        long address = Store(sequence);
        _cache[slot] = address;
        return address;
    }

    private long Store(ReadOnlySpan<byte> sequence)
    {
        _entry.ResetWrittenCount();
        _entry.WriteVarint(sequence.Length);
        _entry.Write(sequence);
        if (_used + _entry.WrittenCount > ChunkLength)
        {
            _chunks.Add(HeldLines.Allocate(Math.Max(ChunkLength, _entry.WrittenCount)));
            Size += _chunks[^1].Length;
            _used = 0;
        }

        long address = (long)(_chunks.Count - 1) * ChunkLength + _used;
        _entry.WrittenSpan.CopyTo(_chunks[^1].AsSpan(_used));
        _used += _entry.WrittenCount;
        return address;
    }
}
