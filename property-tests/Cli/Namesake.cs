using System.Diagnostics;
using System.Text;
using ColorStrings.Tests.Cli;

namespace ColorStrings.PropertyTests.Cli;

/// <summary>A real Unix tool, as the oracle for one of our commands.</summary>
internal sealed class Namesake
{
    private readonly string _program;

    private Namesake(string program) => _program = program;

    /// <summary>Skips the test unless the program is installed, and its version names the maker. The BSD tools differ in details.</summary>
    public static Namesake Require(string program, string maker = "GNU")
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), $"This law compares with {program} as it is on Linux, and this is another system.");
        string[] folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        bool exists = folders.Any(folder => File.Exists(Path.Combine(folder, program)));
        var namesake = new Namesake(program);
        bool isUsable = exists && namesake.Run(["--version"], "").Output.Contains(maker, StringComparison.Ordinal);
        Assert.SkipUnless(isUsable, $"{program} from {maker} is not on the PATH.");
        return namesake;
    }

    public ToolRun Run(string[] arguments, string input)
    {
        using var process = Process.Start(new ProcessStartInfo(_program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "C.UTF-8" },
        })!;

        // The inputs are far smaller than a pipe's buffer, so writing first cannot block.
        try
        {
            using var stream = process.StandardInput.BaseStream;
            stream.Write(Encoding.UTF8.GetBytes(input));
        }
        catch (IOException)
        {
            // It had its answer without reading.
        }

        string output = process.StandardOutput.ReadToEnd();
        string error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error);
    }
}
