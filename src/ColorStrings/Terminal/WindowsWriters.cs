using System.Runtime.Versioning;
using System.Text;

namespace ColorStrings.Terminal;

/// <summary>On a Windows console, <see cref="Console.Out"/> and <see cref="Console.Error"/> lose whatever the code page lacks.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsWriters
{
    private static readonly Lock Switching = new();

    /// <summary>A writer to the console that loses nothing, or the one that the program gave to <see cref="Console.SetOut"/>.</summary>
    public static TextWriter ForUnicode(bool isError)
    {
        lock (Switching)
        {
            var usual = Console.OutputEncoding;
            if (usual.CodePage == Encoding.UTF8.CodePage || usual.CodePage == Encoding.Unicode.CodePage)
                return isError ? Console.Error : Console.Out;

            // Only Console knows whether its writers were replaced. Asked for UTF-16, it remakes those that were not, and leaves the code
            // page alone. The encoding is put back at once, or the other stream would write UTF-16 even to a file.
            string outputEnding = Console.Out.NewLine;
            string errorEnding = Console.Error.NewLine;
            Console.OutputEncoding = Encoding.Unicode;
            var writer = isError ? Console.Error : Console.Out;
            Console.OutputEncoding = usual;

            // A remade writer has forgotten a line ending that the program chose.
            KeepEnding(Console.Out, outputEnding);
            KeepEnding(Console.Error, errorEnding);
            KeepEnding(writer, isError ? errorEnding : outputEnding);
            return writer;
        }
    }

    private static void KeepEnding(TextWriter writer, string ending)
    {
        if (writer.NewLine != ending)
            writer.NewLine = ending;
    }
}
