using ColorStrings.Streaming;

namespace ColorStrings.Cli.IO;

internal delegate void LineFilter(in ColorLine line, FilterOutput output);

/// <summary>Runs a filter on each line, and ends its output lines as the input's were ended.</summary>
internal sealed class FilterOutput(ColorLineWriter writer, LineFilter filter, bool keepsLastEscapes) : LineSink
{
    private LineEnding _usualEnding = LineEnding.Lf;
    private bool _isUnended;
    private bool _hasOutput;

    public void Write(ColorString text) => Begin().Write(text);

    public void Write(ColorSlice slice) => Begin().Write(slice);

    /// <summary>Ends an output line that is not the last for its input line.</summary>
    public void Break() => Begin().EndLine(_usualEnding);

    public override void Flush() => writer.Flush();

    protected override void Take(in ColorLine line)
    {
        // A last reset or other escape after the final line feed is no line to pad, measure or edit.
        if (line.Ending == LineEnding.None && line.Value.Length == 0)
        {
            if (keepsLastEscapes)
                writer.Write(line.Value);
            writer.EndLine(LineEnding.None);
            return;
        }

        if (line.Ending != LineEnding.None)
            _usualEnding = line.Ending;
        _hasOutput = false;
        filter(line, this);
        if (!_hasOutput)
            return;
        writer.EndLine(line.Ending);
        _isUnended = line.Ending == LineEnding.None;
    }

    // A file's missing last line feed stays missing, unless the next file's first line would run into it.
    private ColorLineWriter Begin()
    {
        if (_isUnended)
            writer.EndLine(_usualEnding);
        _isUnended = false;
        _hasOutput = true;
        return writer;
    }
}
