using Microsoft.Win32.SafeHandles;

namespace ColorStrings.Cli.IO;

/// <summary>Input through a .NET stream, which on Windows does as the system's own tools do.</summary>
internal sealed class StreamInput(Stream stream, SafeFileHandle? handle = null) : Input(handle)
{
    public static StreamInput OpenStandard() => new(Console.OpenStandardInput(), StandardStream.HandleOf(Posix.StandardInput));

    public static StreamInput Open(string path)
    {
        if (path.Length == 0)
            throw new FileNotFoundException();
        if (Directory.Exists(path))
            throw new IOException("is a directory");
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        return new(file, file.SafeFileHandle);
    }

    public override int Read(Span<byte> buffer) => stream.Read(buffer);

    public override void Dispose()
    {
        stream.Dispose();
        base.Dispose();
    }
}
