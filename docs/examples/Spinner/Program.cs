using System.ComponentModel;
using System.Diagnostics;
using ColorStrings;
using ColorStrings.Terminal;

string[][] commands = SplitAtPluses(args);
if (commands.Any(command => command.Length == 0))
{
    Console.Error.WriteLine("Usage: Spinner COMMAND [ARGUMENT...] [+ COMMAND [ARGUMENT...]]...");
    return 2;
}

const string Frames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
string[] colors = ["cyan", "magenta", "blue"];
int nameWidth = commands.Max(command => NameOf(command).Width);

using var live = new LiveArea(TerminalOutput.DetectOutput());
var clock = Stopwatch.StartNew();
var runs = commands.Select(Run).ToArray();
var finished = Task.WhenAll(runs);
for (int frame = 0; !finished.IsCompleted; frame++)
{
    Show(ColorMarkup.Parse($"[cyan]{Frames[frame % Frames.Length]}[/]"));
    await Task.WhenAny(finished, Task.Delay(80));
}

int status = (await finished).FirstOrDefault(code => code != 0);
Show(ColorMarkup.Parse(status == 0 ? "[green]✓[/]" : "[red]✗[/]"));
return status;

void Show(ColorString symbol)
{
    int ended = runs.Count(run => run.IsCompleted);
    live.Update(ColorMarkup.Parse($"{symbol} [yellow]{clock.Elapsed.TotalSeconds:F1} s[/] {ended} of {runs.Length} ended"));
}

async Task<int> Run(string[] command, int index)
{
    var prefix = NameOf(command).PadRight(nameWidth).Append(" | ").Colorize(colors[index % colors.Length], 0);
    using var child = new Process();
    child.StartInfo = new(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
    try
    {
        child.Start();
    }
    catch (Win32Exception error)
    {
        live.WriteLine($"{prefix}{error.Message}");
        return 2;
    }

    await Task.WhenAll(
        live.ReadAsync(child.StandardOutput.BaseStream, prefix),
        live.ReadAsync(child.StandardError.BaseStream, prefix),
        child.WaitForExitAsync());
    return child.ExitCode;
}

static ColorString NameOf(string[] command) => ColorString.FromText(Path.GetFileName(command[0]));

static string[][] SplitAtPluses(ReadOnlySpan<string> words)
{
    var commands = new List<string[]>();
    foreach (var range in words.Split("+"))
        commands.Add([.. words[range]]);
    return [.. commands];
}
