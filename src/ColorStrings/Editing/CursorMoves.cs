using System.Text;

namespace ColorStrings.Terminal;

/// <summary>Where a cursor goes when it moves by words and lines. Every result is the edge of a grapheme.</summary>
internal static class CursorMoves
{
    extension(ColorString text)
    {
        public int StartOfLine(int position) => text.FromUtf16Index(text.AsSpan()[..text.ToUtf16Index(position)].LastIndexOf('\n') + 1);

        public int EndOfLine(int position) => text.IndexOf("\n", position) is >= 0 and var found ? found : text.Length;

        /// <summary>The start of the word that the position is in or after.</summary>
        public int StartOfWord(int position, Func<Rune, bool> isInWord) =>
            text.SkipBack(text.SkipBack(position, rune => !isInWord(rune)), isInWord);

        /// <summary>The end of the word that the position is in or before.</summary>
        public int EndOfWord(int position, Func<Rune, bool> isInWord) =>
            text.SkipOn(text.SkipOn(position, rune => !isInWord(rune)), isInWord);

        /// <summary>The same column of the line before, or null on the first line.</summary>
        public int? PositionAbove(int position) =>
            text.StartOfLine(position) is > 0 and var start ? text.SameColumn(position, text.StartOfLine(start - 1)) : null;

        /// <summary>The same column of the line after, or null on the last line.</summary>
        public int? PositionBelow(int position) =>
            text.EndOfLine(position) is var end && end < text.Length ? text.SameColumn(position, end + 1) : null;

        /// <summary>Passes the graphemes before a position for as long as their first runes match.</summary>
        public int SkipBack(int position, Func<Rune, bool> matches)
        {
            while (position > 0 && text.PreviousGrapheme(position) is var before && matches(text[before]))
                position = before;
            return position;
        }

        private int SkipOn(int position, Func<Rune, bool> matches)
        {
            while (position < text.Length && matches(text[position]))
                position = text.NextGrapheme(position);
            return position;
        }

        private int SameColumn(int position, int startOfOtherLine)
        {
            int column = text[text.StartOfLine(position)..position].Width;
            return startOfOtherLine + text[startOfOtherLine..text.EndOfLine(startOfOtherLine)].FromColumn(column);
        }
    }
}
