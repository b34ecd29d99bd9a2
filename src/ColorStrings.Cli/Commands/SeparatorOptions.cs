using System.CommandLine;
using ColorStrings.Cli.Patterns;

namespace ColorStrings.Cli.Commands;

/// <summary>The options that say what parts a line's fields.</summary>
internal sealed class SeparatorOptions
{
    private readonly Option<FieldSeparator> _delimiter =
        Values.Option("--delimiter", "TEXT", "Split at this visible text", ReadDelimiter).Alias("-d");

    private readonly Option<FieldSeparator> _pattern = Values.Option("--pattern", "REGEX", "Split at each match", ReadPattern);
    private readonly Option<bool> _blanks = Values.Flag("--blanks", "Split at runs of spaces and tabs, as awk does");

    public Option[] Options => [_delimiter, _pattern, _blanks];

    /// <summary>Null if none is given.</summary>
    public FieldSeparator? Read(Invocation run)
    {
        FieldSeparator?[] choices = [run.Get(_delimiter), run.Get(_pattern), run.Get(_blanks) ? FieldSeparator.Blanks : null];
        var given = Array.FindAll(choices, choice => choice is not null);
        if (given.Length > 1)
            throw new FormatException("give only one of --delimiter, --pattern and --blanks");
        return given.FirstOrDefault();
    }

    private static FieldSeparator ReadDelimiter(string text) => FieldSeparator.FromText(Values.Delimiter(text));

    private static FieldSeparator ReadPattern(string text) =>
        FieldSeparator.FromPattern(new PatternStyle().Compile(Values.Delimiter(text)));
}
