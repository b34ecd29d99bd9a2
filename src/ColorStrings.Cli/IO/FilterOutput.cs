using ColorStrings.Streaming;

namespace ColorStrings.Cli.IO;

internal delegate void LineFilter(in ColorLine line, FilterOutput output);

/// <summary>Runs a filter on each line, and ends its output lines as the input's were ended.</summary>
internal sealed class FilterOutput(LineOutput output, LineFilter filter, bool keepsLastEscapes) : LineSink
{
    private bool _hasOutput;

    /// <summary>Edits the escapes after a file's last line, which the filter never sees.</summary>
    public Func<ColorString, ColorString> CleanLastEscapes { get; init; } = escapes => escapes;

    public void Write(ColorString text) => Begin().Write(text);

    public void Write(ColorSlice slice) => Begin().Write(slice);

    /// <summary>Ends an output line that is not the last for its input line.</summary>
    public void Break() => Begin().Break();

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
        filter(line, this);
        if (_hasOutput)
            output.EndLine(line.Ending);
    }

    private LineOutput Begin()
    {
        _hasOutput = true;
        return output;
    }
}
