using System.CommandLine;
using ColorStrings.Cli.Patterns;

namespace ColorStrings.Cli.Commands;

/// <summary>The argument and options of the commands that take a pattern.</summary>
internal sealed class PatternOptions
{
    private readonly Option<bool> _literal = Values.Flag("--fixed-strings", "Take PATTERN literally").Alias("-F");
    private readonly Option<bool> _ignoreCase = Values.Flag("--ignore-case", "Ignore case").Alias("-i");
    private readonly SearchBudget _budget = new();

    public Argument<string> Pattern { get; } =
        new("PATTERN") { Description = "A .NET regular expression; POSIX classes such as [[:alpha:]] work too" };

    public Symbol[] Symbols => [Pattern, _literal, _ignoreCase];

    public PatternStyle Style(Invocation run) => new(IsLiteral: run.Get(_literal), IgnoresCase: run.Get(_ignoreCase));

    public LinePattern Compile(Invocation run) => new(run.Get(Pattern), Style(run), _budget);

    /// <summary>The text to find, if -F asks for just that and no regex is needed.</summary>
    public string? ExactText(Invocation run)
    {
        string text = run.Get(Pattern);
        bool isWholeRunes = text.Length > 0 && !char.IsLowSurrogate(text[0]) && !char.IsHighSurrogate(text[^1]);
        return isWholeRunes && Style(run) is { IsLiteral: true, IgnoresCase: false } ? text : null;
    }
}
