namespace ColorStrings;

/// <summary>Where a line may be broken.</summary>
public enum WrapMode
{
    /// <summary>Between words, and inside a word that is too long for a line.</summary>
    Words,
    /// <summary>Between words only; a word that is too long overflows.</summary>
    WholeWords,
    /// <summary>At the last grapheme that fits.</summary>
    Hard,
}

/// <summary>How to wrap text.</summary>
/// <example>
/// <code>
/// var bullet = new WrapOptions { Indent = ColorString.FromText("* "), Pad = ColorString.FromText("  ") };
/// ColorString.FromText("one two").Fold(6, bullet).Text;   // "* one\n  two"
/// </code>
/// </example>
public sealed record WrapOptions
{
    internal static WrapOptions Default { get; } = new();

    /// <summary>Goes before the first line. It counts in the width, and neither paints the text nor is painted by it.</summary>
    public ColorString? Indent { get; init; }

    /// <summary>Goes before every other line that is not blank, as <see cref="Indent"/> does.</summary>
    public ColorString? Pad { get; init; }

    /// <summary>Whether blank lines get the indent or pad too, less the spaces at its end, so that a quote's bar has no gaps.</summary>
    public bool PadBlankLines { get; init; }

    /// <summary>Where each line sits. Spaces are added before it, and none after.</summary>
    public Alignment Alignment { get; init => field = Argument.Defined(value); }

    /// <summary>Where a line may be broken.</summary>
    public WrapMode Mode { get; init => field = Argument.Defined(value); }

    /// <summary>
    /// Whether a line may end after a hyphen or dash inside a word; true unless set. Even then, an option or URL that fits a line stays
    /// whole.
    /// </summary>
    public bool BreakAtHyphens { get; init; } = true;

    /// <summary>Whether the spaces at a break are kept. Tabs become spaces if a line is too narrow for one.</summary>
    public bool KeepSpaces { get; init; }

    /// <summary>What ends every line when the lines are joined; LF unless set.</summary>
    public LineEnding LineEnding
    {
        get;
        init => field = value is LineEnding.Lf or LineEnding.CrLf
            ? value
            : throw new ArgumentOutOfRangeException(nameof(LineEnding), value, "Wrapped lines end with LF or CRLF.");
    } = LineEnding.Lf;

    /// <summary>How to measure.</summary>
    public WidthOptions Widths { get; init; } = WidthOptions.Default;
}
