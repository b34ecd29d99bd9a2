namespace ColorStrings.Screen;

/// <summary>A complete control sequence: <c>ESC [</c>, perhaps a private marker, numbers, perhaps intermediates, and a final.</summary>
internal readonly ref struct Csi
{
    // Larger than any limit, and small enough to add to a column.
    private const int Largest = 1_000_000_000;

    public Csi(ReadOnlySpan<char> sequence)
    {
        Final = sequence[^1];
        var body = sequence[2..^1];
        Marker = body is [>= '<', ..] ? body[0] : default;
        Numbers = Marker == default ? body : body[1..];
        HasIntermediates = body is [.., < '0'];
    }

    public char Marker { get; }

    public ReadOnlySpan<char> Numbers { get; }

    public bool HasIntermediates { get; }

    public char Final { get; }

    /// <summary>The first number, which picks among choices from 0.</summary>
    public int Choice => Read(Numbers);

    /// <summary>The first number, where none and 0 both mean 1.</summary>
    public int Count => Math.Max(Choice, 1);

    /// <summary>The second number, or 0.</summary>
    public int Second => Numbers.IndexOf(';') is >= 0 and var split ? Read(Numbers[(split + 1)..]) : 0;

    public static int Read(ReadOnlySpan<char> digits)
    {
        long number = 0;
        foreach (char digit in digits)
        {
            if (!char.IsAsciiDigit(digit))
                break;
            number = Math.Min(10 * number + digit - '0', Largest);
        }
        return (int)number;
    }
}
