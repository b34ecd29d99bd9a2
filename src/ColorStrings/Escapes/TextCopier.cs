using System.Runtime.CompilerServices;

namespace ColorStrings.Escapes;

/// <summary>The sink that keeps only text. Its destination has room for the text, and does not overlap the input.</summary>
internal ref struct TextCopier<T>(Span<T> destination) : ITokenSink<T> where T : unmanaged
{
    private readonly Span<T> _destination = destination;

    public int Length { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnText(ReadOnlySpan<T> input, int start, int end)
    {
        input[start..end].CopyTo(_destination[Length..]);
        Length += end - start;
    }

    public readonly void OnSequence(AnsiTokenKind kind, ReadOnlySpan<T> sequence, int offset)
    {
    }
}
