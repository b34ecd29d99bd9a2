using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ColorStrings.Escapes;

/// <summary>
/// Finds the style that whole lines leave open, without reading most of them. A line's effect is one <see cref="StyleChange"/>, and those
/// compose, so it reads back from the last line only until every field is settled.
/// </summary>
internal static class CarriedStyle
{
    /// <param name="lines">UTF-8 that is empty or ends with a line feed.</param>
    /// <param name="start">The style in force before it.</param>
    public static TextStyle After(ReadOnlySpan<byte> lines, in TextStyle start)
    {
        var change = default(StyleChange);
        var unread = lines;
        while (LastEscapeThatMatters(unread, change.Fields) is >= 0 and var found)
        {
            int lineStart = unread[..found].LastIndexOf((byte)'\n') + 1;
            int lineEnd = found + unread[found..].IndexOf((byte)'\n');
            change = ChangeSink<byte>.Read(unread[lineStart..lineEnd]).Change.Then(change);
            unread = unread[..lineStart];
        }

        // A soft reset also ends line drawing, and looks like any other CSI.
        var style = start.Apply(change);
        return style.LineDrawing ? start.Apply(ChangeSink<byte>.Read(lines).Change) : style;
    }

    private static int LastEscapeThatMatters(ReadOnlySpan<byte> lines, Fields settled)
    {
        if ((settled & Fields.Sgr) != Fields.Sgr)
            return lines.LastIndexOf((byte)Controls.Escape);

        // Links and line drawing are not ended by a reset, but their sequences are rare.
        return (settled & Fields.Link) == Fields.None ? LastEscapeNotBefore(lines, '[', '[') : LastEscapeNotBefore(lines, '[', ']');
    }

    /// <summary>The last ESC whose next byte is outside a range. CSI, ST and OSC open with <c>[</c>, <c>\</c> and <c>]</c>.</summary>
    private static int LastEscapeNotBefore(ReadOnlySpan<byte> lines, char lowest, char highest)
    {
        const int Step = 2 * 16;
        var low = Vector128.Create((byte)lowest);
        var high = Vector128.Create((byte)highest);
        int end = lines.Length - 1;
        for (; Vector128.IsHardwareAccelerated && end >= Step; end -= Step)
        {
            var block = lines.Slice(end - Step, Step + 1);
            if ((Wanted(block, low, high) | Wanted(block[(Step / 2)..], low, high)).ExtractMostSignificantBits() != 0)
                break;
        }

        for (int index = end - 1; index >= 0; index--)
        {
            if (lines[index] == Controls.Escape && !char.IsBetween((char)lines[index + 1], lowest, highest))
                return index;
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Wanted(ReadOnlySpan<byte> block, Vector128<byte> low, Vector128<byte> high)
    {
        var escapes = Vector128.Equals(Vector128.Create(block), Vector128.Create((byte)Controls.Escape));
        var next = Vector128.Create(block[1..]);
        return Vector128.AndNot(escapes, Vector128.Equals(next, Vector128.Min(Vector128.Max(next, low), high)));
    }
}
