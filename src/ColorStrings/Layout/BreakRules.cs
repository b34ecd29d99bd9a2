using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace ColorStrings;

/// <summary>Where one line of words may end and the next begin.</summary>
internal static class BreakRules
{
    private const char ZeroWidthSpace = '\u200B';

    /// <summary>Whether a space that may be dropped is at the index: not a no-break space, and not the base of a mark.</summary>
    public static bool IsSpaceAt(ReadOnlySpan<char> text, int index) =>
        IsSpace(text[index]) && Cells.At(text, index, 0, WidthOptions.Default).Length == 1;

    public static int SkipSpaces(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && IsSpaceAt(text, index))
            index++;
        return index;
    }

    public static int TrimSpaces(ReadOnlySpan<char> text, int end)
    {
        while (end > 0 && IsSpace(text[end - 1]))
            end--;
        return end;
    }

    /// <summary>The last break after <paramref name="first"/> and up to <paramref name="limit"/>, a grapheme boundary; or -1.</summary>
    public static int Last(ReadOnlySpan<char> text, int first, int limit)
    {
        for (int index = limit; index > first;)
        {
            if (!Allows(text, index))
            {
                index--;
                continue;
            }

            int boundary = index == limit ? index : Cells.StartOfCluster(text, index);
            if (boundary == index)
                return index;
            index = boundary;
        }
        return -1;
    }

    /// <summary>The first break after the grapheme at <paramref name="index"/>, or the end.</summary>
    public static int Next(ReadOnlySpan<char> text, int index)
    {
        do
            index += Cells.At(text, index, 0, WidthOptions.Default).Length;
        while (index < text.Length && !Allows(text, index));
        return index;
    }

    /// <summary>Whether two lines were parted where there was no space: after a hyphen, or in Chinese or Japanese.</summary>
    public static bool JoinWithoutSpace(ReadOnlySpan<char> line, ReadOnlySpan<char> next)
    {
        Rune.DecodeLastFromUtf16(line, out var before, out _);
        Rune.DecodeFromUtf16(next, out var after, out _);
        return EndsWithHyphenatedWord(line) || (IsUnspacedScript(before) && IsUnspacedScript(after));
    }

    private static bool Allows(ReadOnlySpan<char> text, int index)
    {
        char left = text[index - 1];
        char right = text[index];
        if (char.IsAsciiLetterOrDigit(left) && char.IsAsciiLetterOrDigit(right))
            return false;
        if (IsSpace(left) || IsSpaceAt(text, index))
            return true;
        if (IsGlue(left) || IsGlue(right) || char.IsLowSurrogate(right))
            return false;
        if (IsHyphen(left))
            return !IsHyphen(right) && EndsWithHyphenatedWord(text[..index]);
        if (char.IsAscii(left) && char.IsAscii(right))
            return false;

        Rune.DecodeLastFromUtf16(text[..index], out var before, out _);
        Rune.DecodeFromUtf16(text[index..], out var after, out _);
        return (IsWide(before) || IsWide(after)) && !MustNotEndLine(before) && !MustNotStartLine(after);
    }

    // The hyphens of --flag and -5 belong to what follows them.
    private static bool EndsWithHyphenatedWord(ReadOnlySpan<char> text) =>
        IsHyphen(text[^1]) && text.TrimEnd("-\u2010\u2013") is [.., var last] && !char.IsWhiteSpace(last)
            && last is not ('(' or '[' or '"' or '\'' or '=');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSpace(char c) =>
        c is ' ' or '\t'
            || (!char.IsAscii(c) && (c == ZeroWidthSpace || (char.GetUnicodeCategory(c) == UnicodeCategory.SpaceSeparator && !IsGlue(c))));

    private static bool IsGlue(char c) => c is '\u00A0' or '\u2007' or '\u202F' or '\u2011' or '\u2060' or '\uFEFF';

    private static bool IsHyphen(char c) => c is '-' or '\u2010' or '\u2013';

    private static bool IsWide(Rune rune) => !rune.IsAscii && RuneTraits.Of(rune.Value).Width == 2;

    // Hangul is wide too, but Korean puts spaces between words.
    private static bool IsUnspacedScript(Rune rune) =>
        IsWide(rune) && !RuneTraits.Of(rune.Value).IsPictograph && rune.Value is not (>= 0xAC00 and <= 0xD7A3);

    private static bool MustNotEndLine(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.OpenPunctuation or UnicodeCategory.InitialQuotePunctuation;

    private static bool MustNotStartLine(Rune rune) => Rune.GetUnicodeCategory(rune)
        is UnicodeCategory.ClosePunctuation or UnicodeCategory.FinalQuotePunctuation or UnicodeCategory.OtherPunctuation
        or UnicodeCategory.DashPunctuation or UnicodeCategory.ModifierLetter or UnicodeCategory.NonSpacingMark;
}
