namespace ColorStrings.Terminal;

/// <summary>Reads whole lines of standard input, for a prompt that cannot be shown.</summary>
internal static class ConsoleLines
{
    // The console cannot stop a read, so one that was cancelled is handed on, and its line is not lost.
    private static Task<string?>? s_unfinished;

    public static async Task<string?> ReadAsync(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var reading = Interlocked.Exchange(ref s_unfinished, null) ?? Task.Run(Console.ReadLine, CancellationToken.None);
        try
        {
            return await reading.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            s_unfinished = reading;
            throw;
        }
    }
}
