using System.Numerics;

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

    private static int LastEscapeThatMatters(ReadOnlySpan<byte> lines, Fields settled) =>
        (settled & Fields.Sgr) == Fields.Sgr ? LastEscapeOutsideCsi(lines) : lines.LastIndexOf((byte)Controls.Escape);

    // Links and line drawing are not ended by a reset, but their sequences are rare.
    private static int LastEscapeOutsideCsi(ReadOnlySpan<byte> lines)
    {
        int end = lines.Length - 1;
        for (; Vector.IsHardwareAccelerated && end >= Vector<byte>.Count; end -= Vector<byte>.Count)
        {
            var block = lines[(end - Vector<byte>.Count)..];
            var escapes = Vector.Equals(Vector.Create(block), Vector.Create((byte)Controls.Escape));
            var beforeBrackets = Vector.Equals(Vector.Create(block[1..]), Vector.Create((byte)'['));
            if (Vector.AndNot(escapes, beforeBrackets) != Vector<byte>.Zero)
                break;
        }

        for (int index = end - 1; index >= 0; index--)
        {
            if (lines[index] == Controls.Escape && lines[index + 1] != '[')
                return index;
        }
        return -1;
    }
}
