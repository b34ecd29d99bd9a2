using ColorStrings.Cli.Patterns;

namespace ColorStrings.Cli.Grep;

/// <summary>All of grep's patterns, arranged so that thousands cost little more than one. Any number of threads may use it.</summary>
/// <remarks>The regexes are not joined into one, since that would renumber their groups and break their backreferences.</remarks>
internal sealed class PatternSet
{
    private const int MostRegexes = 10_000;

    // The linear engine takes up to a megabyte for each.
    private const int MostLinearRegexes = 32;

    // A regex that has a clue is tried only on the lines that hold it.
    private readonly WordSet? _clues;
    private readonly GrepPattern[][] _patternsOfClue = [];
    private readonly GrepPattern[] _alwaysTried;

    /// <exception cref="FormatException">There are too many patterns, or one is not valid.</exception>
    public PatternSet(string[] patterns, PatternStyle style, MatchScope scope)
    {
        var words = new List<string>();
        var regexes = new List<string>();
        foreach (string pattern in patterns.Distinct())
        {
            if (LiteralWords.In(pattern, style) is { } literals && !literals.Contains(""))
                words.AddRange(literals);
            else
                regexes.Add(pattern);
        }
        if (regexes.Count > MostRegexes)
            throw new FormatException("the patterns are over the limit of 10,000 regular expressions; use -F if they are plain text");

        Words = words.Count > 0 ? new(words, style.IgnoresCase, scope) : null;
        bool areMany = regexes.Count > MostLinearRegexes;
        style = style with { SavesMemory = areMany };
        var byClue = regexes.ToLookup(regex => areMany ? Clue.Of(regex, style) : "", regex => new GrepPattern(regex, style, scope));
        _alwaysTried = [.. byClue[""]];

        string[] clues = [.. byClue.Select(group => group.Key).Where(clue => clue != "")];
        if (clues.Length > 0)
        {
            _clues = new(clues, style.IgnoresCase);
            _patternsOfClue = Array.ConvertAll(clues, clue => byClue[clue].ToArray());
        }
    }

    /// <summary>Null if no pattern is plain words.</summary>
    public GrepWords? Words { get; }

    /// <summary>The regexes that may match a line.</summary>
    public GrepPattern[] RegexesFor(ReadOnlySpan<char> line, SearchMeter meter)
    {
        if (_clues is null)
            return _alwaysTried;

        var found = new HashSet<int>();
        foreach (var clue in _clues.AllIn(line))
        {
            found.Add(clue.Word);
            meter.Pay();
        }
        return [.. _alwaysTried, .. found.SelectMany(clue => _patternsOfClue[clue])];
    }
}
