using System.CommandLine;
using System.Text.RegularExpressions;
using ColorStrings.Cli.Patterns;
using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>The commands that edit the matches of a pattern.</summary>
internal static class SearchCommands
{
    public static ToolCommand[] All() => [Replace(), Highlight(), Redact()];

    // Most lines have no match, and this is far cheaper than getting ready to edit them.
    private static bool MayMatch(in ColorLine line, Regex regex, LiteralWords? words) =>
        words?.AreIn(line.Value.AsSpan()) ?? regex.IsMatch(line.Value.AsSpan());

    private static ToolCommand Replace()
    {
        const string Summary =
            "Replace every match in the visible text.\nIt does not look in links, titles or other escapes; to hide a secret, use redact.";
        var pattern = new PatternOptions();
        var text = Values.Text("The replacement; it may hold escapes and, without -F, $1 or ${name}");
        Symbol[] symbols = [.. pattern.Symbols, text];
        return ToolCommand.Mapping("replace", Summary, "'([0-9]+)ms' '$1 ms' build.log", symbols, run =>
        {
            var regex = pattern.Compile(run);
            var words = pattern.NeededWords(run);
            var replacement = run.Get(text).Clone();
            if (pattern.ExactText(run) is { } exact)
                return line => MayMatch(line, regex, words) ? line.Value.Replace(exact, replacement) : line.Value;

            if (pattern.Style(run).IsLiteral)
                replacement.Replace("$", "$$");
            return line => MayMatch(line, regex, words) ? line.Value.Replace(regex, replacement) : line.Value;
        });
    }

    private static ToolCommand Highlight()
    {
        var pattern = new PatternOptions();
        var codes = Values.Codes();
        Symbol[] symbols = [.. pattern.Symbols, codes];
        return ToolCommand.Mapping("highlight", "Apply codes to every match.", "'[0-9]+ ms' '1;43' build.log", symbols, run =>
        {
            var regex = pattern.Compile(run);
            var words = pattern.NeededWords(run);
            var change = run.Get(codes);
            return line => MayMatch(line, regex, words) ? line.Value.Highlight(regex, change) : line.Value;
        });
    }

    private static ToolCommand Redact()
    {
        const string Summary = "Mask every match, and drop each link, title or other escape that holds one.";
        var pattern = new PatternOptions();
        var with = Values.Option("--with", "TEXT", "The mask; it may hold escapes [default: ***]", ColorString.Parse);
        return new("redact", Summary, @"'token=\S+' --with 'token=***' build.log", [.. pattern.Symbols, with], run =>
        {
            // An unset variable would otherwise let every secret through, and report success.
            if (run.Get(pattern.Pattern).Length == 0)
                throw new FormatException("the pattern is empty, so it would hide nothing");

            var mask = run.Get(with) ?? ColorString.FromText("***");
            var hide = MakeHider();
            using var output = run.OpenOutput();
            return run.Read(new FilterOutput(output, MakeFilter, keepsLastEscapes: true) { CleanLastEscapes = hide });

            LineFilter MakeFilter()
            {
                var hideInLine = MakeHider();
                return (in line, lines) => lines.Write(hideInLine(line.Value));
            }

            Func<ColorString, ColorString> MakeHider()
            {
                var regex = pattern.Compile(run);
                return text => text.Redact(regex, mask);
            }
        });
    }
}
