namespace ColorStrings.Terminal;

/// <summary>What a terminal does with the keys that are typed at it.</summary>
internal enum InputMode
{
    /// <summary>As it was found.</summary>
    Untouched,

    /// <summary>It shows none, and keeps them for whoever reads next.</summary>
    Silent,

    /// <summary>It also keeps them as they were typed, for a prompt's next read. Otherwise it would cut a long line short.</summary>
    BetweenReads,

    /// <summary>It hands each over at once, Ctrl+C and Ctrl+Z too.</summary>
    Raw,
}

/// <summary>The input side of the process's terminal.</summary>
internal interface IKeyboard
{
    /// <summary>Whether standard input is a terminal, so that keys can be read.</summary>
    bool IsPresent { get; }

    /// <summary>Whether the shell has not taken the terminal back.</summary>
    bool IsInForeground => true;

    /// <summary>Whether something else in the process, such as <see cref="Console.ReadKey()"/>, has made the terminal raw.</summary>
    bool IsShared => false;

    /// <summary>Sets the mode, or sets it again if something else has changed it.</summary>
    void SetMode(InputMode mode);

    /// <summary>The next character, as a key; or a key that the system has decoded; or null if none comes in time.</summary>
    /// <param name="patience">How long to wait.</param>
    /// <param name="surelyWanted">How many bytes may be taken from the system. Any more might belong to the next reader.</param>
    /// <exception cref="EndOfStreamException">The terminal has gone.</exception>
    ConsoleKeyInfo? Read(TimeSpan patience, int surelyWanted);

    /// <summary>Sends the signal that a key stands for when the terminal is not raw, or returns false if it stands for none.</summary>
    /// <param name="key">The key's character.</param>
    /// <param name="beforeStop">Called first, if the signal will stop the job.</param>
    bool TrySignal(char key, Action beforeStop);
}
