using System.Buffers;
using System.Runtime.CompilerServices;

namespace ColorStrings.Cli.Holding;

/// <summary>Numbers in as few bytes as they need: seven bits to a byte, lowest first, with the top bit set if more follow.</summary>
internal static class Varint
{
    private const int BitsPerByte = 7;
    private const int More = 0x80;
    private const int LongestLength = 10;

    public static void WriteVarint(this ArrayBufferWriter<byte> output, long value)
    {
        var bytes = output.GetSpan(LongestLength);
        int length = 0;
        while (value >= More)
        {
            bytes[length] = (byte)(value | More);
            length++;
            value >>= BitsPerByte;
        }
        bytes[length] = (byte)value;
        output.Advance(length + 1);
    }

    /// <summary>Reads the number at an offset, and moves the offset past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Read(ReadOnlySpan<byte> bytes, ref int offset)
    {
        long value = 0;
        for (int shift = 0; ; shift += BitsPerByte)
        {
            byte next = bytes[offset];
            offset++;
            value |= (long)(next & ~More) << shift;
            if (next < More)
                return value;
        }
    }
}
