namespace ColorStrings;

/// <summary>An empty <see cref="ColorString"/> on loan from the thread, for work that starts and ends as raw text.</summary>
internal readonly ref struct Scratch
{
    private const int LargestKept = 1 << 14;

    [ThreadStatic]
    private static Stack<ColorString>? s_spares;

    private readonly Stack<ColorString> _home;

    private Scratch(Stack<ColorString> home) => (_home, Text) = (home, home.TryPop(out var spare) ? spare : new());

    public ColorString Text { get; }

    public static Scratch Rent() => new(s_spares ??= new());

    public static Scratch Parse(ReadOnlySpan<char> raw)
    {
        var scratch = Rent();
        AnsiParser.Parse(raw, scratch.Text);
        return scratch;
    }

    public void Dispose()
    {
        if (Text.Runes.Capacity <= LargestKept && Text.MarkList.Capacity <= LargestKept)
            _home.Push(Text.Clear());
    }
}
