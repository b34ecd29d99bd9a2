using System.Runtime.Versioning;
using ColorStrings.Terminal;
using Microsoft.Win32.SafeHandles;

namespace ColorStrings.Cli.Files;

/// <summary>Input through a .NET stream, which on Windows does as the system's own tools do.</summary>
internal sealed class StreamInput(Stream stream, SafeFileHandle? handle = null) : Input(handle)
{
    // A stream cannot be asked whether it has bytes, so waiting starts the next read early.
    private readonly byte[] _ahead = new byte[ChunkLength];
    private Task<int>? _readAhead;

    [SupportedOSPlatform("windows")]
    public static StreamInput OpenStandard()
    {
        var standard = Console.IsInputRedirected ? Console.OpenStandardInput() : new WindowsConsoleStream(WindowsConsole.InputHandle);
        return new(standard, StandardStream.HandleOf(Posix.StandardInput));
    }

    public static StreamInput Open(string path)
    {
        const int InvalidName = unchecked((int)0x8007007B);
        if (Directory.Exists(path))
            throw new IOException("is a directory");
        try
        {
            var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return new(file, file.SafeFileHandle);
        }
        catch (Exception error) when (error is ArgumentException or IOException { HResult: InvalidName })
        {
            // No file can have such a name: it is blank, or holds a character such as * or |.
            throw new FileNotFoundException();
        }
    }

    public override int Read(Span<byte> buffer)
    {
        if (_readAhead is not { } started)
            return stream.Read(buffer);

        _readAhead = null;
        int count = started.GetAwaiter().GetResult();
        _ahead.AsSpan(0, count).CopyTo(buffer);
        return count;
    }

    public override bool WaitForBytes(TimeSpan timeout)
    {
        if (stream.CanSeek)
            return true;
        _readAhead ??= Task.Run(() => stream.Read(_ahead));
        return Task.WaitAny([_readAhead], timeout) >= 0;
    }

    public override void Dispose()
    {
        stream.Dispose();
        base.Dispose();
    }
}
