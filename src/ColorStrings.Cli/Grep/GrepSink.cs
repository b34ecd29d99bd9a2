using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Grep;

/// <summary>Decides which lines are selected, which are their context, and when a file has been read far enough.</summary>
internal sealed class GrepSink : LineSink
{
    private readonly LineOutput _output;
    private readonly Func<LineMatcher> _makeMatcher;
    private readonly LineMatcher _matcher;
    private readonly GrepPrinter _printer;
    private readonly GrepSettings _settings;
    private readonly GrepContext _context;
    private readonly Queue<ColorLine> _before = new();
    private string? _fileName;
    private long _selected;
    private int _afterLeft;

    public GrepSink(LineOutput output, Func<LineMatcher> makeMatcher, GrepSettings settings)
    {
        _output = output;
        _makeMatcher = makeMatcher;
        _matcher = makeMatcher();
        _printer = new(output, _matcher, settings);
        _settings = settings;
        _context = settings.Context ?? new(Before: 0, After: 0);
    }

    public bool FoundAny { get; private set; }

    public override bool CanFork =>
        _settings is { Context: null, MaxCount: long.MaxValue, Report: not (GrepReport.Nothing or GrepReport.FileNames) }
        && !_output.IsUnended;

    public override LineSink Fork(Stream other)
    {
        var fork = new GrepSink(_output.Fork(other), _makeMatcher, _settings) { NeededWords = NeededWords };
        fork.BeginFile(_fileName);
        return fork;
    }

    public override void Join(LineSink fork)
    {
        base.Join(fork);
        var other = (GrepSink)fork;
        if (other._selected > 0 && _settings.PrintsLines)
            _output.Notice(other._output.LatestEnding);
        FoundAny |= other.FoundAny;
        _selected += other._selected;
        other._selected = 0;
    }

    public override void BeginFile(string? name)
    {
        _fileName = name;
        _printer.BeginFile(name);
        _before.Clear();
        _selected = 0;
        _afterLeft = 0;
        Wants = InputNeeded.MoreLines;
    }

    public override void EndFile()
    {
        _printer.PrintSummary(_selected);
        _printer.Flush();
    }

    public override void Flush() => _printer.Flush();

    protected override void Take(in ColorLine line)
    {
        if (IsOnlyLastEscapes(line))
            return;

        if (_selected < _settings.MaxCount && _matcher.IsMatch(line.Value) != _settings.Inverts)
        {
            Select(line);
        }
        else if (_afterLeft > 0)
        {
            _printer.PrintLine(line, isSelected: false);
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
        if (!_settings.PrintsLines)
            return;

        while (_before.TryDequeue(out var earlier))
            _printer.PrintLine(earlier, isSelected: false);
        _printer.PrintLine(line, isSelected: true);
        _afterLeft = _context.After;
    }

    // The parser reuses its line, so a copy is kept, in the memory of the one that drops out of reach.
    private void Remember(in ColorLine line)
    {
        var copy = _before.Count == _context.Before ? _before.Dequeue().Value.Clear() : new ColorString();
        _before.Enqueue(line with { Value = copy.Append(line.Value) });
    }

    private InputNeeded Remaining()
    {
        if (_selected > 0 && _settings.Report == GrepReport.Nothing)
            return InputNeeded.Nothing;
        if (_selected > 0 && _settings.Report == GrepReport.FileNames)
            return InputNeeded.NextFile;
        return _selected == _settings.MaxCount && _afterLeft == 0 ? InputNeeded.NextFile : InputNeeded.MoreLines;
    }
}
