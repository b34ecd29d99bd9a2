using System.Text;
using System.Text.RegularExpressions;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.IO;

/// <summary>Reads the named files, or standard input, each with a parser of its own.</summary>
internal sealed class Inputs(Host host, string[] files, ColorLineOptions options)
{
    private const string StandardInput = "-";
    private const int ChunkLength = 128 * 1024;

    private readonly byte[] _chunk = new byte[ChunkLength];

    /// <summary>A file that cannot be read is reported and passed over. A fault that would recur in every file ends the run.</summary>
    public int ReadInto(LineSink sink)
    {
        int status = ExitStatus.Done;
        foreach (string file in files.DefaultIfEmpty(StandardInput))
        {
            string name = file == StandardInput ? "standard input" : file;
            try
            {
                using var opened = file == StandardInput ? null : Open(file);
                Read(opened ?? host.Input ?? throw new IOException("it is closed"), name, sink);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
            {
                sink.Flush();
                status = host.Fail($"{name}: {Errors.Describe(error)}");
            }
            catch (Exception error) when (error is FormatException or ArgumentException or RegexMatchTimeoutException or OverflowException)
            {
                sink.Flush();
                bool namesItsLine = error is AnsiFormatException or DecoderFallbackException;
                return host.Fail($"{name}: {(namesItsLine ? "" : $"line {sink.LineNumber}: ")}{Errors.Describe(error)}");
            }
        }
        return status;
    }

    private static FileStream Open(string file) =>
        file.Length == 0 ? throw new FileNotFoundException()
        : Directory.Exists(file) ? throw new IOException("is a directory")
        : new(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private void Read(Stream input, string name, LineSink sink)
    {
        using var progress = new Progress(host, name, input);
        var parser = new ColorLineParser(options with
        {
            OnInvalidBytes = line =>
            {
                progress.Clear();
                host.Warn($"{name}: line {line}: some bytes are not valid text in this encoding; {Errors.EncodingAdvice}");
            },
        });

        for (int count = -1; count != 0;)
        {
            count = input.Read(_chunk);
            if (count > 0)
                parser.Write(_chunk.AsSpan(0, count));
            else
                parser.Complete();
            sink.Drain(parser);

            // The next read may block, so a live log shows each line at once, while a file still gets one write for each large read.
            sink.Flush();
            progress.Update();
        }
    }
}
