namespace ColorStrings.TerminalGui.Log;

/// <summary>A place in a log's text. It stays right when lines are dropped, and when they wrap at another width.</summary>
/// <param name="Line">The line's number, as in a <see cref="LogSnapshot"/>.</param>
/// <param name="Position">The runes before it in that line.</param>
internal readonly record struct LogPlace(long Line, int Position = 0)
{
    public bool IsBefore(LogPlace other) => Line < other.Line || (Line == other.Line && Position < other.Position);
}
