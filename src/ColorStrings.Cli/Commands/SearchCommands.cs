using System.CommandLine;
using System.Text.RegularExpressions;
using ColorStrings.Cli.IO;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>The commands that match a pattern against visible text.</summary>
internal static class SearchCommands
{
    public static ToolCommand[] All() => [Grep(), Replace(), Highlight()];

    private static ToolCommand Grep()
    {
        var pattern = new Pattern();
        return new("grep", "Print the lines whose visible text matches.", "-i 'warning|error' build.log", pattern.Symbols, run =>
        {
            var regex = pattern.Compile(run);
            bool found = false;
            void PrintIfMatched(in ColorLine line, FilterOutput output)
            {
                if (!regex.IsMatch(line.Value.AsSpan()))
                    return;
                found = true;
                output.Write(line.Value);
            }

            int status = run.Filter(PrintIfMatched, keepsLastEscapes: false);
            return status == ExitStatus.Done && !found ? ExitStatus.NothingFound : status;
        });
    }

    private static ToolCommand Replace()
    {
        var pattern = new Pattern();
        var text = Values.Text("The replacement; it may hold escapes and, without -F, $1 or ${name}");
        Symbol[] symbols = [.. pattern.Symbols, text];
        return ToolCommand.Mapping("replace", "Replace every match.", "'token=\\S+' 'token=***' build.log", symbols, run =>
        {
            var regex = pattern.Compile(run);
            var replacement = run.Get(text);
            if (pattern.IsLiteral(run))
                replacement.Replace("$", "$$");
            return line => line.Value.Replace(regex, replacement);
        });
    }

    private static ToolCommand Highlight()
    {
        var pattern = new Pattern();
        var codes = Values.Codes();
        Symbol[] symbols = [.. pattern.Symbols, codes];
        return ToolCommand.Mapping("highlight", "Apply codes to every match.", "'[0-9]+ ms' '1;43' build.log", symbols, run =>
        {
            var regex = pattern.Compile(run);
            var change = run.Get(codes);
            return line => line.Value.Highlight(regex, change);
        });
    }

    private sealed class Pattern
    {
        private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

        private readonly Argument<string> _text = new("PATTERN") { Description = "A .NET regular expression" };
        private readonly Option<bool> _literal = Values.Flag("--fixed-strings", "Take PATTERN literally").Alias("-F");
        private readonly Option<bool> _ignoreCase = Values.Flag("--ignore-case", "Ignore case").Alias("-i");

        public Symbol[] Symbols => [_text, _literal, _ignoreCase];

        public bool IsLiteral(Invocation run) => run.Get(_literal);

        public Regex Compile(Invocation run)
        {
            string text = run.Get(_text);
            var options = RegexOptions.CultureInvariant | (run.Get(_ignoreCase) ? RegexOptions.IgnoreCase : RegexOptions.None);
            if (IsLiteral(run))
                return new(Regex.Escape(text), options, Patience);
            try
            {
                return new(text, options | RegexOptions.NonBacktracking, Patience);
            }
            catch (NotSupportedException)
            {
                // Backreferences and lookarounds need the engine that can take exponential time, which only the timeout bounds.
                return new(text, options, Patience);
            }
        }
    }
}
