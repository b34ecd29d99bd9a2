using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Grep;

/// <summary>Writes in GNU grep's format. What it adds to a line is plain, so the only colours are the input's.</summary>
internal sealed class GrepPrinter(LineOutput output, LineMatcher matcher, GrepSettings settings)
{
    private string _fileName = "";
    private bool _hasPrinted;

    // The number of the line that would continue the group printed last, if that was in this file.
    private long? _nextInGroup;

    public void BeginFile(string? name)
    {
        _fileName = name ?? "(standard input)";
        _nextInGroup = null;
    }

    public void PrintLine(in ColorLine line, bool isSelected)
    {
        if (settings.Context is not null && _hasPrinted && line.Number != _nextInGroup)
            PrintOwnLine("--");
        _hasPrinted = true;
        _nextInGroup = line.Number + 1;

        output.Notice(line.Ending);
        line.Value.RemoveModeSwitches();
        if (settings.Report == GrepReport.Lines)
        {
            PrintPrefix(line, isSelected);
            output.Write(line.Value);
            output.EndLine(line.Ending);
        }
        else if (isSelected != settings.Inverts)
        {
            // With -v, it is the lines of context that hold matches.
            PrintMatches(line, isSelected);
        }
    }

    public void PrintSummary(long selected)
    {
        if (settings.Report == GrepReport.Counts)
            PrintOwnLine(settings.ShowsFileNames ? $"{_fileName}:{selected}" : $"{selected}");
        else if (settings.Report == GrepReport.FileNames && selected > 0)
            PrintOwnLine(_fileName);
    }

    public void Flush() => output.Flush();

    private void PrintMatches(in ColorLine line, bool isSelected)
    {
        foreach (var match in matcher.FindAll(line.Value))
        {
            PrintPrefix(line, isSelected);
            output.Write(line.Value.AsSlice(match.Position, match.Length));
            output.EndLine(line.Ending);
        }
    }

    private void PrintPrefix(in ColorLine line, bool isSelected)
    {
        char mark = isSelected ? ':' : '-';
        if (settings.ShowsFileNames)
            output.Write($"{_fileName}{mark}");
        if (settings.ShowsLineNumbers)
            output.Write($"{line.Number}{mark}");
    }

    private void PrintOwnLine(string text)
    {
        output.Write(text);
        output.EndLine(LineEnding.Lf);
    }
}
