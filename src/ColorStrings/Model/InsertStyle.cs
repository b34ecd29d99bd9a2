namespace ColorStrings;

/// <summary>How inserted text looks.</summary>
public enum InsertStyle
{
    /// <summary>It starts from the style where it lands, as typed text would.</summary>
    Inherited,
    /// <summary>It looks as it does alone.</summary>
    Own,
}
