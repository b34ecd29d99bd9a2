namespace ColorStrings.Screen;

/// <summary>Keeps replaying linear: a few characters can ask for a million cells, so such work is counted against the input read.</summary>
internal sealed class WorkBudget
{
    private const int Allowance = 16 << 20;
    private const int PerCharacter = 100;

    // Shifting or blanking what exists is a bulk copy, and far cheaper than making something that must be written out.
    private const int TouchesPerUnit = 16;

    private long _characters;
    private long _spent;
    private long _spentBeforeLine;
    private bool _isLifted;

    /// <summary>All that has been read and made, which bounds what the screen can have grown by.</summary>
    public long Total => _characters + _spent;

    public void Earn(int characters) => _characters += characters;

    public void StartLine() => _spentBeforeLine = _spent;

    /// <summary>Stops counting, so that the text so far can be read even after a refusal.</summary>
    public void Lift() => _isLifted = true;

    /// <summary>Counts cells or rows that are about to be made.</summary>
    public void Create(long count)
    {
        if (_isLifted)
            return;

        _spent += count;
        if (_spent > Allowance + PerCharacter * _characters)
            throw new ScreenLimitException("Moves, inserts and repeats pass the limit of 16 Mi cells plus 100 a character");

        // What one line makes is all held at once, however much the lines before it have earned.
        if (_spent - _spentBeforeLine > Limits.LineLength)
            throw new ScreenLimitException("Moves, inserts and repeats pass the limit of 64 Mi cells a line");
    }

    /// <summary>Counts cells or rows that are about to be shifted or blanked.</summary>
    public void Touch(long count) => Create(count / TouchesPerUnit);
}

/// <summary>The input passes a limit. Whoever feeds the screen knows the line, and adds it to the message.</summary>
internal sealed class ScreenLimitException(string problem) : Exception(problem)
{
    public static ScreenLimitException LongLine() => new("A line is longer than the limit of 64 Mi characters");
}
