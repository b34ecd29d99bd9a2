using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace ColorStrings.Cli.Commands;

/// <summary>
/// Options and arguments that are read as the command line is parsed, so that a bad one is named before any input is read.
/// </summary>
internal static class Values
{
    public static Option<T> Option<T>(string name, string valueName, string description, Func<string, T> read) =>
        new(name) { HelpName = valueName, Description = description, Arity = ArgumentArity.ExactlyOne, CustomParser = Parser(name, read) };

    public static Argument<T> Argument<T>(string name, string description, Func<string, T> read) =>
        new(name) { Description = description, Arity = ArgumentArity.ExactlyOne, CustomParser = Parser(name, read) };

    // Left to itself, a flag would take a following "true" or "false" as its value.
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<T> Choice<T>(string name, string description, params (string Word, T Value)[] choices) =>
        Option(name, string.Join('|', choices.Select(choice => choice.Word)), description, word =>
            Array.FindIndex(choices, choice => choice.Word == word) is >= 0 and var found
                ? choices[found].Value
                : throw new FormatException($"'{word}' is not one of {string.Join(", ", choices.Select(choice => choice.Word))}"));

    public static Option<T> Required<T>(this Option<T> option)
    {
        option.Required = true;
        return option;
    }

    public static Option<T> Alias<T>(this Option<T> option, string alias)
    {
        option.Aliases.Add(alias);
        return option;
    }

    /// <summary>A position or length. A huge one is as good as the largest, since it is clamped to the line.</summary>
    public static int Count(string text) => text.Length > 0 && text.All(char.IsAsciiDigit)
        ? int.TryParse(text, CultureInfo.InvariantCulture, out int count) ? count : int.MaxValue
        : throw new FormatException($"'{text}' is negative or not a whole number");

    public static int Columns(string text) =>
        Count(text) is var count && count <= Limits.Columns
            ? count
            : throw new FormatException($"{text} is over the limit of a million columns");

    public static int Between(string text, int least, int most) =>
        Count(text) is var count && count >= least && count <= most
            ? count
            : throw new FormatException($"{text} is not from {least} to {most}");

    public static Argument<int> Position(string name = "POSITION") => Argument(name, "Runes from the start of the line", Count);

    public static Argument<StyleChange> Codes() => Argument("CODES", "SGR codes, such as 1;31", Sgr.Parse);

    public static Argument<ColorString> Text(string description) => Argument("TEXT", description, ColorString.Parse);

    private static Func<ArgumentResult, T?> Parser<T>(string name, Func<string, T> read) => result =>
    {
        try
        {
            return read(result.Tokens[^1].Value);
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            result.AddError($"{name}: {IO.Errors.Describe(error)}");
            return default;
        }
    };
}
