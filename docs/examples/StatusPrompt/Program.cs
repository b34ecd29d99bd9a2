using System.Text.RegularExpressions;
using ColorStrings;
using ColorStrings.Terminal;

string[] commands = ["deploy", "describe", "restart", "status"];
var keywords = new Regex($@"\b({string.Join('|', commands)})\b");

var terminal = TerminalOutput.DetectOutput(args);
using var live = new LiveArea(terminal);
var prompt = new LinePrompt(live)
{
    Prompt = ColorMarkup.Parse("[blue]shop[/] [green]❯[/] "),
    RightPrompt = ColorMarkup.Parse("[dim]Tab completes, Ctrl+D ends[/]"),
    Highlight = text => text.Highlight(keywords, "bold magenta"),
    Complete = (_, word) => commands.Where(command => command.StartsWith(word, StringComparison.Ordinal)),
};

// The server's side: any thread may log, and change the status row.
var statusBar = new StatusBar { Style = TextStyle.Parse("inverse") };
int requests = 0;
await using var server = new Timer(_ => Serve(Interlocked.Increment(ref requests)), state: null, dueTime: 0, period: 500);

while (await prompt.ReadLineAsync() is { } line)
    live.WriteLine($"you typed {line}");

void Serve(int number)
{
    live.WriteLine(ColorMarkup.Parse($"[green]200[/] GET /orders/{number}"));
    var served = new StatusSegment(ColorMarkup.Parse($" served {number}"), Alignment.Left);
    live.Update(statusBar.Layout(terminal.Size?.Columns ?? 80, [served]));
}
