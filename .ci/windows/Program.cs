using System.Diagnostics;
using ColorStrings;
using ColorStrings.Terminal;

// Does the one thing that its argument names. Findings are written in ASCII, so that they do not depend on the code under test.
const string Sample = "café…日本";
switch (args[0])
{
    case "settings":
        Console.WriteLine(ConsoleSettings.Describe());
        break;
    case "prepare":
        PrepareConsole();
        break;
    case "level":
        Console.WriteLine($"level {TerminalOutput.DetectOutput().Level}");
        break;
    case "writer":
        WriteSample(TerminalOutput.DetectOutput());
        Console.Error.Write("still one byte a letter");
        break;
    case "error-writer":
        WriteSample(TerminalOutput.DetectError());
        break;
    case "replaced-writer":
        WriteToReplacedOutput();
        break;
    case "live":
        WriteInLiveArea();
        break;
    case "prompt":
        await ReadAtPromptAsync();
        break;
    case "watch-tool":
        WatchTool(interrupts: false);
        break;
    case "interrupt-tool":
        WatchTool(interrupts: true);
        break;
    default:
        throw new ArgumentException($"There is no probe named {args[0]}.");
}

static string InAscii(string? text) => text is null ? "nothing" : Uri.EscapeDataString(text);

static void PrepareConsole()
{
    ConsoleSettings.SwitchEscapesOff();

    // Until something looks for a key, Wine lets Linux echo the keys, and turn Enter into a line feed.
    _ = Console.KeyAvailable;
}

static void WriteSample(TerminalOutput terminal)
{
    using var writer = terminal.CreateWriter();
    writer.WriteLine(Sample);
}

static void WriteToReplacedOutput()
{
    var captured = new StringWriter { NewLine = "" };
    Console.SetOut(captured);
    WriteSample(TerminalOutput.DetectOutput());
    Console.Error.WriteLine($"captured {InAscii(captured.ToString())}");
}

static void WriteInLiveArea()
{
    using var live = new LiveArea(TerminalOutput.DetectOutput());

    // As a child process may.
    ConsoleSettings.SwitchEscapesOff();
    live.WriteLine(Sample);
    Console.WriteLine($"escapes {ConsoleSettings.ObeysEscapes}");
}

static async Task ReadAtPromptAsync()
{
    var terminal = TerminalOutput.DetectOutput();
    string before = ConsoleSettings.Describe();
    string? line;
    using (var live = new LiveArea(terminal))
    {
        if (!terminal.IsTerminal)
            Console.Error.WriteLine("ready");
        line = await new LinePrompt(live) { Prompt = ColorString.FromText("ready") }.ReadLineAsync();
    }
    Console.Error.WriteLine();
    Console.Error.WriteLine($"read {InAscii(line)}, settings kept {before == ConsoleSettings.Describe()}");
}

// The tool waits for its input, so the console can be looked at while it runs.
static void WatchTool(bool interrupts)
{
    PrepareConsole();
    Console.CancelKeyPress += (_, press) => press.Cancel = true;
    string before = ConsoleSettings.Describe();
    using var tool = Process.Start(new ProcessStartInfo("colorstrings.exe", "normalize") { RedirectStandardInput = true })!;
    bool switchedOn = SpinWait.SpinUntil(() => ConsoleSettings.ObeysEscapes, TimeSpan.FromSeconds(30));
    if (interrupts)
        Console.WriteLine("ready");
    else
        tool.StandardInput.Close();
    tool.WaitForExit();
    Console.WriteLine($"escapes {switchedOn}, settings kept {before == ConsoleSettings.Describe()}");
}
