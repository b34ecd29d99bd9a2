using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace ColorStrings.Terminal;

/// <summary>
/// Asks the kernel for a terminal's size. Asking <see cref="Console"/> would also switch the terminal's keypad mode, and cannot be told
/// which stream to measure.
/// </summary>
[SupportedOSPlatform("linux")]
[SupportedOSPlatform("macos")]
internal static partial class UnixTerminal
{
    // Linux on PowerPC numbers its requests as macOS does.
    private static readonly nuint GetWindowSize =
        OperatingSystem.IsMacOS() || RuntimeInformation.ProcessArchitecture == Architecture.Ppc64le ? 0x40087468u : 0x5413u;

    public static TerminalSize? SizeOf(bool isError)
    {
        Span<ushort> rowsColumnsAndPixels = stackalloc ushort[4];
        int descriptor = isError ? Posix.StandardError : Posix.StandardOutput;
        int result = ioctl(descriptor, GetWindowSize, rowsColumnsAndPixels, 0, 0, 0, 0, 0, rowsColumnsAndPixels);
        return result == 0 && rowsColumnsAndPixels[1] > 0 ? new(rowsColumnsAndPixels[1], rowsColumnsAndPixels[0]) : null;
    }

    // The third argument is variadic. Apple's ARM64 looks for it on the stack, which begins at the ninth argument, and all others look in
    // the third place. So it is given in both, and each system ignores the one that it does not expect.
    [LibraryImport("libc")]
    private static partial int ioctl(
        int descriptor, nuint request, Span<ushort> result, nint fourth, nint fifth, nint sixth, nint seventh, nint eighth,
        Span<ushort> resultOnStack);
}
