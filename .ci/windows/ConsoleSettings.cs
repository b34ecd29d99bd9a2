using System.Runtime.InteropServices;

/// <summary>Reads the console's settings by itself, with none of the library's code.</summary>
internal static class ConsoleSettings
{
    // Standard error stays on the console when a check redirects the output.
    private const int Input = -10, Error = -12;
    private const uint Escapes = 0x4;

    public static bool ObeysEscapes => (ModeOf(Error) & Escapes) != 0;

    public static string Describe() => $"pages {GetConsoleCP()} {GetConsoleOutputCP()}, modes {ModeOf(Input):x} {ModeOf(Error):x}";

    public static void SwitchEscapesOff() => SetConsoleMode(GetStdHandle(Error), ModeOf(Error) & ~Escapes);

    private static uint ModeOf(int stream) => GetConsoleMode(GetStdHandle(stream), out uint mode) ? mode : 0;

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32.dll")]
    private static extern bool GetConsoleMode(nint handle, out uint mode);

    [DllImport("kernel32.dll")]
    private static extern bool SetConsoleMode(nint handle, uint mode);

    [DllImport("kernel32.dll")]
    private static extern uint GetConsoleCP();

    [DllImport("kernel32.dll")]
    private static extern uint GetConsoleOutputCP();
}
