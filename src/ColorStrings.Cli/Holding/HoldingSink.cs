using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Holding;

/// <summary>Holds every line, and writes nothing.</summary>
internal sealed class HoldingSink : LineSink
{
    private readonly HeldLines _held;

    public HoldingSink(HeldLines held)
    {
        _held = held;
        WritesWhileReading = false;
    }

    public override void Flush()
    {
    }

    protected override void Take(in ColorLine line)
    {
        if (!IsOnlyLastEscapes(line))
            _held.Add(line.Value, line.Ending);
    }
}
