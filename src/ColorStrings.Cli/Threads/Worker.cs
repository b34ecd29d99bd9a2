using ColorStrings.Cli.Files;
using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Threads;

/// <summary>One fork of a sink, and the stream that it writes to, which holds its output until the block before has been written.</summary>
internal sealed class Worker(LineSink sink, ColorLineOptions options, GatheredOutput output) : WriteOnlyStream
{
    // A block can grow a thousandfold, as when every line is padded, so past this a worker waits for its turn.
    private const int MostHeld = 1 << 20;

    private readonly MemoryStream _held = new();
    private LineSink? _fork;
    private TaskCompletionSource<Task> _writing = new();
    private Task _before = Task.CompletedTask;

    public ColorLineParser Parser { get; } = new(options);

    /// <summary>Ends when the block is written, or with the first fault in it or before it.</summary>
    public Task Written { get; private set; } = Task.CompletedTask;

    /// <summary>Gives the parser's block its place in the output.</summary>
    public Task Queue(Task after)
    {
        _fork ??= sink.Fork(this);
        _before = after;
        _writing = new();
        Written = _writing.Task.Unwrap();
        return Written;
    }

    /// <summary>Works on the block. If the one before is not yet written, this returns, and the writing follows later.</summary>
    public void Work() => _writing.SetResult(WriteBlock(_fork!));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (!_before.IsCompleted && _held.Length + buffer.Length <= MostHeld)
        {
            _held.Write(buffer);
            return;
        }

        TakeTurn();
        output.Write(buffer);
    }

    private async Task WriteBlock(LineSink fork)
    {
        try
        {
            fork.Drain(Parser);
        }
        finally
        {
            fork.Flush();
            await _before.ConfigureAwait(false);
            TakeTurn();
            sink.Join(fork);
        }
    }

    private void TakeTurn()
    {
        _before.GetAwaiter().GetResult();
        output.Write(_held.GetBuffer().AsSpan(0, (int)_held.Length));
        _held.SetLength(0);
    }
}
