using System.CommandLine;
using System.CommandLine.Parsing;
using ColorStrings.Cli.IO;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>One run of a command: its parsed arguments, and its input and output.</summary>
internal sealed class Invocation(ParseResult parsed, Host host, CommonOptions common)
{
    public Host Host => host;

    public ColorLineOptions Reading => new()
    {
        Encoding = Get(common.Encoding),
        Flatten = Get(common.Flatten),
        Strict = Get(common.Strict),
        ReuseLines = true,
    };

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    /// <summary>An argument that the parser also fills with any option it does not know, such as grep's own <c>-v</c>.</summary>
    public string GetUnlessOption(Argument<string> argument) =>
        Get(argument) is ['-', _, ..] value && value.TrimStart('-') is [var first, ..] && char.IsAsciiLetter(first)
            && !parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash)
            ? throw new FormatException(
                $"'{value}' is not an option of {parsed.CommandResult.Command.Name}; if it is text, put -- before it")
            : Get(argument);

    /// <summary>The level asked for. Filters keep all colour unless told otherwise, since it is the user's data.</summary>
    public ColorLevel Level(bool detectByDefault = false) =>
        Get(common.Color)?.Invoke(host) ?? (detectByDefault ? host.DetectLevel() : ColorLevel.TrueColor);

    public int Read(LineSink sink, ColorLineOptions? options = null)
    {
        string[] files = parsed.GetValue(common.Files) ?? [];

        // The parser takes an option that it does not know for a file.
        if (Array.Find(files, file => file is ['-', _, ..] && !Path.Exists(file)) is { } unknown)
            return host.Fail($"'{unknown}' is not an option of {parsed.CommandResult.Command.Name}, or a file");
        return new Inputs(host, files, options ?? Reading).ReadInto(sink);
    }

    public int Filter(LineFilter filter, bool keepsLastEscapes = true)
    {
        using var writer = new ColorLineWriter(host.Output, Level());
        return Read(new FilterOutput(writer, filter, keepsLastEscapes));
    }
}
