using System.Runtime.ExceptionServices;
using ColorStrings.Cli.Files;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Threads;

/// <summary>
/// Moves one input into its parser, a chunk at a time. A fault ends the input, and is kept until the lines before it are done.
/// </summary>
internal sealed class Feed(Input input, ColorLineParser parser, Progress progress, byte[] chunk)
{
    private ExceptionDispatchInfo? _fault;
    private bool _hasStarted;

    /// <summary>Gets the first chunk, before the parser does.</summary>
    public required Action<ReadOnlySpan<byte>> OnStart { get; init; }

    public ColorLineParser Parser => parser;

    public bool HasEnded { get; private set; }

    /// <summary>Waits for a chunk, and returns false at the end.</summary>
    public bool TryRead()
    {
        int count = ReadChunk();
        HasEnded = count == 0;
        if (HasEnded)
            return false;

        if (!_hasStarted)
            OnStart(chunk.AsSpan(0, count));
        _hasStarted = true;
        parser.Write(chunk.AsSpan(0, count));
        progress.Advance(count);
        return true;
    }

    public bool TryReadWithoutWaiting() => (input.File is not null || input.WaitForBytes(TimeSpan.Zero)) && TryRead();

    /// <exception cref="IOException">Reading failed.</exception>
    public void ThrowIfFailed() => _fault?.Throw();

    private int ReadChunk()
    {
        try
        {
            return input.Read(chunk);
        }
        catch (IOException error)
        {
            _fault = ExceptionDispatchInfo.Capture(error);
            return 0;
        }
    }
}
