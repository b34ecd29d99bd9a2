using System.Runtime.InteropServices;

namespace ColorStrings.Terminal;

/// <summary>The calls that only the tool needs: opening files, and asking about descriptors.</summary>
internal static partial class Posix
{
    public const int NoSuchFile = 2;

    /// <summary>
    /// Whether a descriptor was closed when we started. The runtime may have opened a file of its own in its place, marked to close on
    /// exec, which an inherited one cannot be.
    /// </summary>
    public static bool WasClosed(int descriptor)
    {
        const int GetFlags = 1, CloseOnExec = 1;
        int flags = fcntl(descriptor, GetFlags);
        return flags == Failed || (flags & CloseOnExec) != 0;
    }

    public static int OpenToRead(ReadOnlySpan<byte> path)
    {
        // A 32-bit process has to ask for files over 2 GB.
        const int ReadOnly = 0, LargeFileOnArm = 0x20000;
        int flags = RuntimeInformation.ProcessArchitecture == Architecture.Arm ? ReadOnly | LargeFileOnArm : ReadOnly;
        byte[] terminated = [.. path, 0];
        while (true)
        {
            int descriptor = open(terminated, flags);
            if (descriptor != Failed || Marshal.GetLastPInvokeError() != Interrupted)
                return descriptor;
        }
    }

    /// <summary>
    /// Lets a Linux pipe hold 256 KiB, so that the programs at its ends wake each other less often. On anything else it does nothing.
    /// </summary>
    public static void WidenPipe(int descriptor)
    {
        const int SetPipeSize = 1031, GetPipeSize = 1032;
        const int PipeSize = 256 * 1024;
        if (OperatingSystem.IsLinux() && fcntl(descriptor, GetPipeSize) is > 0 and < PipeSize)
            _ = fcntl(descriptor, SetPipeSize, PipeSize);
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial int open(ReadOnlySpan<byte> path, int flags);

    [LibraryImport("libc")]
    private static partial int fcntl(int descriptor, int command);

    [LibraryImport("libc")]
    private static partial int fcntl(int descriptor, int command, int value);
}
