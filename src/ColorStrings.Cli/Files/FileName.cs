using System.Text;

namespace ColorStrings.Cli.Files;

/// <summary>A file named on the command line: the text to show, and the bytes that Unix knows it by.</summary>
internal sealed record FileName(string Text, byte[] Bytes)
{
    private const string RawCommandLine = "/proc/self/cmdline";

    /// <summary>A name need not be UTF-8, but .NET turns such bytes of an argument into U+FFFD. Linux still has the originals.</summary>
    public static FileName[] Recover(string[] names)
    {
        var files = Array.ConvertAll(names, name => new FileName(name, Encoding.UTF8.GetBytes(name)));
        bool lostBytes = Array.Exists(names, name => name.Contains('\uFFFD'));
        if (!lostBytes || !File.Exists(RawCommandLine))
            return files;

        // Different names can decode alike, so they are paired in order. Pairing starts at the end, where the files are, and where the
        // two lists agree however the runtime was launched.
        var decoded = Environment.GetCommandLineArgs().Reverse();
        var raw = ReadRawArguments().AsEnumerable().Reverse();
        int next = files.Length - 1;
        foreach (var (text, bytes) in decoded.Zip(raw))
        {
            if (next >= 0 && text == names[next])
            {
                files[next] = new(text, bytes);
                next--;
            }
        }
        return files;
    }

    private static List<byte[]> ReadRawArguments()
    {
        // Each argument ends with a zero byte.
        ReadOnlySpan<byte> all = File.ReadAllBytes(RawCommandLine);
        var arguments = new List<byte[]>();
        foreach (var range in all[..^1].Split((byte)0))
            arguments.Add(all[range].ToArray());
        return arguments;
    }
}
