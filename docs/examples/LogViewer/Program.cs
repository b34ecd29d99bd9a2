// Runs a command, and shows its output in a log view over a status line. Esc quits.
//   dotnet run --project docs/examples/LogViewer -- git log --color --stat
using System.ComponentModel;
using System.Diagnostics;
using ColorStrings;
using ColorStrings.TerminalGui;
using Terminal.Gui.App;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

if (args.Length == 0)
{
    Console.Error.WriteLine("Usage: LogViewer COMMAND [ARGUMENT...]");
    return 2;
}

using var process = new Process
{
    StartInfo = new(args[0], args[1..]) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true },
};
try
{
    process.Start();
}
catch (Win32Exception error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
process.StandardInput.Close();

using var app = Application.Create().Init();
using var window = new Window { Title = "Log" };
var log = new ColorLogView { Height = Dim.Fill(1), Palette = Palette.Dark };
var status = new ColorLabel { Y = Pos.AnchorEnd(), Width = Dim.Fill(), TruncateAt = TruncateAt.Middle, Palette = Palette.Dark };
window.Add(log, status);

_ = log.ReadAsync(process.StandardOutput.BaseStream);
_ = log.ReadAsync(process.StandardError.BaseStream);
app.AddTimeout(TimeSpan.FromMilliseconds(200), () =>
{
    status.Value = ColorMarkup.Parse($"{State(process)} [bold]{string.Join(' ', args)}[/] [cyan]{log.LineCount:N0} lines[/]");
    return true;
});

app.Run(window);
process.Kill(entireProcessTree: true);
return 0;

static ColorString State(Process process) => process switch
{
    { HasExited: false } => ColorMarkup.Parse("[black on yellow] running [/]"),
    { ExitCode: 0 } => ColorMarkup.Parse("[black on green] done [/]"),
    _ => ColorMarkup.Parse($"[black on red] failed: {process.ExitCode} [/]"),
};
