using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace ColorStrings.Terminal;

/// <summary>The calls for using a terminal and for job control, on Linux and macOS.</summary>
[UnsupportedOSPlatform("windows")]
internal static partial class Unix
{
    public const int StandardInput = 0, StandardOutput = 1, StandardError = 2;
    public const int InterruptSignal = 2, QuitSignal = 3;

    private const int Interrupted = 4, ClosedPipe = 32;

    // The words of a signal's action. The first is its handler, and all zeros are the default.
    private const int LargestAction = 32;

    public static readonly int StopSignal = OperatingSystem.IsLinux() ? 20 : 18;

    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Whether this process may use a terminal. One that does not control it has no foreground to be out of.</summary>
    public static bool IsInForeground(int descriptor) => tcgetpgrp(descriptor) is var group && (group <= 0 || group == getpgrp());

    /// <summary>Whether the process was started so that Ctrl+Z does nothing, as a command substitution is.</summary>
    public static bool IgnoresStop()
    {
        const int Ignore = 1;
        Span<nint> action = stackalloc nint[LargestAction];
        return sigaction(StopSignal, [], action) == 0 && action[0] == Ignore;
    }

    /// <summary>Signals the whole job, as the terminal does for a key.</summary>
    public static void SignalForeground(int signal)
    {
        int group = tcgetpgrp(StandardInput);
        _ = kill(group > 0 ? -group : Environment.ProcessId, signal);
    }

    /// <summary>Stops this process as Ctrl+Z does by default: until a shell continues it, and not at all if there is none to.</summary>
    public static void Stop()
    {
        Span<nint> handled = stackalloc nint[LargestAction];
        _ = sigaction(StopSignal, new nint[LargestAction], handled);
        _ = raise(StopSignal);
        _ = sigaction(StopSignal, handled, []);
    }

    /// <summary>Reads some bytes of standard input, or returns 0 if none come in time.</summary>
    /// <exception cref="EndOfStreamException">The terminal has gone.</exception>
    public static int ReadInput(Span<byte> buffer, TimeSpan patience)
    {
        // This is not poll, which on macOS refuses /dev/tty. The set has a bit for each descriptor, and the time is seconds and millionths.
        Span<nint> timeout = [(nint)patience.TotalSeconds, patience.Milliseconds * 1000];
        if (select(StandardInput + 1, [1L << StandardInput], [], 0, timeout) <= 0)
            return 0;

        int count = (int)read(StandardInput, buffer, (nuint)buffer.Length);
        if (count > 0)
            return count;
        int error = Marshal.GetLastPInvokeError();
        return count < 0 && (error == Interrupted || error == WouldBlock) ? 0 : throw new EndOfStreamException();
    }

    /// <summary>Writes all the bytes. As with the console's own streams, a pipe that has closed is no fault.</summary>
    /// <exception cref="IOException">Writing failed.</exception>
    public static void Write(int descriptor, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            int count = (int)write(descriptor, bytes, (nuint)bytes.Length);
            int error = count < 0 ? Marshal.GetLastPInvokeError() : 0;
            if (error == ClosedPipe)
                return;
            if (error == WouldBlock)
                _ = select(descriptor + 1, [], [1L << descriptor], 0, timeout: []);
            else if (error is not (0 or Interrupted))
                throw new IOException(Marshal.GetPInvokeErrorMessage(error));
            bytes = bytes[Math.Max(count, 0)..];
        }
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial nint write(int descriptor, ReadOnlySpan<byte> bytes, nuint length);

    [LibraryImport("libc")]
    private static partial int select(int count, Span<long> readable, Span<long> writable, nint failed, Span<nint> timeout);

    [LibraryImport("libc", SetLastError = true)]
    private static partial nint read(int descriptor, Span<byte> buffer, nuint length);

    [LibraryImport("libc")]
    private static partial int tcgetpgrp(int descriptor);

    [LibraryImport("libc")]
    private static partial int getpgrp();

    [LibraryImport("libc")]
    private static partial int kill(int process, int signal);

    [LibraryImport("libc")]
    private static partial int raise(int signal);

    [LibraryImport("libc")]
    private static partial int sigaction(int signal, ReadOnlySpan<nint> action, Span<nint> before);
}
