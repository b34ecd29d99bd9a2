using System.CommandLine;

namespace ColorStrings.Cli.Completions;

/// <summary>What a shell needs to know of an option.</summary>
/// <param name="Names">Its spellings, such as <c>--key</c> and <c>-k</c>.</param>
/// <param name="Description">One line about it.</param>
/// <param name="ValueName">What its value is called, or null for a flag.</param>
/// <param name="Choices">The words that its value can be, if they are few.</param>
internal sealed record OptionSummary(string[] Names, string Description, string? ValueName, string[] Choices);

/// <summary>What a shell needs to know of a command, taken from its definition so that no script falls out of date.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Description">One line about it.</param>
/// <param name="Options">Its options, help included.</param>
/// <param name="Choices">The words that its argument can be, if they are few.</param>
/// <param name="ReadsFiles">Whether its arguments can be files.</param>
internal sealed record CommandSummary(string Name, string Description, OptionSummary[] Options, string[] Choices, bool ReadsFiles)
{
    public static CommandSummary Of(Command command)
    {
        var inherited = command.Parents.OfType<Command>().SelectMany(parent => parent.Options).Where(option => option.Recursive);
        return new(
            command.Name,
            FirstLine(command.Description),
            [.. command.Options.Concat(inherited).Select(Summarize)],
            [.. command.Arguments.SelectMany(argument => ChoicesIn(argument.HelpName))],
            ReadsFiles: command.Arguments.Any(argument => argument.Name == "FILE"));
    }

    private static OptionSummary Summarize(Option option)
    {
        // To a shell, -? is a wildcard.
        string[] names = [option.Name, .. option.Aliases.Where(alias => alias != "-?")];
        string? valueName = option.Arity.MaximumNumberOfValues > 0 ? option.HelpName : null;
        return new(names, FirstLine(option.Description), valueName, ChoicesIn(valueName));
    }

    // Help shows a choice as its words with bars between them.
    private static string[] ChoicesIn(string? valueName) => valueName?.Contains('|') == true ? valueName.Split('|') : [];

    private static string FirstLine(string? description) => (description ?? "").Split('\n')[0].TrimEnd('.');
}
