using System.CommandLine;
using ColorStrings.Cli.Arguments;
using ColorStrings.Cli.Files;
using ColorStrings.Cli.Grep;
using ColorStrings.Cli.Habits;
using ColorStrings.Cli.Patterns;
using ColorStrings.Cli.Sinks;

namespace ColorStrings.Cli.Commands;

/// <summary>The options of grep, which have GNU's names and meanings.</summary>
internal sealed class GrepCommand
{
    private const int MostPatternCharacters = 1 << 20;

    // Threads that share a regex slow each other down, but a copy of many patterns for each would cost too much.
    private const int MostPatternsCopied = 4;

    private readonly PatternOptions _pattern = new();
    private readonly Option<string[]> _patterns =
        Values.Repeatable("--regexp", "PATTERN", "A pattern; give several to match any. Every argument is then a file").Alias("-e");

    private readonly Option<string[]> _patternFiles =
        Values.Repeatable("--file", "PATTERN_FILE", "Take each line of this file as a pattern. Every argument is then a file");

    private readonly Option<bool> _extended = Values.Flag("--extended-regexp", @"Also read \<, \> and {,N} as grep -E does").Alias("-E");
    private readonly Option<bool> _word = Values.Flag("--word-regexp", "Match only whole words").Alias("-w");
    private readonly Option<bool> _line = Values.Flag("--line-regexp", "Match only whole lines").Alias("-x");
    private readonly Option<bool> _invert = Values.Flag("--invert-match", "Select the lines that do not match").Alias("-v");
    private readonly Option<int?> _maxCount = Number("--max-count", "Stop each file after N selected lines").Alias("-m");
    private readonly Option<bool> _onlyMatching = Values.Flag("--only-matching", "Print each match on its own line").Alias("-o");
    private readonly Option<bool> _count = Values.Flag("--count", "Print the number of selected lines in each file").Alias("-c");
    private readonly Option<bool> _list = Values.Flag("--files-with-matches", "Print the names of files with a selected line").Alias("-l");
    private readonly Option<bool> _quiet = Values.Flag("--quiet", "Print nothing; the exit status tells").Alias("-q").Alias("--silent");
    private readonly Option<bool> _lineNumber = Values.Flag("--line-number", "Start each line with its number").Alias("-n");
    private readonly Option<bool> _fileName = Values.Flag("--with-filename", "Start each line with its file's name").Alias("-H");
    private readonly Option<int?> _after = Number("--after-context", "Also print N lines after each selected one").Alias("-A");
    private readonly Option<int?> _before = Number("--before-context", "Also print N lines before each selected one").Alias("-B");
    private readonly Option<int?> _context = Number("--context", "Also print N lines on both sides").Alias("-C");

    private GrepCommand() => _pattern.Pattern.Arity = ArgumentArity.ZeroOrOne;

    private Option<bool> NoFileName => new Negation("--no-filename", "Undo an earlier -H", _fileName).Alias("-h");

    private Symbol[] Symbols =>
    [
        .. _pattern.Symbols, _patterns, _patternFiles, _extended, _word, _line, _invert, _maxCount, _onlyMatching, _count, _list, _quiet,
        _lineNumber, _fileName, NoFileName, _after, _before, _context,
    ];

    public static ToolCommand Create()
    {
        var grep = new GrepCommand();
        return new("grep", "Print the lines whose visible text matches.", "-in -C 2 'warning|error' build.log", grep.Symbols, grep.Run);
    }

    private static Option<int?> Number(string name, string description) =>
        Values.Option<int?>(name, "N", description, text => Values.Count(text));

    // As in grep, each line is a pattern, so that -F "$(cat words)" works. Free-spacing mode spreads one pattern over its lines.
    private static string[] LinesOf(string pattern) => pattern.Contains("(?x", StringComparison.Ordinal) ? [pattern] : pattern.Split('\n');

