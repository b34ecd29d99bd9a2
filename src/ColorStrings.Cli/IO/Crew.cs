using ColorStrings.Streaming;

namespace ColorStrings.Cli.IO;

/// <summary>
/// Works on blocks of one input's lines side by side, each with a fork of the sink. Their output is written in the order of the input,
/// and ends where the first fault would have ended it on one thread.
/// </summary>
internal sealed class Crew(LineSink sink, ColorLineOptions options, Stream output, int size)
{
    // Handing over a block costs as much as working on a few kilobytes.
    private const int LeastBytes = 32 * 1024;

    private readonly Queue<Worker> _busy = [];
    private readonly Stack<Worker> _idle = [];
    private Task _latest = Task.CompletedTask;

    /// <summary>Starts work on the lines that a parser has ready, or returns false if the sink itself must take them.</summary>
    public bool TryStart(ColorLineParser parser)
    {
        if (size == 1 || !sink.CanFork)
            return false;
        if (_busy.Count == size)
            JoinOldest();
        if (_idle.Count == 0)
            _idle.Push(new(sink, options, output));
        if (!parser.TryHandOver(_idle.Peek().Parser, LeastBytes))
            return false;

        var worker = _idle.Pop();
        _latest = worker.Start(after: _latest);
        _busy.Enqueue(worker);
        return true;
    }

    /// <summary>Waits until all that was started has been written, and throws the first fault, if there was one.</summary>
    public void Finish()
    {
        while (_busy.Count > 0)
            JoinOldest();
    }

    // After a fault, the later workers write nothing, so they need not be waited for.
    private void JoinOldest()
    {
        var worker = _busy.Dequeue();
        try
        {
            worker.Work.GetAwaiter().GetResult();
        }
        finally
        {
            sink.Join(worker.Fork);
        }
        _idle.Push(worker);
    }

    /// <summary>One fork, and the stream that it writes to, which holds its output until the block before has been written.</summary>
    private sealed class Worker(LineSink sink, ColorLineOptions options, Stream output) : WriteOnlyStream
    {
        // A block can grow a thousandfold, as when every line is padded, so past this a worker waits for its turn.
        private const int MostHeld = 1 << 20;

        private readonly MemoryStream _held = new();
        private LineSink? _fork;
        private Task _before = Task.CompletedTask;

        public ColorLineParser Parser { get; } = new(options);

        public Task Work { get; private set; } = Task.CompletedTask;

        public LineSink Fork => _fork!;

        public Task Start(Task after)
        {
            _fork ??= sink.Fork(this);
            _before = after;
            Work = Task.Run(Run);
            return Work;
        }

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

        private void Run()
        {
            try
            {
                Fork.Drain(Parser);
            }
            finally
            {
                Fork.Flush();
                TakeTurn();
            }
        }

        private void TakeTurn()
        {
            _before.GetAwaiter().GetResult();
            output.Write(_held.GetBuffer(), 0, (int)_held.Length);
            _held.SetLength(0);
        }
    }
}
