namespace ColorStrings.Cli.Sorting;

/// <summary>Compares two pieces of UTF-8 text. The result is negative if the left one comes first.</summary>
internal delegate int TextOrder(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right);

/// <summary>The orders of plain text. As in GNU's tools, only a to z have a case to ignore.</summary>
internal static class TextOrders
{
    public static ReadOnlySpan<byte> Blanks => " \t"u8;

    public static int Fold(int unit) => unit is >= 'a' and <= 'z' ? unit - 'a' + 'A' : unit;

    public static int ByCodePoint(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) => left.SequenceCompareTo(right);

    public static int IgnoringCase(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        int shorter = Math.Min(left.Length, right.Length);
        for (int index = left.CommonPrefixLength(right); index < shorter; index++)
        {
            int difference = Fold(left[index]) - Fold(right[index]);
            if (difference != 0)
                return difference;
        }
        return left.Length - right.Length;
    }

    /// <summary>Makes any order ignore case, by giving it copies in upper case.</summary>
    public static TextOrder Folding(TextOrder order) => (left, right) => order(Folded(left), Folded(right));

    private static byte[] Folded(ReadOnlySpan<byte> text) => Array.ConvertAll(text.ToArray(), unit => (byte)Fold(unit));
}
