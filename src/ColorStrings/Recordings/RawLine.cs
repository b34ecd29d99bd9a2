namespace ColorStrings.Recordings;

/// <summary>A line of the input, or one part of a very long line, as valid UTF-8 with no line ending. Valid until the next.</summary>
internal readonly ref struct RawLine
{
    public Span<byte> Bytes { get; init; }

    public LineEnding Ending { get; init; }

    public bool StartsLine { get; init; }

    /// <summary>Whether it is the last part of its line. The input's last line may have no <see cref="Ending"/>.</summary>
    public bool EndsLine { get; init; }

    public bool IsWhole => StartsLine && EndsLine;
}
