using System.Buffers;

namespace ColorStrings;

/// <summary>
/// Tells options, URLs, paths, addresses and dates from prose. People copy and search for them, so they are best kept whole.
/// </summary>
internal static class CodeWords
{
    // Looking to the end of the word from each of its lines would take quadratic time on one endless word.
    private const int LookAhead = 128;

    // Every kind of code word but an option holds one of these.
    private static readonly SearchValues<char> Clues = SearchValues.Create(@"/\@=.:0123456789");

    /// <summary>Where the word that holds the character before <paramref name="index"/> starts, or -1 if that word is prose.</summary>
    public static int StartOfCodeWord(ReadOnlySpan<char> text, int index)
    {
        int start = index;
        while (start > 0 && IsInWord(text[start - 1]))
            start--;

        // A word is mostly ASCII, which can be passed in bulk.
        var ahead = text[..Math.Min(text.Length, index + LookAhead)];
        int asciiLength = ahead[index..].IndexOfAnyExceptInRange('!', '~');
        int end = asciiLength < 0 ? ahead.Length : index + asciiLength;
        while (end < ahead.Length && IsInWord(ahead[end]))
            end++;

        return IsCode(text[start..end]) ? start : -1;
    }

    // Chinese and Japanese put no space around an option, so a wide character ends one too.
    private static bool IsInWord(char c) => !BreakClasses.IsSpace(c) && !char.IsSurrogate(c) && !BreakClasses.IsWide(c);

    private static bool IsCode(ReadOnlySpan<char> word)
    {
        if (char.IsLetter(word[0]) && !word.ContainsAny(Clues))
            return false;

        bool hasBegun = false;
        for (int index = 0; index + 1 < word.Length; index++)
        {
            char c = word[index];
            char next = word[index + 1];
            bool isPathOrSetting = c is '/' or '\\' or '@' or '=' || next == '/';
            bool isDottedName = c is '.' or ':' && char.IsLetterOrDigit(next);
            bool isOption = c == '-' && !hasBegun && char.IsLetter(next);
            bool isNumbered = c == '-' && char.IsAsciiDigit(next);
            if (isPathOrSetting || isDottedName || isOption || isNumbered)
                return true;
            hasBegun |= char.IsLetterOrDigit(c);
        }
        return false;
    }
}
