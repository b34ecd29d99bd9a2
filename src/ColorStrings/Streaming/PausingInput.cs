using System.Diagnostics;

namespace ColorStrings.Streaming;

/// <summary>Reads chunks from a live input, and tells when it has gone quiet.</summary>
internal sealed class PausingInput<T>(
    Func<Memory<T>, CancellationToken, ValueTask<int>> read, TimeSpan? pauseAfter, CancellationToken cancellationToken) : IDisposable
{
    // A log that trickles in never pauses for long enough, so its short waits are added up.
    private const int PausesInLongestDelay = 10;

    private readonly CancellationTokenSource _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);

    // The read that was under way at the last pause.
    private Task<int>? _unfinished;
    private TimeSpan _waited;

    /// <summary>The length of the next chunk, 0 at the end, or null for a pause. After a pause, pass the same chunk again.</summary>
    public async ValueTask<int?> ReadUnlessQuietAsync(Memory<T> chunk)
    {
        if (pauseAfter is not { } pause)
            return await read(chunk, cancellationToken).ConfigureAwait(false);

        if (_unfinished is { } earlier)
        {
            _unfinished = null;
            return await earlier.WaitAsync(cancellationToken).ConfigureAwait(false);
        }

        // Some readers, such as the console's, block in their asynchronous calls.
        var reading = Task.Run(() => read(chunk, _stop.Token).AsTask(), cancellationToken);
        long started = Stopwatch.GetTimestamp();
        await ((Task)reading).WaitAsync(pause, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancellationToken.ThrowIfCancellationRequested();
        _waited += Stopwatch.GetElapsedTime(started);
        if (reading.IsCompleted && _waited < PausesInLongestDelay * pause)
            return await reading.ConfigureAwait(false);

        _waited = TimeSpan.Zero;
        _unfinished = reading;
        return null;
    }

    /// <summary>Stops a read that is still under way, so that it takes nothing from the input's next reader.</summary>
    public void Dispose()
    {
        _stop.Cancel();
        _stop.Dispose();
    }
}
