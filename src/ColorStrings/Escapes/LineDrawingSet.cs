namespace ColorStrings.Escapes;

/// <summary>The DEC Special Graphics set, in which a terminal shows small letters as pieces of boxes: <c>lqk</c> is <c>┌─┐</c>.</summary>
internal static class LineDrawingSet
{
    public const string On = "\e(0";
    public const string Off = "\e(B";

    private const char FirstLetter = '`';
    private const string Glyphs = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    /// <summary>The Unicode characters that the set shows for some letters. They lie in the buffer, in place of what it held.</summary>
    public static ReadOnlySpan<char> Resolved(this CharBuffer buffer, ReadOnlySpan<char> letters)
    {
        buffer.Length = 0;
        foreach (char letter in letters)
        {
            bool hasGlyph = letter >= FirstLetter && letter - FirstLetter < Glyphs.Length;
            buffer.Write(hasGlyph ? Glyphs[letter - FirstLetter] : letter);
        }
        return buffer.Written;
    }
}
