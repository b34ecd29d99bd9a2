using ColorStrings.Streaming;

namespace ColorStrings.Cli.Sinks;

internal delegate void LineFilter(in ColorLine line, FilterOutput output);

/// <summary>Runs a filter on each line, and ends its output lines as the input's were ended.</summary>
/// <param name="output">Where the lines go.</param>
/// <param name="makeFilter">Called once for each thread, since threads that share a regex slow each other down.</param>
/// <param name="keepsLastEscapes">Whether escapes after a file's last line are written.</param>
internal sealed class FilterOutput(LineOutput output, Func<LineFilter> makeFilter, bool keepsLastEscapes) : LineSink
{
    private readonly LineFilter _filter = makeFilter();
    private bool _hasOutput;

    /// <summary>Edits the escapes after a file's last line, which the filter never sees.</summary>
    public Func<ColorString, ColorString> CleanLastEscapes { get; init; } = escapes => escapes;

    /// <summary>Whether an error must not quote the input.</summary>
    public bool HoldsSecrets { get; init; }

    public override bool CanFork => !output.IsUnended;

    private LineEnding LatestEnding => output.LatestEnding;

    public override LineSink Fork(Stream other) => new FilterOutput(output.Fork(other), makeFilter, keepsLastEscapes);

    public override void Join(LineSink fork)
    {
        base.Join(fork);
        output.Notice(((FilterOutput)fork).LatestEnding);
    }

    public void Write(ColorString text) => Begin().Write(text);

    public void Write(ColorSlice slice) => Begin().Write(slice);

    /// <summary>Ends an output line that is not the last for its input line.</summary>
    public void Break() => Begin().Break();

    public override void Drain(ColorLineParser parser)
    {
        try
        {
            base.Drain(parser);
        }
        catch (AnsiFormatException error) when (HoldsSecrets)
        {
            LineNumber = error.Line ?? LineNumber;
            throw new FormatException($"the sequence at offset {error.Offset} is not valid");
        }
    }

    public override void Flush() => output.Flush();

    protected override void Take(in ColorLine line)
    {
        if (IsOnlyLastEscapes(line))
        {
            if (keepsLastEscapes)
                output.WriteLastEscapes(CleanLastEscapes(line.Value));
            return;
        }

        output.Notice(line.Ending);
        _hasOutput = false;
        _filter(line, this);
        if (_hasOutput)
            output.EndLine(line.Ending);
    }

    private LineOutput Begin()
    {
        _hasOutput = true;
        return output;
    }
}
