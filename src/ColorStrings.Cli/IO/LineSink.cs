using ColorStrings.Streaming;

namespace ColorStrings.Cli.IO;

/// <summary>Where a command's input lines go.</summary>
internal abstract class LineSink
{
    /// <summary>The number of the line in hand, for an error to name.</summary>
    public long LineNumber { get; private set; }

    /// <summary>False if nothing is written until all the input is read, which makes it safe to append to an input file.</summary>
    public bool WritesWhileReading { get; init; } = true;

    /// <summary>Takes every line that is ready.</summary>
    public virtual void Drain(ColorLineParser parser)
    {
        while (parser.TryReadLine(out var line))
        {
            LineNumber = line.Number;
            Take(line);
        }
    }

    public abstract void Flush();

    protected abstract void Take(in ColorLine line);
}

/// <summary>Hands each line to a command that writes text of its own.</summary>
internal sealed class TextSink(TextWriter output, Action<ColorLine> take) : LineSink
{
    public override void Flush() => output.Flush();

    protected override void Take(in ColorLine line) => take(line);
}
