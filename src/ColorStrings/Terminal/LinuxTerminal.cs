using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace ColorStrings.Terminal;

/// <summary>Asks the kernel for a terminal's size, since asking <see cref="Console"/> also switches the terminal's keypad mode.</summary>
[SupportedOSPlatform("linux")]
internal static partial class LinuxTerminal
{
    private const nuint GetWindowSize = 0x5413;

    /// <summary>Whether the request has its usual number.</summary>
    public static bool IsSupported => RuntimeInformation.ProcessArchitecture != Architecture.Ppc64le;

    public static TerminalSize? SizeOf(bool isError)
    {
        Span<ushort> rowsColumnsAndPixels = stackalloc ushort[4];
        int descriptor = isError ? Unix.StandardError : Unix.StandardOutput;
        return ioctl(descriptor, GetWindowSize, rowsColumnsAndPixels) == 0 && rowsColumnsAndPixels[1] > 0
            ? new(rowsColumnsAndPixels[1], rowsColumnsAndPixels[0])
            : null;
    }

    [LibraryImport("libc")]
    private static partial int ioctl(int descriptor, nuint request, Span<ushort> result);
}
