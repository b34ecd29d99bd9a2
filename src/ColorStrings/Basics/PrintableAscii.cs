using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ColorStrings;

/// <summary>Space to tilde: text that needs no escaping, and takes one cell a character.</summary>
internal static class PrintableAscii
{
    private static readonly char[] Listed = [.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code)];
    private static readonly SearchValues<char> Characters = SearchValues.Create(Listed);

    public static int IndexOfOther(ReadOnlySpan<char> text) => text.IndexOfAnyExcept(Characters);

    public static bool IsAll(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Characters);

    /// <summary>The same, for code that reads both UTF-16 and UTF-8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAll<T>(ReadOnlySpan<T> units) where T : unmanaged => typeof(T) == typeof(byte)
        ? !MemoryMarshal.AsBytes(units).ContainsAnyExceptInRange((byte)' ', (byte)'~')
        : IsAll(MemoryMarshal.Cast<T, char>(units));
}
