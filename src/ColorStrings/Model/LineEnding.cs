namespace ColorStrings;

/// <summary>What ends a line.</summary>
public enum LineEnding
{
    /// <summary>Nothing: the input stops.</summary>
    None,
    /// <summary>A line feed.</summary>
    Lf,
    /// <summary>A carriage return and a line feed.</summary>
    CrLf,
}

internal static class LineEndings
{
    public static string AsText(this LineEnding ending) => ending switch
    {
        LineEnding.Lf => "\n",
        LineEnding.CrLf => "\r\n",
        _ => "",
    };
}
