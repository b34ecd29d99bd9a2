namespace ColorStrings;

// The gaps between the values hold the underline style and the font: see Fields.

/// <summary>The parts of a style that are either on or off.</summary>
[Flags]
public enum TextAttributes
{
    /// <summary>No attribute.</summary>
    None = 0,
    /// <summary>SGR 1.</summary>
    Bold = 1 << 0,
    /// <summary>SGR 2, also called faint.</summary>
    Dim = 1 << 1,
    /// <summary>SGR 3.</summary>
    Italic = 1 << 2,
    /// <summary>SGR 5.</summary>
    Blink = 1 << 6,
    /// <summary>SGR 6.</summary>
    RapidBlink = 1 << 7,
    /// <summary>SGR 7: foreground and background change places.</summary>
    Inverse = 1 << 8,
    /// <summary>SGR 8, also called concealed.</summary>
    Hidden = 1 << 9,
    /// <summary>SGR 9.</summary>
    Strikethrough = 1 << 10,
    /// <summary>SGR 20.</summary>
    Fraktur = 1 << 15,
    /// <summary>SGR 26.</summary>
    ProportionalSpacing = 1 << 16,
    /// <summary>SGR 51.</summary>
    Framed = 1 << 17,
    /// <summary>SGR 52.</summary>
    Encircled = 1 << 18,
    /// <summary>SGR 53.</summary>
    Overline = 1 << 19,
    /// <summary>SGR 60.</summary>
    IdeogramUnderline = 1 << 20,
    /// <summary>SGR 61.</summary>
    IdeogramDoubleUnderline = 1 << 21,
    /// <summary>SGR 62.</summary>
    IdeogramOverline = 1 << 22,
    /// <summary>SGR 63.</summary>
    IdeogramDoubleOverline = 1 << 23,
    /// <summary>SGR 64.</summary>
    IdeogramStress = 1 << 24,
}

/// <summary>The line under the text.</summary>
public enum UnderlineStyle
{
    /// <summary>No line.</summary>
    None,
    /// <summary>One straight line: SGR 4.</summary>
    Straight,
    /// <summary>Two straight lines: SGR 21 or 4:2.</summary>
    Doubled,
    /// <summary>SGR 4:3.</summary>
    Curly,
    /// <summary>SGR 4:4.</summary>
    Dotted,
    /// <summary>SGR 4:5.</summary>
    Dashed,
}

/// <summary>Where text sits against the baseline.</summary>
public enum ScriptPosition
{
    /// <summary>On the baseline: SGR 75.</summary>
    Normal,
    /// <summary>SGR 73.</summary>
    Superscript,
    /// <summary>SGR 74.</summary>
    Subscript,
}
