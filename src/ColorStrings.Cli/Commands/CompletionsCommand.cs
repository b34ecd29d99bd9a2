using System.CommandLine;
using ColorStrings.Cli.Completions;
using ColorStrings.Cli.Files;

namespace ColorStrings.Cli.Commands;

/// <summary>Prints a script that teaches a shell the tool's commands and options.</summary>
internal static class CompletionsCommand
{
    private delegate string ScriptWriter(CommandSummary tool, CommandSummary[] commands);

    public static ToolCommand Create(Func<Command> makeRoot)
    {
        var shell = Values.Argument("SHELL", "The shell to write for", WriterFor);
        shell.HelpName = "bash|zsh|fish|powershell";
        return new("completions", "Print a completion script for a shell.", "zsh > _colorstrings", [shell], Run, readsFiles: false);

        int Run(Invocation run)
        {
            var write = run.Get(shell);
            var root = makeRoot();
            var output = run.Host.CreateTextOutput();
            output.Write(write(CommandSummary.Of(root), [.. root.Subcommands.Select(CommandSummary.Of)]));
            output.Flush();
            return ExitStatus.Done;
        }
    }

    private static ScriptWriter WriterFor(string shell) => shell switch
    {
        "bash" => BashScript.Write,
        "zsh" => ZshScript.Write,
        "fish" => FishScript.Write,
        "powershell" => PowerShellScript.Write,
        _ => throw new FormatException($"'{shell}' is not one of bash, zsh, fish, powershell"),
    };
}
