namespace ColorStrings.Screen;

/// <summary>How the next character is printed: its style, and its character set. Saving the cursor saves this too.</summary>
internal struct Pen
{
    public TextStyle Style;

    /// <summary>Which of the four slots for a character set, G0 to G3, is in use.</summary>
    public int Slot;

    // A bit for each slot.
    private int _slotsThatDrawLines;

    public readonly bool DrawsLines => (_slotsThatDrawLines & (1 << Slot)) != 0;

    /// <summary>Whether G0 is in use and is not line drawing, which is how a terminal starts.</summary>
    public readonly bool HasUsualSet => Slot == 0 && !DrawsLines;

    public void Designate(int slot, bool drawsLines) =>
        _slotsThatDrawLines = drawsLines ? _slotsThatDrawLines | (1 << slot) : _slotsThatDrawLines & ~(1 << slot);

    /// <summary>Becomes another pen, but for the link, which only its own sequence ends.</summary>
    public void Restore(in Pen other)
    {
        var link = Style.Link;
        this = other;
        Style = Style with { Link = link };
    }
}
