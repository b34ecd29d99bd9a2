using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace ColorStrings.Terminal;

/// <summary>A Windows console prints escapes as text until it is asked to obey them.</summary>
[SupportedOSPlatform("windows")]
internal static partial class WindowsConsole
{
    private const int StandardOutput = -11, StandardError = -12;
    private const uint ProcessedOutput = 0x1, VirtualTerminalProcessing = 0x4;

    public static bool TryEnableEscapes(bool isError)
    {
        nint handle = GetStdHandle(isError ? StandardError : StandardOutput);
        return GetConsoleMode(handle, out uint mode) && SetConsoleMode(handle, mode | ProcessedOutput | VirtualTerminalProcessing);
    }

    [LibraryImport("kernel32.dll")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32.dll")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetConsoleMode(nint handle, out uint mode);

    [LibraryImport("kernel32.dll")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetConsoleMode(nint handle, uint mode);
}
