using System.Runtime.InteropServices;

namespace ColorStrings.Cli.IO;

/// <summary>Writing failed. It is no <see cref="IOException"/>, so that it is never taken for a fault of the input file.</summary>
internal sealed class OutputException(string message, bool isClosedPipe = false) : Exception(message)
{
    public bool IsClosedPipe => isClosedPipe;
}

/// <summary>
/// Unbuffered standard output or error, by system call. .NET's own streams hide a closed pipe, so <c>| head</c> would never end us, and
/// switch a terminal's keypad mode. A <see cref="FileStream"/> keeps its own offset, so it would overwrite a file shared with a script.
/// </summary>
internal sealed partial class StandardStream(int descriptor) : Stream
{
    public const int Input = 0, Output = 1, Error = 2;

    private const int Interrupted = 4, BrokenPipe = 32;
    private const int WindowsBrokenPipe = 109, WindowsNoData = 232;

    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    private readonly bool _wasClosed = WasClosed(descriptor);

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <summary>
    /// Whether a standard descriptor was closed when we started. The runtime then opens a file of its own in its place, marked to close
    /// on exec, which an inherited one cannot be.
    /// </summary>
    public static bool WasClosed(int descriptor)
    {
        const int GetFlags = 1, CloseOnExec = 1;
        return !OperatingSystem.IsWindows() && (fcntl(descriptor, GetFlags) & CloseOnExec) != 0;
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (_wasClosed && !buffer.IsEmpty)
            throw new OutputException("it is closed");
        while (!buffer.IsEmpty)
            buffer = buffer[(OperatingSystem.IsWindows() ? WriteOnWindows(buffer) : WriteOnUnix(buffer))..];
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private int WriteOnUnix(ReadOnlySpan<byte> bytes)
    {
        int written = (int)write(descriptor, bytes, bytes.Length);
        if (written >= 0)
            return written;

        int error = Marshal.GetLastPInvokeError();
        if (error != Interrupted && error != WouldBlock)
            throw new OutputException(Marshal.GetPInvokeErrorMessage(error), error == BrokenPipe);
        Thread.Sleep(1);
        return 0;
    }

    private int WriteOnWindows(ReadOnlySpan<byte> bytes)
    {
        const int InputHandle = -10;
        if (WriteFile(GetStdHandle(InputHandle - descriptor), bytes, bytes.Length, out int written, 0))
            return written;
        int error = Marshal.GetLastPInvokeError();
        throw new OutputException(Marshal.GetPInvokeErrorMessage(error), error is WindowsBrokenPipe or WindowsNoData);
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial nint write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc")]
    private static partial int fcntl(int descriptor, int command);

    [LibraryImport("kernel32.dll")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32.dll", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteFile(nint handle, ReadOnlySpan<byte> bytes, int count, out int written, nint overlapped);
}
