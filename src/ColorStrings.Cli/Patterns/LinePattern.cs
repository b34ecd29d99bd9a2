using System.Text.RegularExpressions;

namespace ColorStrings.Cli.Patterns;

/// <summary>A regex whose matches the library will edit or split at, within the run's budget. Each thread needs its own.</summary>
internal sealed class LinePattern
{
    // Even quadratic work on a line of this length is over in a moment.
    private const int LongestUnchecked = 2048;

    private readonly SearchMeter _meter;
    private readonly WordSet? _words;
    private readonly bool _wordsDecide;

    /// <inheritdoc cref="PatternStyle.Translate" path="/exception"/>
    public LinePattern(string pattern, PatternStyle style, SearchBudget budget)
    {
        _meter = new(budget);
        Regex = style.Compile(pattern);
        var words = PatternWords.Of(pattern, style);
        if (words.Shortest == 0)
            return;
        _words = new(words.Words, style.IgnoresCase);
        _wordsDecide = words.AreWholeMatches;
    }

    public Regex Regex { get; }

    /// <summary>Starts work on a line, and tells whether it has a match. That is far cheaper than getting ready to edit it.</summary>
    /// <exception cref="FormatException">Searching has taken too long.</exception>
    public bool BeginLine(ColorString line)
    {
        var text = line.AsSpan();
        _meter.Begin(text.Length);
        bool mayMatch = _words?.LongestIn(text).MoveNext() ?? true;
        bool hasMatch = mayMatch && (_wordsDecide || Regex.IsMatch(text));

        // The library cannot be stopped within a line, so a long one is searched here first.
        if (hasMatch && text.Length > LongestUnchecked)
        {
            foreach (var _ in Regex.EnumerateMatches(text))
                _meter.Pay();
        }
        return hasMatch;
    }

    /// <summary>Pays for all the work on the line.</summary>
    /// <exception cref="FormatException">Searching has taken too long.</exception>
    public void EndLine() => _meter.Pay();
}
