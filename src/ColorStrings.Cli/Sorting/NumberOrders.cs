namespace ColorStrings.Cli.Sorting;

/// <summary>Orders text by the number that it starts with. Text that starts with none counts as 0.</summary>
internal static class NumberOrders
{
    public static int ByValue(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) => new Number(left).CompareTo(new(right));

    /// <summary>By the unit first, as <c>sort -h</c> does, so <c>2000K</c> is less than <c>1M</c>.</summary>
    public static int BySize(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        var leftNumber = new Number(left);
        var rightNumber = new Number(right);
        int comparison = leftNumber.SignedUnit.CompareTo(rightNumber.SignedUnit);
        return comparison != 0 ? comparison : leftNumber.CompareTo(rightNumber);
    }

    /// <summary>The digits that some text starts with.</summary>
    public static ReadOnlySpan<byte> LeadingDigits(ReadOnlySpan<byte> text)
    {
        int length = 0;
        while (length < text.Length && char.IsAsciiDigit((char)text[length]))
            length++;
        return text[..length];
    }

    /// <summary>Compares whole numbers of any length.</summary>
    public static int CompareDigits(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        left = left.TrimStart((byte)'0');
        right = right.TrimStart((byte)'0');
        return left.Length != right.Length ? left.Length - right.Length : left.SequenceCompareTo(right);
    }

    /// <summary>A number kept as its digits, so that no precision is lost.</summary>
    private readonly ref struct Number
    {
        private readonly int _sign;
        private readonly ReadOnlySpan<byte> _whole;
        private readonly ReadOnlySpan<byte> _fraction;
        private readonly byte _unit;

        public Number(ReadOnlySpan<byte> text)
        {
            text = text.TrimStart(TextOrders.Blanks);
            _sign = 1;
            if (text is [(byte)'-', ..])
            {
                _sign = -1;
                text = text[1..];
            }

            _whole = LeadingDigits(text);
            text = text[_whole.Length..];
            if (text is [(byte)'.', ..])
            {
                _fraction = LeadingDigits(text[1..]);
                text = text[(1 + _fraction.Length)..];
            }

            _unit = text.IsEmpty ? default : text[0];
            _whole = _whole.TrimStart((byte)'0');
            _fraction = _fraction.TrimEnd((byte)'0');
            if (_whole.IsEmpty && _fraction.IsEmpty)
                _sign = 0;
        }

        /// <summary>0 for no unit, 1 for K, 2 for M and so on, with the number's sign.</summary>
        public int SignedUnit => _sign * (_unit == 'k' ? 1 : "KMGTPEZY"u8.IndexOf(_unit) + 1);

        public int CompareTo(Number other)
        {
            if (_sign != other._sign)
                return _sign - other._sign;
            int comparison = CompareDigits(_whole, other._whole);
            return _sign * (comparison != 0 ? comparison : _fraction.SequenceCompareTo(other._fraction));
        }
    }
}
