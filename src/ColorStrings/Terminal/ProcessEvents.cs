using System.Runtime.InteropServices;

namespace ColorStrings.Terminal;

/// <summary>Tells a live display of a resize, of job control, and of each way to end without running the <c>finally</c> blocks.</summary>
internal sealed class ProcessEvents : IDisposable
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(10);

    private readonly LiveDisplay _display;
    private readonly IKeyboard? _keyboard;
    private readonly List<PosixSignalRegistration> _signals = [];
    private volatile PosixSignalContext? _undecided;

    public ProcessEvents(LiveDisplay display, IKeyboard? keyboard)
    {
        _display = display;
        _keyboard = keyboard;
        AppDomain.CurrentDomain.UnhandledException += OnExit;
        AppDomain.CurrentDomain.ProcessExit += OnExit;
        foreach (var signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM, PosixSignal.SIGHUP])
            Listen(signal, OnDeadlySignal);
        if (OperatingSystem.IsWindows())
            return;

        Listen(PosixSignal.SIGWINCH, _ => display.Refresh());
        Listen(PosixSignal.SIGTSTP, OnStopSignal);
        Listen(PosixSignal.SIGCONT, OnContinue);
    }

    public void Dispose()
    {
        _undecided = null;
        AppDomain.CurrentDomain.UnhandledException -= OnExit;
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
        _signals.ForEach(signal => signal.Dispose());
    }

    private void Listen(PosixSignal signal, Action<PosixSignalContext> handler) =>
        _signals.Add(PosixSignalRegistration.Create(signal, context => LiveDisplay.IgnoringLostOutput(() => handler(context))));

    private void OnExit(object? sender, EventArgs details) => LiveDisplay.IgnoringLostOutput(_display.Dispose);

    // The program's own handler may run after this one. Until it is seen to keep the process alive, the process may die at any moment.
    private void OnDeadlySignal(PosixSignalContext context)
    {
        if (context.Cancel)
            return;
        _undecided = context;
        _display.PrepareToDie();
        _ = Task.Run(() => WaitForReprieveAsync(context));
    }

    private async Task WaitForReprieveAsync(PosixSignalContext context)
    {
        while (_undecided == context && !context.Cancel)
            await Task.Delay(BetweenLooks).ConfigureAwait(false);
        if (_undecided == context)
            _display.Survive();
    }

    // Left alone, .NET would then put back the settings that it last knew of. Those are wanted only if it has made them itself.
    private void OnContinue(PosixSignalContext context)
    {
        context.Cancel |= _keyboard is not { IsShared: true };
        _display.Continue();
    }

    // Once this signal has a handler, .NET no longer stops the process for it.
    private void OnStopSignal(PosixSignalContext context)
    {
        if (!context.Cancel && !OperatingSystem.IsWindows())
        {
            context.Cancel = true;
            LiveDisplay.IgnoringLostOutput(_display.PrepareToStop);
            Unix.Stop();
        }
        _display.Continue();
    }
}
