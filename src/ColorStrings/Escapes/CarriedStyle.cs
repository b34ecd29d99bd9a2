using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorStrings.Escapes;

/// <summary>
/// Finds the style that whole lines leave open, without reading most of them. A line's effect is one <see cref="StyleChange"/>, and those
/// compose, so it reads back from the last line only until every field is settled.
/// </summary>
internal static class CarriedStyle
{
    private const int Step = 32;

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

        // Many sequences end line drawing, and those were passed over.
        var style = start.Apply(change);
        return style.LineDrawing ? start.Apply(ChangeSink<byte>.Read(lines).Change) : style;
    }

    private static int LastEscapeThatMatters(ReadOnlySpan<byte> lines, Fields settled)
    {
        if ((settled & Fields.Sgr) != Fields.Sgr)
            return lines.LastIndexOf((byte)Controls.Escape);

        // Links and line drawing are not ended by a reset, but their sequences are rare, and none is a CSI.
        bool needsLink = (settled & Fields.Link) == Fields.None;
        int end = lines.Length - 1;
        for (; Vector128.IsHardwareAccelerated && end >= Step; end -= Step)
        {
            int start = end - Step;
            ref byte block = ref MemoryMarshal.GetReference(lines.Slice(start, Step + 1));
            var lower = EscapesOutsideCsi(ref block);
            var upper = EscapesOutsideCsi(ref Unsafe.Add(ref block, Step / 2));
            if ((lower | upper).ExtractMostSignificantBits() == 0)
                continue;

            for (uint escapes = lower.ExtractMostSignificantBits() | (upper.ExtractMostSignificantBits() << (Step / 2)); escapes != 0;)
            {
                int last = BitOperations.Log2(escapes);
                if (MayOutlastReset(lines[(start + last)..], needsLink))
                    return start + last;
                escapes ^= 1u << last;
            }
        }

        for (int index = end - 1; index >= 0; index--)
        {
            if (lines[index] == Controls.Escape && MayOutlastReset(lines[index..], needsLink))
                return index;
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> EscapesOutsideCsi(ref byte first)
    {
        var escapes = Vector128.Equals(Vector128.LoadUnsafe(ref first), Vector128.Create((byte)Controls.Escape));
        var beforeBrackets = Vector128.Equals(Vector128.LoadUnsafe(ref first, 1), Vector128.Create((byte)'['));
        return Vector128.AndNot(escapes, beforeBrackets);
    }

    private static bool MayOutlastReset(ReadOnlySpan<byte> sequence, bool needsLink) => (char)sequence[1] switch
    {
        ']' => needsLink,
        '(' => sequence[2] != 'B',

        // A control may stand before the byte that says what kind of sequence this is.
        var other => char.IsControl(other),
    };
}
