using System.CommandLine;
using System.Text.RegularExpressions;
using ColorStrings.Cli.Commands;
using ColorStrings.Cli.IO;

namespace ColorStrings.Cli;

/// <summary>Parses the command line, runs the command, and turns whatever goes wrong into one line and an exit status.</summary>
internal static class Tool
{
    public static int Run(string[] arguments, Host host)
    {
        try
        {
            // A pattern or a delimiter may well start with @, which would otherwise name a file of arguments.
            var parsed = Root(host).Parse(TextOptions.Protect(arguments), new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors is [var first, ..])
            {
                string problem = arguments is [var unknown, ..] ? $"'{unknown}' is not a command" : "no command is given";
                return host.Fail(parsed.CommandResult.Command is RootCommand ? $"{problem}; see 'colorstrings --help'" : first.Message);
            }

            var help = host.CreateTextOutput();
            int status = parsed.Invoke(new() { EnableDefaultExceptionHandler = false, Output = help });
            help.Flush();
            return status;
        }
        catch (OutputException error)
        {
            return error.IsClosedPipe ? ExitStatus.Done : host.Fail($"cannot write the output: {error.Message}");
        }
        catch (Exception error) when (error is FormatException or ArgumentException or RegexMatchTimeoutException or OutOfMemoryException)
        {
            return host.Fail(Errors.Describe(error));
        }
    }

    private static RootCommand Root(Host host)
    {
        var root = new RootCommand("Edit, split, wrap, search and convert coloured text. Positions count runes from 0.")
        {
            HelpName = "colorstrings",
        };
        root.Directives.Clear();

        // These would swallow a pattern such as /h.
        foreach (string alias in (string[])["/h", "/?"])
            root.Options[0].Aliases.Remove(alias);
        ToolCommand[] commands =
        [
            .. EditCommands.All(), .. CleanCommands.All(), InspectCommand.Create(), .. LayoutCommands.All(), .. SearchCommands.All(),
            .. RenderCommands.All(), ConvertCommand.Create(),
        ];
        foreach (var command in commands)
            root.Add(command.BoundTo(host));
        return root;
    }
}
