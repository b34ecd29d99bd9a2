using System.CommandLine;
using ColorStrings.Cli.Arguments;
using ColorStrings.Cli.Files;
using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>A command with an example in its help, and the options that every command has.</summary>
internal sealed class ToolCommand : Command
{
    private readonly CommonOptions _common = new();
    private readonly Func<Invocation, int> _run;

    public ToolCommand(string name, string summary, string example, Symbol[] symbols, Func<Invocation, int> run, bool readsFiles = true)
        : base(name, $"{summary}\nExample: colorstrings {name} {example}")
    {
        _run = run;
        Symbol[] all = [.. symbols, .. _common.Options];
        foreach (var symbol in all)
        {
            if (symbol is Option option)
                Add(option);
            else
                Add((Argument)symbol);
        }
        if (readsFiles)
            Add(_common.Files);
    }

    /// <summary>A command that rewrites each line. <paramref name="prepare"/> reads the arguments, once for each thread.</summary>
    public static ToolCommand Filter(string name, string summary, string example, Symbol[] symbols, Func<Invocation, LineFilter> prepare) =>
        new(name, summary, example, symbols, invocation => invocation.Filter(() => prepare(invocation)));

    /// <summary>A filter that turns each line into one other.</summary>
    public static ToolCommand Mapping(
        string name, string summary, string example, Symbol[] symbols, Func<Invocation, Func<ColorLine, ColorString>> prepare) =>
        Filter(name, summary, example, symbols, invocation =>
        {
            var map = prepare(invocation);
            return (in line, output) => output.Write(map(line));
        });

    public int Run(CommandLine commandLine, Host host) => _run(new(commandLine, host, _common));
}
