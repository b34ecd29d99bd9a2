using System.Runtime.CompilerServices;
using System.Text;

namespace ColorStrings.Cli.Sorting;

/// <summary>One end of a key, written <c>FIELD.CHARACTER</c>. Both count from 1, and character 0 is the end of the field.</summary>
internal readonly record struct KeyEnd(int Field, int Character, bool SkipsBlanks);

/// <summary>A part of each line's UTF-8 text, and how to compare it, as POSIX defines them for sort.</summary>
/// <param name="Start">Its first character.</param>
/// <param name="End">Its last character, or null for the end of the line.</param>
/// <param name="Separator">Parts the fields. If null, each field starts with the blanks before it.</param>
/// <param name="Order">How to compare.</param>
/// <param name="IsReversed">Whether the greatest comes first.</param>
internal sealed record SortKey(KeyEnd Start, KeyEnd? End, byte[]? Separator, TextOrder Order, bool IsReversed)
{
    public Range Locate(ReadOnlySpan<byte> line)
    {
        int start = Advance(line, Start, characters: Start.Character - 1);
        int end = End switch
        {
            null => line.Length,
            { Character: 0 } last => EndOfField(line, StartOfField(line, last.Field)),
            { } last => Advance(line, last, last.Character),
        };
        return start..Math.Max(start, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) => IsReversed ? Order(right, left) : Order(left, right);

    private static int SkipBlanks(ReadOnlySpan<byte> line, int index) => line.Length - line[index..].TrimStart(TextOrders.Blanks).Length;

    /// <summary>The index some characters into a field. As in sort, it may run on into the next fields.</summary>
    private int Advance(ReadOnlySpan<byte> line, KeyEnd end, int characters)
    {
        int index = StartOfField(line, end.Field);
        if (end.SkipsBlanks)
            index = SkipBlanks(line, index);
        for (int passed = 0; passed < characters && index < line.Length; passed++)
        {
            Rune.DecodeFromUtf8(line[index..], out _, out int length);
            index += length;
        }
        return index;
    }

    private int StartOfField(ReadOnlySpan<byte> line, int field)
    {
        int separatorLength = Separator?.Length ?? 0;
        int index = 0;
        for (int passed = 1; passed < field && index < line.Length; passed++)
            index = Math.Min(EndOfField(line, index) + separatorLength, line.Length);
        return index;
    }

    private int EndOfField(ReadOnlySpan<byte> line, int start)
    {
        if (Separator is null)
            start = SkipBlanks(line, start);
        int length = Separator is null ? line[start..].IndexOfAny(TextOrders.Blanks) : line[start..].IndexOf(Separator);
        return length < 0 ? line.Length : start + length;
    }
}
