using ColorStrings.Streaming;

namespace ColorStrings.Cli.Sinks;

/// <summary>Writes lines that end as the input's did. A missing ending stays missing, unless another line would run into it.</summary>
internal sealed class LineOutput(Stream stream, ColorLevel level) : IDisposable
{
    private readonly ColorLineWriter _writer = new(stream, level);

    /// <summary>Whether the last line lacks its ending, so that one must be added if another line follows.</summary>
    public bool IsUnended { get; private set; }

    /// <summary>The latest ending seen, for a line that needs one and has none of its own.</summary>
    public LineEnding LatestEnding { get; private set; } = LineEnding.Lf;

    public LineOutput Fork(Stream other) => new(other, level);

    public void Notice(LineEnding ending)
    {
        if (ending != LineEnding.None)
            LatestEnding = ending;
    }

    public void Write(ColorString text) => Begin().Write(text);

    public void Write(ColorSlice slice) => Begin().Write(slice);

    /// <summary>Writes plain text, such as a count or a file's name, with any controls made visible.</summary>
    public void Write(string text) => Write(ColorString.FromText(text));

    /// <summary>Writes the escapes that follow a file's last line, which make no line of their own.</summary>
    public void WriteLastEscapes(ColorString escapes)
    {
        _writer.Write(escapes);
        _writer.EndLine(LineEnding.None);
    }

    /// <summary>Ends an output line that is not the last for its input line.</summary>
    public void Break() => EndLine(LatestEnding);

    public void EndLine(LineEnding ending)
    {
        Begin().EndLine(ending);
        Notice(ending);
        IsUnended = ending == LineEnding.None;
    }

    public void Flush() => _writer.Flush();

    public void Dispose() => _writer.Dispose();

    private ColorLineWriter Begin()
    {
        if (IsUnended)
            _writer.EndLine(LatestEnding);
        IsUnended = false;
        return _writer;
    }
}
