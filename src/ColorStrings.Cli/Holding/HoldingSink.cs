using ColorStrings.Cli.Habits;
using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Holding;

/// <summary>Holds every line, and writes nothing.</summary>
internal sealed class HoldingSink : LineSink
{
    private readonly HeldLines _held;
    private readonly Suspicion? _delimiter;

    public HoldingSink(HeldLines held, Suspicion? delimiter)
    {
        _held = held;
        _delimiter = delimiter;
        WritesWhileReading = false;
    }

    public override void Flush()
    {
    }

    protected override void Take(in ColorLine line)
    {
        if (IsOnlyLastEscapes(line))
            return;
        _delimiter?.LookIn(line.Value);
        _held.Add(line.Value.RemoveModeSwitches(), line.Ending);
    }
}
