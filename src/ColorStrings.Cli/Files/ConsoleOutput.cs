using System.Runtime.Versioning;
using ColorStrings.Terminal;

namespace ColorStrings.Cli.Files;

/// <summary>Standard output or error, where that is a Windows console.</summary>
[SupportedOSPlatform("windows")]
internal sealed class ConsoleOutput(bool isError) : WriteOnlyStream
{
    private readonly WindowsConsoleStream _console = new(WindowsConsole.OutputHandle(isError));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            // Messages hold no escapes, so these are progress.
            if (isError && buffer.Contains((byte)'\e'))
                WriteProgress(buffer);
            else
                _console.Write(buffer);
        }
        catch (IOException error)
        {
            throw new OutputException(error.Message);
        }
    }

    // The next program of a pipeline may be using the console. If we kept the mode until our end, we would then switch off its escapes.
    private void WriteProgress(ReadOnlySpan<byte> progress)
    {
        using var mode = SavedConsoleMode.Of(isError: true);
        if (WindowsConsole.TryEnableEscapes(isError: true))
            _console.Write(progress);
    }
}
