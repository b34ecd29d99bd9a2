using System.Globalization;
using System.Text;

namespace ColorStrings;

/// <summary>
/// Tells the characters of ambiguous width. Wcwidth has no such data, so this goes to where the class comes from:
/// they are the narrow characters that the East Asian code pages store in two bytes.
/// </summary>
internal static class AmbiguousWidth
{
    private static readonly int[] CodePageNumbers = [932, 936, 949, 950, 20000];

    private static readonly Encoding[] CodePages = Array.ConvertAll(CodePageNumbers, number =>
        CodePagesEncodingProvider.Instance.GetEncoding(number, new EncoderReplacementFallback(""), DecoderFallback.ReplacementFallback)!);

    // 0 is not yet known. Threads that race store the same byte.
    private static readonly sbyte[] Learnt = new sbyte[char.MaxValue + 1];

    public static bool Contains(Rune rune)
    {
        if (!rune.IsBmp)
            return Rune.GetUnicodeCategory(rune) == UnicodeCategory.PrivateUse;
        if (Learnt[rune.Value] == 0)
            Learnt[rune.Value] = (sbyte)(IsDoubleByte((char)rune.Value) ? 1 : -1);
        return Learnt[rune.Value] > 0;
    }

    private static bool IsDoubleByte(char c) =>
        c == Controls.Replacement
        || char.GetUnicodeCategory(c) == UnicodeCategory.PrivateUse
        || Array.Exists(CodePages, codePage => codePage.GetByteCount([c]) == 2);
}
