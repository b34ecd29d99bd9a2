using System.Runtime.InteropServices;

namespace ColorStrings.Terminal;

/// <summary>Tells of a resize, and of each way that a process can end without running its <c>finally</c> blocks.</summary>
internal sealed class ProcessEvents : IDisposable
{
    private readonly Action _onEnding;
    private readonly List<PosixSignalRegistration> _signals = [];

    public ProcessEvents(Action onEnding, Action onResize)
    {
        _onEnding = onEnding;
        AppDomain.CurrentDomain.UnhandledException += OnEnding;
        AppDomain.CurrentDomain.ProcessExit += OnEnding;
        foreach (var signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM])
            _signals.Add(PosixSignalRegistration.Create(signal, OnSignal));
        if (!OperatingSystem.IsWindows())
            _signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGWINCH, _ => onResize()));
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.UnhandledException -= OnEnding;
        AppDomain.CurrentDomain.ProcessExit -= OnEnding;
        _signals.ForEach(signal => signal.Dispose());
    }

    private void OnEnding(object? sender, EventArgs details) => _onEnding();

    private void OnSignal(PosixSignalContext context)
    {
        // Another handler has chosen to keep the process running.
        if (!context.Cancel)
            _onEnding();
    }
}
