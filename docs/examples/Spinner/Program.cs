using System.ComponentModel;
using System.Diagnostics;
using ColorStrings;
using ColorStrings.Terminal;

if (args.Length == 0)
{
    Console.Error.WriteLine("Usage: Spinner COMMAND [ARGUMENT...]");
    return 2;
}

using var child = new Process();
child.StartInfo = new(args[0], args[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
try
{
    child.Start();
}
catch (Win32Exception error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

var terminal = TerminalOutput.DetectOutput();
using var live = new LiveArea(terminal);
var finished = Task.WhenAll(Relay(child.StandardOutput), Relay(child.StandardError), child.WaitForExitAsync());

const string Frames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
string command = string.Join(' ', args);
var clock = Stopwatch.StartNew();
for (int frame = 0; !finished.IsCompleted; frame++)
{
    Show(ColorMarkup.Parse($"[cyan]{Frames[frame % Frames.Length]}[/]"));
    await Task.WhenAny(finished, Task.Delay(80));
}

await finished;
Show(ColorMarkup.Parse(child.ExitCode == 0 ? "[green]✓[/]" : "[red]✗[/]"));
return child.ExitCode;

void Show(ColorString symbol)
{
    int width = terminal.Size?.Columns ?? 80;
    var status = ColorMarkup.Parse($"{symbol} [yellow]{clock.Elapsed.TotalSeconds:F1} s[/] [bold]{command}[/]");
    var folder = ColorMarkup.Parse($"[dim]  in {Environment.CurrentDirectory}[/]");
    live.Update(status.Truncate(width), folder.Truncate(width, TruncateAt.Middle));
}

async Task Relay(StreamReader source)
{
    using var writer = live.CreateWriter();
    char[] chunk = new char[4096];
    while (await source.ReadAsync(chunk) is > 0 and var count)
        writer.Write(chunk, 0, count);
}
