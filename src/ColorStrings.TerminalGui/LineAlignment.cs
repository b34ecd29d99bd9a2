namespace ColorStrings.TerminalGui;

/// <summary>
/// Where the lines of a <see cref="ColorLabel"/> sit. Both libraries have an <c>Alignment</c>, so a file that uses both cannot name either.
/// </summary>
public enum LineAlignment
{
    /// <summary>At the left edge.</summary>
    Left,

    /// <summary>In the middle. An odd spare cell goes to the right.</summary>
    Center,

    /// <summary>At the right edge.</summary>
    Right,
}
