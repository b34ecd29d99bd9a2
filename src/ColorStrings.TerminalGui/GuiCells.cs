using System.Buffers;
using System.Globalization;
using System.Text;
using Terminal.Gui.Text;

namespace ColorStrings.TerminalGui;

/// <summary>
/// Measures as Terminal.Gui does. It disagrees with the library about a few graphemes, and its screen has the last word: a character
/// drawn inside what it takes for a wide one erases that one.
/// </summary>
internal static class GuiCells
{
    /// <summary>The first grapheme of some text: its length in UTF-16 characters, and its width in cells.</summary>
    public static (int Length, int Width) First(ReadOnlySpan<char> text)
    {
        bool isAscii = char.IsBetween(text[0], ' ', '~') && (text.Length == 1 || char.IsAscii(text[1]));
        if (isAscii)
            return (1, 1);

        var grapheme = text[..StringInfo.GetNextTextElementLength(text)];
        bool isOneRune = Rune.DecodeFromUtf16(grapheme, out var rune, out int runeLength) == OperationStatus.Done
            && runeLength == grapheme.Length;
        int width = isOneRune ? Math.Max(rune.GetColumns(), 0) : grapheme.ToString().GetColumns();
        return (grapheme.Length, width);
    }

    /// <summary>The cells that a row takes. It has no tabs or line endings.</summary>
    public static int Width(ColorString row)
    {
        var rest = row.AsSpan();
        if (!rest.ContainsAnyExceptInRange(' ', '~'))
            return rest.Length;

        int total = 0;
        while (!rest.IsEmpty)
        {
            var (length, width) = First(rest);
            total += width;
            rest = rest[length..];
        }
        return total;
    }
}
