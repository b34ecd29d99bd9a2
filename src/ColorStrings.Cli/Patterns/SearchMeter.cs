namespace ColorStrings.Cli.Patterns;

/// <summary>Charges one thread's searches to the run's budget.</summary>
internal sealed class SearchMeter(SearchBudget budget)
{
    // Each thread first has regexes to build, and code to compile.
    private static readonly TimeSpan WarmUp = TimeSpan.FromMilliseconds(100);

    private TimeSpan _credit = WarmUp;
    private long _characters;
    private long _lastTick;

    /// <summary>Starts the clock, for some more text.</summary>
    public void Begin(int characters)
    {
        _characters += characters;
        _lastTick = Environment.TickCount64;
    }

    /// <summary>Pays for the time since the last call. The clock is coarse and cheap, so this can follow every search.</summary>
    /// <exception cref="FormatException">The budget is spent.</exception>
    public void Pay()
    {
        long tick = Environment.TickCount64;
        if (tick == _lastTick)
            return;

        budget.Spend(TimeSpan.FromMilliseconds(tick - _lastTick) - _credit, _characters);
        _credit = TimeSpan.Zero;
        _characters = 0;
        _lastTick = tick;
    }
}
