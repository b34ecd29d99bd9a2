namespace ColorStrings;

/// <summary>An empty <see cref="ColorString"/> on loan from the thread, for a result that is needed only for a moment.</summary>
internal sealed class Scratch : Pooled<Scratch>
{
    private const int LargestKept = 1 << 14;

    public ColorString Text { get; private set; } = new();

    /// <summary>Rents one that holds raw text, parsed leniently.</summary>
    public static Scratch Parse(ReadOnlySpan<char> raw)
    {
        var scratch = Rent();
        scratch.Text.Edit().Parse(raw);
        return scratch;
    }

    protected override void Reset()
    {
        ref readonly var storage = ref Text.Read().Storage;
        if (Math.Max(storage.Runes.Capacity, storage.Marks.Capacity) > LargestKept)
            Text = new();
        else
            Text.Clear();
    }
}
