using ColorStrings.Cli.IO;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Grep;

/// <summary>Decides which lines are selected, which are their context, and when a file has been read far enough.</summary>
internal sealed class GrepSink(GrepPrinter printer, LineMatcher matcher, GrepSettings settings) : LineSink
{
    private readonly GrepContext _context = settings.Context ?? new(Before: 0, After: 0);
    private readonly Queue<ColorLine> _before = new();
    private long _selected;
    private int _afterLeft;

    public bool FoundAny { get; private set; }

    public override void BeginFile(string? name)
    {
        printer.BeginFile(name);
        _before.Clear();
        _selected = 0;
        _afterLeft = 0;
        Wants = Appetite.MoreLines;
    }

    public override void EndFile()
    {
        printer.PrintSummary(_selected);
        printer.Flush();
    }

    public override void Flush() => printer.Flush();

    protected override void Take(in ColorLine line)
    {
        if (IsOnlyLastEscapes(line))
            return;

        if (_selected < settings.MaxCount && matcher.IsMatch(line.Value) != settings.Inverts)
        {
            Select(line);
        }
        else if (_afterLeft > 0)
        {
            printer.PrintLine(line, isSelected: false);
            _afterLeft--;
        }
        else if (_context.Before > 0)
        {
            Remember(line);
        }
        Wants = Remaining();
    }

    private void Select(in ColorLine line)
    {
        FoundAny = true;
        _selected++;
        if (!settings.PrintsLines)
            return;

        while (_before.TryDequeue(out var earlier))
            printer.PrintLine(earlier, isSelected: false);
        printer.PrintLine(line, isSelected: true);
        _afterLeft = _context.After;
    }

    // The parser reuses its line, so a copy is kept, in the memory of the one that drops out of reach.
    private void Remember(in ColorLine line)
    {
        var copy = _before.Count == _context.Before ? _before.Dequeue().Value.Clear() : new ColorString();
        _before.Enqueue(line with { Value = copy.Append(line.Value) });
    }

    private Appetite Remaining()
    {
        if (_selected > 0 && settings.Report == GrepReport.Nothing)
            return Appetite.Nothing;
        if (_selected > 0 && settings.Report == GrepReport.FileNames)
            return Appetite.NextFile;
        return _selected == settings.MaxCount && _afterLeft == 0 ? Appetite.NextFile : Appetite.MoreLines;
    }
}
