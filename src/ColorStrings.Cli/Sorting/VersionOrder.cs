namespace ColorStrings.Cli.Sorting;

/// <summary>The order of <c>sort -V</c>, in which each run of digits counts as a number.</summary>
internal static class VersionOrder
{
    public static int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        int comparison = KindOf(left) - KindOf(right);
        if (comparison == 0)
            comparison = CompareRuns(WithoutExtensions(left), WithoutExtensions(right));
        return comparison != 0 ? comparison : CompareRuns(left, right);
    }

    // The order is meant for file names, so hidden ones come first.
    private static int KindOf(ReadOnlySpan<byte> name) => name switch
    {
        [] => 0,
        [(byte)'.'] => 1,
        [(byte)'.', (byte)'.'] => 2,
        [(byte)'.', ..] => 3,
        _ => 4,
    };

    /// <summary>Drops an ending such as <c>.tar.gz</c>, which only breaks ties.</summary>
    private static ReadOnlySpan<byte> WithoutExtensions(ReadOnlySpan<byte> name)
    {
        int dot = name.LastIndexOf((byte)'.');
        while (dot >= 0 && IsExtension(name[(dot + 1)..]))
        {
            name = name[..dot];
            dot = name.LastIndexOf((byte)'.');
        }
        return name;
    }

    private static bool IsExtension(ReadOnlySpan<byte> text)
    {
        foreach (byte unit in text)
        {
            if (unit != '~' && !char.IsAsciiLetterOrDigit((char)unit))
                return false;
        }
        return StartsWithText(text);
    }

    /// <summary>Compares runs of text and runs of digits by turns.</summary>
    private static int CompareRuns(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        while (!left.IsEmpty || !right.IsEmpty)
        {
            int comparison;
            if (StartsWithText(left) || StartsWithText(right))
            {
                comparison = WeightOfFirst(left) - WeightOfFirst(right);
                if (comparison != 0)
                    return comparison;
                left = left[1..];
                right = right[1..];
                continue;
            }

            var leftDigits = NumberOrders.LeadingDigits(left);
            var rightDigits = NumberOrders.LeadingDigits(right);
            comparison = NumberOrders.CompareDigits(leftDigits, rightDigits);
            if (comparison != 0)
                return comparison;
            left = left[leftDigits.Length..];
            right = right[rightDigits.Length..];
        }
        return 0;
    }

    private static bool StartsWithText(ReadOnlySpan<byte> text) => !text.IsEmpty && !char.IsAsciiDigit((char)text[0]);

    /// <summary>A tilde comes before even the end of the text, so 1.0~rc is less than 1.0. Letters come before other characters.</summary>
    private static int WeightOfFirst(ReadOnlySpan<byte> text)
    {
        const int AfterLetters = 256;
        if (!StartsWithText(text))
            return 0;
        if (text[0] == '~')
            return -1;
        return char.IsAsciiLetter((char)text[0]) ? text[0] : AfterLetters + text[0];
    }
}
