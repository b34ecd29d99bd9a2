namespace ColorStrings;

/// <summary>How much colour a terminal can show.</summary>
public enum ColorLevel
{
    /// <summary>Plain text: no escapes at all.</summary>
    None,
    /// <summary>Attributes, links and the 16 basic colours.</summary>
    Basic,
    /// <summary>The 256-colour palette, and underline colours.</summary>
    Indexed,
    /// <summary>24-bit colour.</summary>
    TrueColor,
}
