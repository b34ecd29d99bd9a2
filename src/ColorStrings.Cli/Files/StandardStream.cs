using System.Runtime.InteropServices;
using ColorStrings.Terminal;
using Microsoft.Win32.SafeHandles;

namespace ColorStrings.Cli.Files;

/// <summary>Writing failed. It is no <see cref="IOException"/>, so that it is never taken for a fault of the input file.</summary>
internal sealed class OutputException(string message, bool isClosedPipe = false) : Exception(message)
{
    public bool IsClosedPipe => isClosedPipe;
}

/// <summary>
/// Unbuffered standard output or error, by system call. .NET's own streams hide a closed pipe, so <c>| head</c> would never end us, and
/// switch a terminal's keypad mode. A <see cref="FileStream"/> keeps its own offset, so it would overwrite a file shared with a script.
/// </summary>
internal sealed partial class StandardStream(int descriptor) : WriteOnlyStream
{
    private const int WindowsBrokenPipe = 109, WindowsNoData = 232;

    private readonly bool _wasClosed = !OperatingSystem.IsWindows() && Posix.WasClosed(descriptor);

    /// <summary>The system's handle for a standard descriptor. Disposing it closes nothing.</summary>
    public static SafeFileHandle HandleOf(int descriptor) =>
        new(OperatingSystem.IsWindows() ? WindowsHandleOf(descriptor) : descriptor, ownsHandle: false);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (_wasClosed && !buffer.IsEmpty)
            throw new OutputException("it is closed");
        while (!buffer.IsEmpty)
        {
            int written = OperatingSystem.IsWindows() ? WriteOnWindows(buffer) : WriteOnUnix(buffer);
            buffer = buffer[written..];
        }
    }

    private static nint WindowsHandleOf(int descriptor)
    {
        // Windows numbers input, output and error downwards from here.
        const int InputHandle = -10;
        return GetStdHandle(InputHandle - descriptor);
    }

    private int WriteOnUnix(ReadOnlySpan<byte> bytes)
    {
        int written = Posix.Write(descriptor, bytes);
        if (written != Posix.Failed)
            return written;
        int error = Marshal.GetLastPInvokeError();
        throw new OutputException(Marshal.GetPInvokeErrorMessage(error), error == Posix.BrokenPipe);
    }

    private int WriteOnWindows(ReadOnlySpan<byte> bytes)
    {
        if (WriteFile(WindowsHandleOf(descriptor), bytes, bytes.Length, out int written, overlapped: 0))
            return written;
        int error = Marshal.GetLastPInvokeError();
        throw new OutputException(Marshal.GetPInvokeErrorMessage(error), error is WindowsBrokenPipe or WindowsNoData);
    }

    [LibraryImport("kernel32.dll")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32.dll", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteFile(nint handle, ReadOnlySpan<byte> bytes, int count, out int written, nint overlapped);
}
