using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;

namespace ColorStrings.Benchmarks.Peers;

/// <summary>Runs us beside each peer on the same inputs, after checking that the outputs agree.</summary>
internal static partial class PeerRaces
{
    // As in bun-peer.js.
    private const int TruncateWidth = 60, WrapWidth = 40, CharactersInBatch = 100_000;

    private static readonly (string Name, string[] Lines)[] Texts =
        [("status line", [Inputs.StatusLine]), ("log lines", Inputs.Log.Split('\n')), ("1 MB plain", [Inputs.PlainOf(Inputs.Megabyte)])];

    [GeneratedRegex("<head>.*</head>|<[^>]*>", RegexOptions.Singleline)]
    private static partial Regex Tags { get; }

    public static void Run(string bun, string tool, string filter)
    {
        Console.WriteLine("| job | peer | ours | theirs | we are faster by |\n| --- | --- | --- | --- | --- |");
        var race = new Race(filter);
        AgainstBun(race, bun);
        AgainstDotNet(race);
        AgainstTools(race, tool);
    }

    private static void AgainstBun(Race race, string executable)
    {
        using var bun = new BunPeer(executable);
        Job("strip", AnsiText.Strip, (ours, theirs) => ours == theirs);
        Job("width", text => AnsiText.Width(text), (ours, theirs) => ours == theirs);
        Job("truncate", text => AnsiText.Truncate(text, TruncateWidth), (ours, theirs) => AnsiText.Strip(ours) == AnsiText.Strip(theirs));

        // Bun neither breaks after hyphens nor keeps indentation, so the lines differ.
        Job("wrap", text => AnsiText.Wrap(text, WrapWidth), (ours, theirs) => Ink(ours) == Ink(theirs)
            && AnsiText.Width(ours) <= WrapWidth);

        void Job<T>(string job, Func<string, T> run, Func<string, string, bool> agree)
        {
            foreach (var (name, lines) in Texts)
            {
                race.Run(
                    $"{job}: {name}",
                    "Bun",
                    () => lines.Zip(bun.Ask(job, lines, 0).Results).All(pair => agree($"{run(pair.First)}", pair.Second)),
                    () => TimeEach(lines, run),
                    () => bun.Ask(job, lines, Race.RoundMilliseconds).Nanoseconds / lines.Length);
            }
        }
    }

    private static void AgainstDotNet(Race race)
    {
        foreach (var (name, lines) in Texts)
        {
            race.Run($"strip: {name}", "Regex", () => lines.All(line => AnsiText.Strip(line) == Usual.Strip(line)),
                () => TimeEach(lines, AnsiText.Strip), () => TimeEach(lines, Usual.Strip));
        }

        string[] megabyte = [Inputs.LogOf(Inputs.Megabyte)];
        race.Run("parse: 1 MB log", "Regex, which only strips", () => ColorString.Parse(megabyte[0]).Text == Usual.Strip(megabyte[0]),
            () => TimeEach(megabyte, ColorString.Parse), () => TimeEach(megabyte, Usual.Strip));

        using var usual = new Usual();
        race.Run(
            "markup",
            "Spectre.Console",
            () => AnsiText.Strip(usual.RenderMarkup()) == AnsiText.Strip(ColorMarkup.Render(Usual.Markup)),
            () => TimeEach([Usual.Markup], markup => ColorMarkup.Render(markup)),
            () => TimeEach([Usual.Markup], _ => usual.RenderMarkup()));

        var (log, word) = (ColorString.Parse(Inputs.LogOf(3 * Inputs.Megabyte)), ColorString.Parse("\e[1mnew\e[22m"));
        var document = log.Substring(0, 1_000_000);
        var (raw, random) = (document.Join(), new Random(1));
        race.Run(
            "an edit at random in a million runes",
            "string.Insert",
            () => document.Clone().AppendAt(word, 0).Text == AnsiText.Strip(raw.Insert(0, word.Join())),
            () => Race.Time(
                () => document.AppendAt(word, random.Next(document.Length)).Remove(random.Next(document.Length), word.Length)) / 2,
            () => Race.Time(() => Race.Kept = raw.Insert(random.Next(raw.Length), "\e[1mnew\e[22m")));
    }

    private static void AgainstTools(Race race, string tool)
    {
        string small = Path.GetTempFileName(), large = Path.GetTempFileName();
        try
        {
            File.WriteAllText(small, Inputs.Log);
            File.WriteAllText(large, Inputs.LogOf(100 * Inputs.Megabyte));
            Job("strip", "ansi2txt", output => output);
            Job("convert --to html", "ansi2html", html => Ink(WebUtility.HtmlDecode(Tags.Replace(html, ""))));
            Job("split -d : -f 2", "ansi2txt | cut -d : -f 2", AnsiText.Strip);
        }
        finally
        {
            File.Delete(small);
            File.Delete(large);
        }

        void Job(string arguments, string peer, Func<string, string> comparable)
        {
            string ours = $"\"$0\" {arguments}";
            race.Run(
                $"`{arguments}` on 100 MB",
                $"`{peer.Replace("|", "\\|", StringComparison.Ordinal)}`",
                () => comparable(Shell(ours, small)) == comparable(Shell(peer, small)),
                () => Race.Time(() => Shell($"{ours} > /dev/null", large)),
                () => Race.Time(() => Shell($"{peer} > /dev/null", large)));
        }

        string Shell(string command, string input)
        {
            using var shell = Process.Start(
                new ProcessStartInfo("sh", ["-c", $"exec < \"$1\"; {command}", tool, input]) { RedirectStandardOutput = true })!;
            string output = shell.StandardOutput.ReadToEnd();
            shell.WaitForExit();
            return shell.ExitCode == 0 ? output : throw new InvalidOperationException($"'{command}' failed.");
        }
    }

    private static string Ink(string raw) => string.Concat(AnsiText.Strip(raw).Where(c => !char.IsWhiteSpace(c)));

    private static double TimeEach<T>(string[] inputs, Func<string, T> run)
    {
        var kept = new T[1];
        void Pass()
        {
            T result = default!;
            foreach (string input in inputs)
                result = run(input);
            kept[0] = result;
        }
        return Race.Time(Pass, batch: 1 + CharactersInBatch / inputs.Sum(input => input.Length)) / inputs.Length;
    }
}
