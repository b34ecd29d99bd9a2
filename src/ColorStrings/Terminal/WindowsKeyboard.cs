using System.Diagnostics;
using System.Runtime.Versioning;

namespace ColorStrings.Terminal;

/// <summary>Reads keys through <see cref="Console"/>. A Windows console echoes only while a line is read, so it needs no silencing.</summary>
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
            _beforeRaw ??= WindowsConsole.MakeInputRaw();
        }
        else if (_beforeRaw is { } before)
        {
            WindowsConsole.SetInputMode(before);
            _beforeRaw = null;
        }
    }

    // ReadKey cannot be cancelled, so it is called only for a key that is there.
    public ConsoleKeyInfo? Read(TimeSpan patience, int surelyWanted)
    {
        long started = Stopwatch.GetTimestamp();
        while (!Console.KeyAvailable)
        {
            if (Stopwatch.GetElapsedTime(started) >= patience)
                return null;
            Thread.Sleep(BetweenLooks);
        }
        return Console.ReadKey(intercept: true);
    }

    public bool TrySignal(char key, Action beforeStop) => key == '\u0003' && WindowsConsole.TryInterrupt();
}
