using System.Buffers;

namespace ColorStrings;

/// <summary>Space to tilde: text that needs no escaping, and takes one cell a character.</summary>
internal static class PrintableAscii
{
    private static readonly char[] Listed = [.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code)];
    private static readonly SearchValues<char> Characters = SearchValues.Create(Listed);

    public static int IndexOfOther(ReadOnlySpan<char> text) => text.IndexOfAnyExcept(Characters);

    public static bool IsAll(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Characters);
}
