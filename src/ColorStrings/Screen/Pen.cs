namespace ColorStrings.Screen;

/// <summary>How the next character is printed: its style, and its character set. Saving the cursor saves this too.</summary>
internal struct Pen
{
    public TextStyle Style;

    /// <summary>Whether G0, the usual set, is line drawing.</summary>
    public bool UsualSetDrawsLines;

    /// <summary>Whether G1, which SO shifts to and SI back from, is line drawing.</summary>
    public bool ShiftedSetDrawsLines;

    public bool IsShifted;

    public readonly bool DrawsLines => IsShifted ? ShiftedSetDrawsLines : UsualSetDrawsLines;

    /// <summary>Becomes another pen, but for the link, which only its own sequence ends.</summary>
    public void Restore(in Pen other)
    {
        var link = Style.Link;
        this = other;
        Style = Style with { Link = link };
    }
}
