using System.CommandLine;
using ColorStrings.Cli.IO;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>A command with an example in its help, and the options that every command has.</summary>
internal sealed class ToolCommand(string name, string summary, string example, Symbol[] symbols, Func<Invocation, int> run)
{
    public bool ReadsFiles { get; init; } = true;

    /// <summary>A command that rewrites each line. <paramref name="prepare"/> reads the arguments once, before any input.</summary>
    public static ToolCommand Filter(string name, string summary, string example, Symbol[] symbols, Func<Invocation, LineFilter> prepare) =>
        new(name, summary, example, symbols, invocation => invocation.Filter(prepare(invocation)));

    /// <summary>A filter that turns each line into one other.</summary>
    public static ToolCommand Mapping(
        string name, string summary, string example, Symbol[] symbols, Func<Invocation, Func<ColorLine, ColorString>> prepare) =>
        Filter(name, summary, example, symbols, invocation =>
        {
            var map = prepare(invocation);
            return (in line, output) => output.Write(map(line));
        });

    public Command BoundTo(Host host)
    {
        var common = new CommonOptions();
        var command = new Command(name, $"{summary}\nExample: colorstrings {name} {example}");
        foreach (var symbol in (Symbol[])[.. symbols, common.Color, common.Encoding, common.Flatten, common.Strict])
        {
            if (symbol is Option option)
                command.Add(option);
            else
                command.Add((Argument)symbol);
        }
        if (ReadsFiles)
            command.Add(common.Files);
        command.SetAction(parsed => run(new(parsed, host, common)));
        return command;
    }
}
