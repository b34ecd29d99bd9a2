using System.Buffers;
using System.Runtime.CompilerServices;

namespace ColorStrings.Escapes;

/// <summary>Growing output. A rented one is reused by its thread, so warm formatting allocates nothing.</summary>
internal sealed class CharBuffer : IDisposable
{
    private const int OwnCapacity = 2048;

    [ThreadStatic]
    private static CharBuffer? s_spare;

    private readonly char[] _own = new char[OwnCapacity];
    private char[] _chars;

    public CharBuffer() => _chars = _own;

    public int Length { get; set; }

    public Span<char> Written => _chars.AsSpan(0, Length);

    public static CharBuffer Rent()
    {
        var buffer = s_spare ?? new();
        s_spare = null;
        return buffer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<char> Reserve(int count)
    {
        if (_chars.Length - Length < count)
            Grow(count);
        return _chars.AsSpan(Length);
    }

    public void Advance(int count) => Length += count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(char c)
    {
        Reserve(1)[0] = c;
        Length++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<char> text)
    {
        text.CopyTo(Reserve(text.Length));
        Length += text.Length;
    }

    /// <summary>Writes any text, with its controls made visible.</summary>
    public void WriteUntrusted(ReadOnlySpan<char> text)
    {
        Write(text);
        _ = Utf16.MakeHarmless(Written[^text.Length..]);
    }

    public override string ToString() => new(Written);

    public void Dispose()
    {
        if (_chars != _own)
            SwitchTo(_own);
        Length = 0;
        s_spare = this;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int count)
    {
        char[] larger = ArrayPool<char>.Shared.Rent(Math.Max(checked(Length + count), (int)Math.Min(2L * _chars.Length, Array.MaxLength)));
        Written.CopyTo(larger);
        SwitchTo(larger);
    }

    private void SwitchTo(char[] chars)
    {
        if (_chars != _own)
            ArrayPool<char>.Shared.Return(_chars);
        _chars = chars;
    }
}
