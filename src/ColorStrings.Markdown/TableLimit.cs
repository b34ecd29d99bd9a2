using System.Buffers;

namespace ColorStrings.Markdown;

/// <summary>
/// Refuses tables that would exhaust memory. The parser pads every row to the header's width, so a few kilobytes can make millions of
/// cells, and they must be counted before it runs.
/// </summary>
internal static class TableLimit
{
    private const int MostCells = 200_000;

    private static readonly SearchValues<char> DashRowCharacters = SearchValues.Create("|-: \t\v\f>");

    /// <summary>Counts generously: each line from a row of dashes to the next blank line is taken for a row.</summary>
    public static void Check(ReadOnlySpan<char> markdown)
    {
        long cells = 0;
        int columns = 0;
        foreach (var range in markdown.Split('\n'))
        {
            var line = markdown[range];
            if (!line.ContainsAnyExcept(" \t"))
                columns = 0;
            else if (IsRowOfDashes(line))
                columns = Math.Max(columns, line.Trim(" \t>|").Count('|') + 1);
            cells += columns;
        }

        if (cells > MostCells)
            throw new InvalidDataException($"The Markdown's tables have more than the limit of {MostCells} cells.");
    }

    private static bool IsRowOfDashes(ReadOnlySpan<char> line) =>
        line.Contains('|') && line.Contains('-') && !line.ContainsAnyExcept(DashRowCharacters);
}
