using ColorStrings.Streaming;

namespace ColorStrings.Cli.IO;

/// <summary>Writes lines that end as the input's did. A missing ending stays missing, unless another line would run into it.</summary>
internal sealed class LineOutput(ColorLineWriter writer) : IDisposable
{
    private bool _isUnended;

    /// <summary>The latest ending seen, for a line that needs one and has none of its own.</summary>
    public LineEnding UsualEnding { get; private set; } = LineEnding.Lf;

    public void Notice(LineEnding ending)
    {
        if (ending != LineEnding.None)
            UsualEnding = ending;
    }

    public void Write(ColorString text) => Begin().Write(text);

    public void Write(ColorSlice slice) => Begin().Write(slice);

    /// <summary>Writes plain text, such as a count or a file's name, with any controls made visible.</summary>
    public void Write(string text) => Write(ColorString.FromText(text));

    /// <summary>Writes the escapes that follow a file's last line, which make no line of their own.</summary>
    public void WriteLastEscapes(ColorString escapes)
    {
        writer.Write(escapes);
        writer.EndLine(LineEnding.None);
    }

    /// <summary>Ends an output line that is not the last for its input line.</summary>
    public void Break() => EndLine(UsualEnding);

    public void EndLine(LineEnding ending)
    {
        Begin().EndLine(ending);
        Notice(ending);
        _isUnended = ending == LineEnding.None;
    }

    public void Flush() => writer.Flush();

    public void Dispose() => writer.Dispose();

    private ColorLineWriter Begin()
    {
        if (_isUnended)
            writer.EndLine(UsualEnding);
        _isUnended = false;
        return writer;
    }
}
