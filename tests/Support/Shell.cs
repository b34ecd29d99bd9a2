using System.Diagnostics;
using System.Text;

namespace ColorStrings.Tests;

internal static class Shell
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    public static void Require(string program)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), $"This test runs {program} as on Unix, and this is Windows.");
        string[] folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        Assert.SkipUnless(folders.Any(folder => File.Exists(Path.Combine(folder, program))), $"{program} is not on the PATH.");
    }

    public static Process Start(string program, params string[] arguments)
    {
        Require(program);
        return Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["TERM"] = "xterm", ["TMUX"] = null },
        })!;
    }

    public static string Run(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
            process.Kill(entireProcessTree: true);
        return output.Result;
    }
}
