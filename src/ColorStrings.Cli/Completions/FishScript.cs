namespace ColorStrings.Cli.Completions;

/// <summary>The completion script for fish.</summary>
internal static class FishScript
{
    public static string Write(CommandSummary tool, CommandSummary[] commands)
    {
        const string First = "complete -c colorstrings -n __fish_use_subcommand";
        string[] rules =
        [
            .. tool.Options.Select(option => $"{First} {RuleOf(option)}"),
            .. commands.Select(command => $"{First} -f -a {command.Name} -d {Quote(command.Description)}"),
            .. commands.SelectMany(RulesOf),
        ];
        return $"""
            # Load with: colorstrings completions fish | source
            # Only the second word is the command: in `colorstrings grep sort`, sort is a pattern.
            function __colorstrings_command_is
                set -l words (commandline -opc)
                test "$words[2]" = $argv[1]
            end

            complete -c colorstrings -e
            {string.Join('\n', rules)}

            """;
    }

    private static IEnumerable<string> RulesOf(CommandSummary command)
    {
        string start = $"complete -c colorstrings -n '__colorstrings_command_is {command.Name}'";
        if (!command.ReadsFiles)
            yield return $"{start} -f -a {Quote(string.Join(' ', command.Choices))}";
        foreach (var option in command.Options)
            yield return $"{start} {RuleOf(option)}";
    }

    private static string RuleOf(OptionSummary option)
    {
        var names = option.Names.Select(name => name.StartsWith("--", StringComparison.Ordinal) ? $"-l {name[2..]}" : $"-s {name[1..]}");
        string value = option.ValueName is null ? "" : $" -x -a {Quote(string.Join(' ', option.Choices))}";
        return $"{string.Join(' ', names)}{value} -d {Quote(option.Description)}";
    }

    private static string Quote(string text) => $"'{text.Replace(@"\", @"\\").Replace("'", @"\'")}'";
}