    private int Run(Invocation run)
    {
        var style = ReadStyle(run);
        if (ReadPatterns(run) is not { } patterns)
            return ExitStatus.Error;

        var scope = ReadScope(run);
        var settings = ReadSettings(run);
        var suspicion = Suspicion.OfPatterns(patterns, style);
        var budget = new SearchBudget();
        var shared = new PatternSet(patterns, style, scope);
        bool isShared = patterns.Length > MostPatternsCopied || patterns.Any(pattern => pattern.Length > PatternStyle.LongestWordList);
        LineMatcher MakeMatcher() => new(isShared ? shared : new(patterns, style, scope), new(budget), suspicion);

        using var output = run.OpenOutput();
        var sink = new GrepSink(output, MakeMatcher, settings)
        {
            WritesWhileReading = settings.PrintsLines,
            NeededWords = settings is { Inverts: false, Context: null } ? PatternWords.NeededFor(patterns, style) : null,
        };
        if (settings.MaxCount == 0)
            return ExitStatus.NothingFound;
        int status = run.Read(sink);
        suspicion?.WarnUnlessCleared(run.Host, status);

        // As POSIX has it, -q answers yes even if another file could not be read.
        if (sink.FoundAny)
            return settings.Report == GrepReport.Nothing ? ExitStatus.Done : status;
        return status == ExitStatus.Done ? ExitStatus.NothingFound : status;
    }

    private PatternStyle ReadStyle(Invocation run)
    {
        var style = _pattern.Style(run) with { IsExtended = run.Get(_extended) };
        return style.IsLiteral && style.IsExtended ? throw new FormatException("-E and -F conflict; give one of them") : style;
    }

    /// <summary>Null if a file of patterns could not be read, which has then been reported.</summary>
    private string[]? ReadPatterns(Invocation run)
    {
        string[] given = run.Get(_patterns) ?? [];
        string[] files = run.Get(_patternFiles) ?? [];
        if (given.Length == 0 && files.Length == 0)
            given = [run.GetOptional(_pattern.Pattern) ?? throw new FormatException("grep needs a PATTERN, or -e PATTERN")];

        List<string> patterns = [.. given.SelectMany(LinesOf)];
        int characters = 0;
        var sink = new TextSink(TextWriter.Null, line =>
        {
            characters += line.Value.AsSpan().Length + 1;
            if (characters > MostPatternCharacters)
                throw new FormatException("the patterns are over the limit of 1 Mi characters");

            // A reset after the last line feed is no pattern. An empty one would match every line.
            if (line.Ending != LineEnding.None || !line.Value.IsEmpty)
                patterns.Add(line.Value.Text);
        });
        bool hasFailed = files.Length > 0 && new Inputs(run.Host, files, new()).ReadInto(sink) != ExitStatus.Done;
        return hasFailed ? null : [.. patterns];
    }

    private MatchScope ReadScope(Invocation run)
    {
        if (run.Get(_line))
            return MatchScope.Line;
        return run.Get(_word) ? MatchScope.Word : MatchScope.Anything;
    }

    private GrepSettings ReadSettings(Invocation run)
    {
        int? before = run.Get(_before) ?? run.Get(_context);
        int? after = run.Get(_after) ?? run.Get(_context);
        return new()
        {
            Report = ReadReport(run),
            Inverts = run.Get(_invert),
            ShowsFileNames = run.Get(_fileName),
            ShowsLineNumbers = run.Get(_lineNumber),
            MaxCount = run.Get(_maxCount) ?? long.MaxValue,
            Context = before is null && after is null ? null : new(before ?? 0, after ?? 0),
        };
    }

    private GrepReport ReadReport(Invocation run)
    {
        if (run.Get(_quiet))
            return GrepReport.Nothing;
        if (run.Get(_list))
            return GrepReport.FileNames;
        if (run.Get(_count))
            return GrepReport.Counts;
        return run.Get(_onlyMatching) ? GrepReport.Matches : GrepReport.Lines;
    }
}
