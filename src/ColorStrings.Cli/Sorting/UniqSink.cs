using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Sorting;

/// <summary>Prints the first line of each run of lines with the same text, as soon as it knows what to print.</summary>
internal sealed class UniqSink(LineOutput output) : LineSink
{
    private readonly ColorString _first = new();
    private LineEnding _firstEnding;
    private long _count;
    private bool _isPrinted;

    public bool ShowsCounts { get; init; }

    public bool PrintsSingles { get; init; }

    public bool PrintsRepeats { get; init; }

    public bool IgnoresCase { get; init; }

    private bool IsWanted => _count == 1 ? PrintsSingles : PrintsRepeats;

    public override void Flush() => output.Flush();

    /// <summary>Ends the run in hand. Call it after the last line.</summary>
    public void EndRun()
    {
        if (_count > 0 && IsWanted)
            PrintOnce();
        _count = 0;
        _isPrinted = false;
    }

    protected override void Take(in ColorLine line)
    {
        if (IsOnlyLastEscapes(line))
            return;

        if (_count == 0 || !IsSame(_first.AsSpan(), line.Value.AsSpan()))
        {
            EndRun();
            _first.Clear().Append(line.Value).RemoveModeSwitches();
            _firstEnding = line.Ending;
        }
        _count++;

        // Unless more repeats could change the output, a live log need not wait for the end of the run.
        if (IsWanted && PrintsRepeats && !ShowsCounts)
            PrintOnce();
    }

    private bool IsSame(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        if (!IgnoresCase || left.Length != right.Length)
            return left.SequenceEqual(right);
        for (int index = 0; index < left.Length; index++)
        {
            if (TextOrders.Fold(left[index]) != TextOrders.Fold(right[index]))
                return false;
        }
        return true;
    }

    private void PrintOnce()
    {
        if (_isPrinted)
            return;
        _isPrinted = true;
        if (ShowsCounts)
            output.Write($"{_count,7} ");
        output.Write(_first);
        output.EndLine(_firstEnding);
    }
}
