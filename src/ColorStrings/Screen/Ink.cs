namespace ColorStrings.Screen;

/// <summary>A style that many cells share, so that each needs only a reference. Immutable.</summary>
/// <param name="style">The style.</param>
/// <param name="text">The text of a cell that holds more than one UTF-16 character.</param>
/// <param name="before">What that text was joined to, such as the letter under an accent of another colour.</param>
internal sealed class Ink(TextStyle style, string? text = null, Ink? before = null)
{
    private readonly TextStyle _style = style;

    public ref readonly TextStyle Style => ref _style;

    public string? Text => text;

    public Ink? Before { get; } = before;

    /// <summary>How many inks come before this one.</summary>
    public int Depth { get; } = before is null ? 0 : before.Depth + 1;
}

/// <summary>The latest ink for each hash: a log has few styles, and one with a million must not fill memory.</summary>
internal sealed class Inks
{
    private const int Slots = 256;

    private readonly Ink?[] _recent = new Ink?[Slots];

    public Ink Of(in TextStyle style)
    {
        // Hashing a link would read all of its URL.
        ref var slot = ref _recent[(uint)(style with { Link = null }).GetHashCode() % Slots];
        if (slot is null || !slot.Style.SameAs(style))
            slot = new(style);
        return slot;
    }

    /// <summary>What an erase leaves: the background in force and nothing else, or null if that is the default.</summary>
    public Ink? BackgroundOf(in TextStyle style) => style.Background == default ? null : Of(new() { Background = style.Background });
}
