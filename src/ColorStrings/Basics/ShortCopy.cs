using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ColorStrings;

/// <summary>Text between escapes is short, and a copy of fixed size needs no call and no branch on the length.</summary>
internal static class ShortCopy
{
    private const int Bytes = 64;

    /// <summary>Copies a range to a place in the destination. What lies after that place is scratch space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy<T>(ReadOnlySpan<T> source, int start, int end, Span<T> destination, int place) where T : unmanaged
    {
        int units = Bytes / Unsafe.SizeOf<T>();
        if (end - start <= units && start <= source.Length - units && place <= destination.Length - units)
        {
            ref byte from = ref Unsafe.As<T, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(source), start));
            ref byte to = ref Unsafe.As<T, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), place));
            Unsafe.CopyBlockUnaligned(ref to, ref from, Bytes);
        }
        else if (end > start)
        {
            source[start..end].CopyTo(destination[place..]);
        }
    }
}
