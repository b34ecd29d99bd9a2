namespace ColorStrings.Cli.Grep;

/// <summary>What grep prints.</summary>
internal enum GrepReport
{
    Lines,
    Matches,
    Counts,
    FileNames,
    Nothing,
}

/// <summary>The number of lines to print on each side of a selected one.</summary>
internal sealed record GrepContext(int Before, int After);

/// <summary>What grep's options ask for, apart from the patterns.</summary>
internal sealed record GrepSettings
{
    public GrepReport Report { get; init; }

    public bool Inverts { get; init; }

    public bool ShowsFileNames { get; init; }

    public bool ShowsLineNumbers { get; init; }

    /// <summary>The most lines to select in each file.</summary>
    public long MaxCount { get; init; } = long.MaxValue;

    /// <summary>Null if none was asked for. That differs from a context of no lines, whose groups are still parted by <c>--</c>.</summary>
    public GrepContext? Context { get; init; }

    public bool PrintsLines => Report is GrepReport.Lines or GrepReport.Matches;
}
