using ColorStrings.Cli;
using ColorStrings.Cli.Files;

// Detecting the terminal switches on a Windows console's escapes.
using var consoleMode = OperatingSystem.IsWindows() ? SavedConsoleMode.ForWholeRun() : null;
int status = Tool.Run(args, Host.OfProcess());
Interruption.RaiseAgain(status);
return status;
