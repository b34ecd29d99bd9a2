using System.Runtime.InteropServices;

namespace ColorStrings.Cli.Files;

/// <summary>Puts off the first Ctrl+C or SIGTERM, so that the rows which flattening holds can be printed before the run ends.</summary>
internal sealed class Interruption : IDisposable
{
    // As a shell reports a command that such a signal ended.
    private const int Interrupted = 128 + 2, Terminated = 128 + 15;

    private readonly PosixSignalRegistration[] _signals;
    private volatile int _status;

    public Interruption() => _signals = [Catch(PosixSignal.SIGINT, Interrupted), Catch(PosixSignal.SIGTERM, Terminated)];

    /// <summary>The exit status to end with, once a signal has come.</summary>
    public int? Status => _status == 0 ? null : _status;

    public void Dispose() => Array.ForEach(_signals, signal => signal.Dispose());

    private PosixSignalRegistration Catch(PosixSignal signal, int status) => PosixSignalRegistration.Create(signal, context =>
    {
        context.Cancel = _status == 0;
        _status = status;
    });
}
