using System.Text;
using ColorStrings.Terminal;

namespace ColorStrings.Cli.Files;

internal static class ExitStatus
{
    public const int Done = 0, NothingFound = 1, Error = 2;
}

/// <summary>The streams and terminal that the tool runs with. Tests supply their own.</summary>
internal sealed record Host(Input? Input, Stream Output, Stream Error)
{
    public Func<ColorLevel> DetectLevel { get; init; } = () => ColorLevel.None;

    public Func<int?> DetectColumns { get; init; } = () => null;

    /// <summary>The file that the output is redirected to, if it is one.</summary>
    public RegularFile? OutputFile { get; init; }

    public Func<Interruption?> CatchSignals { get; init; } = () => null;

    public bool ShowsProgress { get; init; }

    /// <summary>Whether the shell leaves <c>*</c> and <c>?</c> in the names of files to us.</summary>
    public bool ExpandsWildcards { get; init; }

    /// <summary>The most bytes of packed lines that a command may hold.</summary>
    public int HoldLimit { get; init; } = 1 << 30;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public static Host OfProcess()
    {
        // Most runs never need to know the terminal, but on Windows detecting it also readies the console for escapes.
        var terminal = new Lazy<TerminalOutput>(() => TerminalOutput.DetectOutput());
        if (OperatingSystem.IsWindows())
            _ = terminal.Value;

        Posix.WidenPipe(Posix.StandardInput);
        Posix.WidenPipe(Posix.StandardOutput);
        Input? input = OperatingSystem.IsWindows() ? StreamInput.OpenStandard() : UnixInput.OpenStandard();
        using var outputHandle = StandardStream.HandleOf(Posix.StandardOutput);
        return new(input, OpenOutput(isError: false), OpenOutput(isError: true))
        {
            OutputFile = RegularFile.Of(outputHandle),
            DetectLevel = () => terminal.Value.Level,
            DetectColumns = () => terminal.Value.Size?.Columns,
            CatchSignals = () => new(),
            ShowsProgress = Console.IsOutputRedirected && !Console.IsErrorRedirected,
            ExpandsWildcards = OperatingSystem.IsWindows(),
        };
    }

    public static TextWriter CreateText(Stream output) => new Utf8Writer(output);

    public TextWriter CreateTextOutput() => CreateText(Output);

    public int Fail(string message)
    {
        Warn(message);
        return ExitStatus.Error;
    }

    public void Warn(string message) => WriteError($"colorstrings: {Errors.OneLine(message)}\n");

    public void WriteError(string text)
    {
        try
        {
            Error.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (OutputException)
        {
            // There is nowhere left to say so; the exit status still tells.
        }
    }

    private static Stream OpenOutput(bool isError)
    {
        if (OperatingSystem.IsWindows() && !(isError ? Console.IsErrorRedirected : Console.IsOutputRedirected))
            return new ConsoleOutput(isError);
        return new StandardStream(isError ? Posix.StandardError : Posix.StandardOutput);
    }
}
