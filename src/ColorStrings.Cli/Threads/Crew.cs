using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Threads;

/// <summary>
/// Works on blocks of one input's lines side by side. Each thread in turn reads a block for itself, so none does nothing but read.
/// Their output is written in the order of the input, and ends where the first fault would have ended it on one thread.
/// </summary>
internal sealed class Crew(LineSink sink, ColorLineOptions options, Stream output, int threads)
{
    // Handing over a block costs as much as working on a few kilobytes.
    private const int LeastBytes = 32 * 1024;

    private readonly GatheredOutput _output = new(output);
    private readonly Lock _reading = new();
    private readonly List<Task> _helpers = [];

    // Oldest first. There is one more worker than threads, so that a thread need not wait while its last block waits to be written.
    private readonly Queue<Worker> _workers = [];
    private Task _latestBlock = Task.CompletedTask;
    private bool _isStopping;

    /// <summary>
    /// Works on this thread and others, until reading would have to wait or the next lines must go to the sink itself. All that it took
    /// has then been written.
    /// </summary>
    public void WorkWhileThereAreBlocks(Feed feed)
    {
        if (threads == 1 || !sink.CanFork)
            return;

        _isStopping = false;
        _helpers.Clear();
        try
        {
            WorkOn(feed, TakeBlock(feed, readsFirst: false));
        }
        finally
        {
            Finish();
        }
    }

    // Helpers block, so on the thread pool they could starve the very write that they wait for.
    private Task StartHelper(Feed feed) => Task.Factory.StartNew(
        () => WorkOn(feed, TakeBlock(feed, readsFirst: true)),
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    private void WorkOn(Feed feed, Worker? first)
    {
        for (var worker = first; worker is not null; worker = TakeBlock(feed, readsFirst: true))
            worker.Work();
    }

    /// <summary>A worker that has the next block, or null if the crew is stopping.</summary>
    private Worker? TakeBlock(Feed feed, bool readsFirst)
    {
        lock (_reading)
        {
            if (_isStopping)
                return null;

            // Whatever goes wrong below stops the others too.
            _isStopping = true;
            var worker = NextWorker();
            bool hasRead = !readsFirst || feed.TryReadWithoutWaiting();
            if (!hasRead || !feed.Parser.TryHandOver(worker.Parser, LeastBytes))
                return null;

            _isStopping = false;
            _latestBlock = worker.Queue(after: _latestBlock);

            // One for each block, so that a trickle of input starts few.
            if (_helpers.Count + 1 < threads)
                _helpers.Add(StartHelper(feed));
            return worker;
        }
    }

    /// <summary>A worker with nothing left to write. If its last block failed, this throws that fault.</summary>
    private Worker NextWorker()
    {
        bool reuses = _workers.TryPeek(out var oldest) && (oldest.Written.IsCompleted || _workers.Count > threads);
        var worker = reuses ? _workers.Dequeue() : new(sink, options, _output);
        worker.Written.GetAwaiter().GetResult();
        _workers.Enqueue(worker);
        return worker;
    }

    /// <summary>Waits for the helpers and the last block, and throws the first fault, if there was one.</summary>
    private void Finish()
    {
        var helpers = Task.WhenAll(_helpers);
        Task.WaitAny(helpers);
        Task.WaitAny(_latestBlock);

        // If this fails, it was the first fault: what it holds comes before any other.
        _output.Send();
        _latestBlock.GetAwaiter().GetResult();
        helpers.GetAwaiter().GetResult();
    }
}
