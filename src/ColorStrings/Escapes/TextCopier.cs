using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorStrings.Escapes;

/// <summary>The sink that keeps only text. Its destination has room for the text, and does not overlap the input.</summary>
internal ref struct TextCopier<T>(Span<T> destination) : ITokenSink<T> where T : unmanaged
{
    private readonly Span<T> _destination = destination;

    public int Length { get; private set; }

    private static int ShortLength => 2 * Vector256<byte>.Count / Unsafe.SizeOf<T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnText(ReadOnlySpan<T> input, int start, int end)
    {
        // Text between escapes is short, and a copy of fixed size needs no call and no branch on the length.
        if (end - start <= ShortLength && start <= input.Length - ShortLength && Length <= _destination.Length - ShortLength)
        {
            ref byte from = ref Unsafe.As<T, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(input), start));
            ref byte to = ref Unsafe.As<T, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(_destination), Length));
            Unsafe.CopyBlockUnaligned(ref to, ref from, 2 * (uint)Vector256<byte>.Count);
        }
        else
        {
            input[start..end].CopyTo(_destination[Length..]);
        }
        Length += end - start;
    }

    public readonly void OnSequence(AnsiTokenKind kind, ReadOnlySpan<T> sequence, int offset)
    {
    }
}
