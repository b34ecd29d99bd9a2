using ColorStrings.Terminal;
using StatusPrompt;

var terminal = TerminalOutput.DetectOutput(args);
if (terminal.Size is null || Console.IsInputRedirected)
{
    Console.Error.WriteLine("This example needs a terminal.");
    return 2;
}

Console.TreatControlCAsInput = true;
var editor = new LineEditor();
using var screen = new Screen(terminal);
while (true)
{
    screen.Draw(editor);

    // Polling, rather than waiting for a key, lets the clock tick and a resize show.
    if (!Console.KeyAvailable)
    {
        Thread.Sleep(30);
        continue;
    }

    var key = Console.ReadKey(intercept: true);
    if (key is { Modifiers: ConsoleModifiers.Control, Key: ConsoleKey.C or ConsoleKey.D })
        return 0;
    editor.Press(key);
}
