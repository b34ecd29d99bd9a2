using System.Collections;

namespace ColorStrings.Terminal;

/// <summary>What this process's standard output or error can show. Force a level by <c>with { Level = … }</c>. Immutable.</summary>
public sealed record TerminalOutput
{
    private readonly bool _isError;

    private TerminalOutput(bool isError, IReadOnlyList<string>? arguments)
    {
        _isError = isError;
        IsTerminal = !(isError ? Console.IsErrorRedirected : Console.IsOutputRedirected);

        // A console that will not take escapes is as good as a file.
        bool readsEscapes = IsTerminal && (!OperatingSystem.IsWindows() || WindowsConsole.TryEnableEscapes(isError));
        MovesCursor = readsEscapes && Environment.GetEnvironmentVariable("TERM") != "dumb";
        Level = new TerminalEnvironment
        {
            Variables = Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
                .ToDictionary(entry => (string)entry.Key, entry => $"{entry.Value}"),
            Arguments = arguments ?? [],
            IsRedirected = !readsEscapes,
            WindowsBuild = OperatingSystem.IsWindows() ? Environment.OSVersion.Version.Build : null,
        }.DetectLevel();
    }

    /// <summary>How much colour to write.</summary>
    public ColorLevel Level { get; init => field = Argument.Defined(value); }

    /// <summary>Whether the stream goes to a terminal rather than a file or pipe.</summary>
    public bool IsTerminal { get; }

    /// <summary>The terminal's size now, or null if there is none.</summary>
    public TerminalSize? Size
    {
        get
        {
            if (OperatingSystem.IsLinux() && LinuxTerminal.IsSupported)
                return LinuxTerminal.SizeOf(_isError);
            try
            {
                return IsTerminal && Console.WindowWidth is > 0 and var columns ? new(columns, Console.WindowHeight) : null;
            }
            catch (IOException)
            {
                return null;
            }
        }
    }

    /// <summary>The start of a painter chain at this level.</summary>
    public Painter Painter => Painter.Plain.WithLevel(Level);

    internal bool MovesCursor { get; }

    /// <summary>Looks at standard output. On Windows this switches on virtual terminal processing.</summary>
    /// <param name="arguments">The program's arguments, if flags such as <c>--no-color</c> are to count.</param>
    public static TerminalOutput DetectOutput(IReadOnlyList<string>? arguments = null) => new(isError: false, arguments);

    /// <summary>Looks at standard error. On Windows this switches on virtual terminal processing.</summary>
    /// <inheritdoc cref="DetectOutput" path="/param"/>
    public static TerminalOutput DetectError(IReadOnlyList<string>? arguments = null) => new(isError: true, arguments);

    /// <summary>A styled writer to the stream, at this level.</summary>
    public StyledWriter CreateWriter() => new(_isError ? Console.Error : Console.Out, Level);

    /// <summary>The stream itself, which <see cref="Console.SetOut"/> does not redirect.</summary>
    internal Stream OpenStream() => _isError ? Console.OpenStandardError() : Console.OpenStandardOutput();
}
