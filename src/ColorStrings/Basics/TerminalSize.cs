namespace ColorStrings.Terminal;

/// <summary>A terminal's size in cells.</summary>
/// <param name="Columns">Its width.</param>
/// <param name="Rows">Its height.</param>
public readonly record struct TerminalSize(int Columns, int Rows)
{
    /// <summary>Whether a log can be replayed at this size.</summary>
    internal bool IsPlayable => Columns > 0 && Columns <= Limits.Columns && Rows > 0 && Rows <= Limits.ScreenRows;

    internal TerminalSize CheckPlayable(string name) =>
        IsPlayable ? this : throw new ArgumentOutOfRangeException(name, "A screen has 1 to a million columns, and 1 to 10,000 rows.");
}
