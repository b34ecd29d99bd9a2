using System.Text.RegularExpressions;
using ColorStrings.Cli.Patterns;

namespace ColorStrings.Cli.Grep;

/// <summary>What a match must fill.</summary>
internal enum MatchScope
{
    Anything,
    Word,
    Line,
}

/// <summary>Where a match lies, in UTF-16 indexes.</summary>
internal readonly record struct Hit(int Start, int End);

/// <summary>One of grep's patterns, within its scope. Any number of threads may use it.</summary>
internal sealed partial class GrepPattern
{
    // Each longer match is tried in turn, so without a bound a huge line would take quadratic time.
    private const int LongestExtension = 256;

    private readonly Regex _test;

    // Only -o needs these, and they are slow to build.
    private readonly Lazy<Regex> _finder;
    private readonly Lazy<Regex?> _exact;

    public GrepPattern(string pattern, PatternStyle style, MatchScope scope)
    {
        string translated = style.Translate(pattern);

        // The line feed ends a trailing # comment, and (?x) keeps it from being matched.
        string group = $"(?:{translated}(?x)\n)";
        string bounded = scope switch
        {
            MatchScope.Line => $@"\A{group}\z",
            MatchScope.Word => $@"(?<!\w){group}(?!\w)",
            _ => translated,
        };

        // Lookarounds need the backtracking engine. To tell only whether there is a match, the neighbours can be consumed instead.
        bool consumesNeighbours = scope == MatchScope.Word && !style.IsLiteral;
        _test = style.Build(consumesNeighbours ? $@"(?:\A|\W){group}(?:\W|\z)" : bounded);
        _finder = new(() => consumesNeighbours ? style.Build(bounded) : _test);

        bool mayStopShort = !style.IsLiteral && scope != MatchScope.Line && Choice.IsMatch(translated) && !LazyCount.IsMatch(translated);
        _exact = new(() => mayStopShort ? BuildExact(group, style, scope) : null);
    }

    /// <summary>Alternatives, or a group that is optional or repeated: an early choice can then rule out a longer match.</summary>
    [GeneratedRegex(@"\||\)[?*+{]")]
    private static partial Regex Choice { get; }

    /// <summary>One who writes <c>.*?</c> wants the shorter match.</summary>
    [GeneratedRegex(@"(?<!\\)[*+?}]\?")]
    private static partial Regex LazyCount { get; }

    public bool IsMatch(ReadOnlySpan<char> line) => _test.IsMatch(line);

    /// <summary>The first match at or after an index that is not empty, and as long as it can be.</summary>
    public Hit? Find(ReadOnlySpan<char> line, int start)
    {
        foreach (var match in _finder.Value.EnumerateMatches(line, start))
        {
            var hit = Lengthen(line, new(match.Index, match.Index + match.Length));
            if (hit.End > hit.Start)
                return hit;
        }
        return null;
    }

    /// <summary>Matches a whole candidate, given with one neighbour on each side so that <c>\b</c>, <c>^</c> and <c>$</c> hold.</summary>
    private static Regex? BuildExact(string group, PatternStyle style, MatchScope scope)
    {
        string neighbour = scope == MatchScope.Word ? @"\W" : "(?s:.)";
        var exact = style.Build($@"\A{neighbour}{group}{neighbour}\z", RegexOptions.Multiline);

        // A lookaround could need more than one neighbour.
        return exact.Options.HasFlag(RegexOptions.NonBacktracking) ? exact : null;
    }

    /// <summary>For <c>m|ms</c>, .NET takes the first alternative that matches, and grep the longest.</summary>
    private Hit Lengthen(ReadOnlySpan<char> line, Hit hit)
    {
        if (_exact.Value is not { } exact)
            return hit;

        // A line feed stands for the neighbour at either end of the line.
        int furthest = Math.Min(line.Length, hit.End + LongestExtension);
        char before = hit.Start > 0 ? line[hit.Start - 1] : '\n';
        char after = furthest < line.Length ? line[furthest] : '\n';
        ReadOnlySpan<char> window = [before, .. line[hit.Start..furthest], after];
        for (int end = furthest; end > hit.End; end--)
        {
            if (exact.IsMatch(window[..(end - hit.Start + 2)]))
                return hit with { End = end };
        }
        return hit;
    }
}
