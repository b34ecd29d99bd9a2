using System.Diagnostics;
using System.Runtime.Versioning;

namespace ColorStrings.Terminal;

/// <summary>Reads keys through <see cref="Console"/>. That echoes only while a line is read, so it needs no silencing.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WindowsKeyboard : IKeyboard
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(5);

    private uint? _beforeRaw;

    public bool IsPresent { get; } = !Console.IsInputRedirected;

    public void SetMode(InputMode mode)
    {
        if (mode == InputMode.Raw)
        {
            // A child process shares the console and may have changed its mode, so it is set each time.
            uint? found = WindowsConsole.MakeInputRaw();
            _beforeRaw ??= found;
        }
        else if (_beforeRaw is { } before)
        {
            WindowsConsole.SetMode(WindowsConsole.InputHandle, before);
            _beforeRaw = null;
        }
    }

    public ConsoleKeyInfo? Read(TimeSpan patience, int surelyWanted)
    {
        try
        {
            // ReadKey cannot be cancelled, so it is called only for a key that is there.
            return WaitForKey(patience) ? Console.ReadKey(intercept: true) : null;
        }
        catch (Exception error) when (error is InvalidOperationException or IOException)
        {
            throw new EndOfStreamException("The console has gone.", error);
        }
    }

    public bool TrySignal(char key, Action beforeStop) => key == '\u0003' && WindowsConsole.TryInterrupt();

    private static bool WaitForKey(TimeSpan patience)
    {
        long started = Stopwatch.GetTimestamp();
        while (!Console.KeyAvailable)
        {
            if (Stopwatch.GetElapsedTime(started) >= patience)
                return false;
            Thread.Sleep(BetweenLooks);
        }
        return true;
    }
}
