using System.Numerics;
using System.Runtime.CompilerServices;
using ColorStrings.Escapes;

namespace ColorStrings.Storage;

/// <summary>The shortcut of <see cref="AnsiParser"/> for a link or other escape that can be a <see cref="VerbatimMark"/>.</summary>
internal static class VerbatimParser
{
    /// <summary>Reads the sequence whose ESC is at an index, or adds no mark and returns false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead<T>(ReadOnlySpan<T> raw, int start, ref TextStorage target, out int end)
        where T : unmanaged, IBinaryInteger<T>
    {
        var kind = SequenceScanner.ScanAlone(raw, start, out end, out bool hasControls);
        ref var marks = ref target.Marks;
        if (hasControls || !marks.TryGetVerbatim(marks.Last, out var last))
            return false;

        if (kind == AnsiTokenKind.Link && Osc8.TryGetVerbatimBody(raw[start..end], out var body) && marks.TryKeep(body, out int link))
        {
            marks.AddVerbatim(target.Runes.CharCount, Fields.Link, new(last.Style, link));
            return true;
        }

        if (kind != AnsiTokenKind.Other || !marks.TryKeep(raw[start..end], out int escape))
            return false;
        if (marks.Kept(escape) is MarkEntry.Erase || !EscapeEffects.SparesCompactStyles(marks.Kept(escape)))
            return false;
        marks.AddVerbatim(target.Runes.CharCount, Fields.None, last with { Escape = escape });
        return true;
    }
}
