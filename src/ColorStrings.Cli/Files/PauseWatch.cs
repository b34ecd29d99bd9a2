namespace ColorStrings.Cli.Files;

/// <summary>Tells when the rows that flattening holds should be printed, so that a live log stays live.</summary>
internal sealed class PauseWatch(Input input, TimeProvider clock)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    // A log that trickles in never pauses for long enough, so its short waits are added up.
    private static readonly TimeSpan LongestDelay = TimeSpan.FromSeconds(2);

    private TimeSpan _waited;

    /// <summary>Waits a little for more input, and says whether it is time to print.</summary>
    public bool HasPaused()
    {
        if (input.WaitForBytes(TimeSpan.Zero))
            return false;

        long started = clock.GetTimestamp();
        bool isQuiet = !input.WaitForBytes(Pause);
        _waited += clock.GetElapsedTime(started);
        if (!isQuiet && _waited < LongestDelay)
            return false;

        _waited = TimeSpan.Zero;
        return true;
    }
}
