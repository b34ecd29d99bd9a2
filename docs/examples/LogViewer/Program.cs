// Runs a command, and shows its output in a log view over a status line. / searches, w wraps, and Esc quits.
//   dotnet run --project docs/examples/LogViewer -- git log --color --stat
using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using ColorStrings;
using ColorStrings.TerminalGui;
using Terminal.Gui.App;
using Terminal.Gui.Input;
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
var query = new TextField { Y = Pos.AnchorEnd(), Width = Dim.Fill(), Visible = false };
window.Add(log, status, query);

string hint = "/ to search";
log.KeyDown += (_, key) =>
{
    if (key == '/' || key == Key.F.WithCtrl)
        ShowQuery(true);
    else if (key == Key.W)
        log.WordWrap = !log.WordWrap;
    else
        return;
    key.Handled = true;
};
query.KeyDown += (_, key) =>
{
    if (key == Key.Enter)
        Search(query.Text);
    else if (key != Key.Esc)
        return;
    ShowQuery(false);
    key.Handled = true;
};

_ = log.ReadAsync(process.StandardOutput.BaseStream);
_ = log.ReadAsync(process.StandardError.BaseStream);
app.AddTimeout(TimeSpan.FromMilliseconds(200), () =>
{
    status.Value = ColorMarkup.Parse($"{State(process)} [bold]{string.Join(' ', args)}[/] [cyan]{log.LineCount:N0} lines[/] {hint}");
    return true;
});

app.Run(window);
process.Kill(entireProcessTree: true);
return 0;

void ShowQuery(bool isShown)
{
    query.Text = "";
    query.Visible = isShown;
    status.Visible = !isShown;
    View focused = isShown ? query : log;
    focused.SetFocus();
}

void Search(string text)
{
    log.SearchPattern = text == "" ? null : new Regex(Regex.Escape(text), RegexOptions.IgnoreCase);
    if (log.FindNext())
        hint = "n next, N previous";
    else
        hint = text == "" ? "/ to search" : "not found";
}

static ColorString State(Process process) => process switch
{
    { HasExited: false } => ColorMarkup.Parse("[black on yellow] running [/]"),
    { ExitCode: 0 } => ColorMarkup.Parse("[black on green] done [/]"),
    _ => ColorMarkup.Parse($"[black on red] failed: {process.ExitCode} [/]"),
};
