using System.Diagnostics;

namespace ColorStrings.Benchmarks.Peers;

/// <summary>The native tool beside other programs: whole processes, on 100 MB, writing into a pipe.</summary>
internal sealed class ToolRaces(Race race, string tool) : IDisposable
{
    private const string Tool = "\"$0\"";
    private const int LargeLength = 100 * Inputs.Megabyte;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Run()
    {
        string large = Save("large", Inputs.LogOf(LargeLength));
        string small = Save("small", Inputs.Log);
        string plain = Save("plain", AnsiText.Strip(Inputs.Log));

        Job("strip", "ansi2txt", small, string.Equals);
        Job("strip --flatten", $"{Tool} strip", small, (ours, theirs) => Looks.SameInk(ours, theirs));

        // A peer that is blind to colour is timed on the coloured bytes, but gives the right answer only on plain ones.
        foreach (string threads in (string[])["", " --threads 1"])
        {
            Job("split -d : -f 2" + threads, "cut -d : -f 2", plain, SameText);
            Job("grep 'warning|error'" + threads, "grep -E 'warning|error'", plain, SameText);
            Job("replace -F spare unused" + threads, "sed s/spare/unused/g", plain, SameText);
            Job("wrap -w 60" + threads, "fold -s -w 60", plain, (ours, theirs) => Looks.SameInk(AnsiText.Strip(ours), theirs));
            Job("convert --to html" + threads, "ansi2html", small, Looks.SameInkInHtml);
            Job("sort" + threads, "sort -s", plain, SameText);
        }

        void Job(string arguments, string peer, string peerSample, Func<string, string, bool> agree)
        {
            string ours = $"{Tool} {arguments}";
            race.Run(
                Cell(arguments),
                Cell(peer),
                () => agree(Shell(ours, small), Shell(peer, peerSample)),
                () => Time(ours, large),
                () => Time(peer, large));
        }
    }

    /// <param name="xtermPackage">The folder of <c>@xterm/headless</c>.</param>
    public void RunAgainstXterm(string xtermPackage)
    {
        string ours = $"{Tool} strip --flatten --screen 100x24";
        string peer = $"node '{Path.Combine(AppContext.BaseDirectory, "Peers", "xterm-peer.js")}' '{Path.GetFullPath(xtermPackage)}'";
        string log = Save("redrawing", Inputs.RedrawingLogOf(20 * Inputs.Megabyte));
        race.Run(
            "`strip --flatten`: 20 MB that redraws",
            "`@xterm/headless`",
            () => Shell(ours, log).TrimEnd() == Shell(peer, log).TrimEnd(),
            () => Time(ours, log),
            () => Time(peer, log));
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private static bool SameText(string ours, string theirs) => AnsiText.Strip(ours) == theirs;

    private static string Cell(string command)
    {
        string shown = command.Replace(Tool, "colorstrings", StringComparison.Ordinal);
        return $"`{shown.Replace("|", "\\|", StringComparison.Ordinal)}`";
    }

    private string Save(string name, string content)
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllText(path, content);
        return path;
    }

    // Into a pipe, because GNU grep stops at the first match when it sees that its output is /dev/null.
    private double Time(string command, string input) => Race.Time(() => Shell($"{command} | cat > /dev/null", input));

    private string Shell(string command, string input)
    {
        var start = new ProcessStartInfo("bash", ["-o", "pipefail", "-c", $"exec < \"$1\"; {command}", tool, input]);
        start.RedirectStandardOutput = true;
        start.Environment["LC_ALL"] = "C.UTF-8";

        using var shell = Process.Start(start)!;
        string output = shell.StandardOutput.ReadToEnd();
        shell.WaitForExit();
        return shell.ExitCode == 0 ? output : throw new InvalidOperationException($"'{command}' failed.");
    }
}
