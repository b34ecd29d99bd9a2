using System.Text.RegularExpressions;

namespace ColorStrings.Cli.Patterns;

/// <summary>How the user's patterns are read. Every command makes its regexes here.</summary>
internal sealed record PatternStyle(bool IsLiteral = false, bool IgnoresCase = false, bool IsExtended = false)
{
    public const int LongestWordList = 100;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    /// <summary>Whether to do without the linear engine, which takes a hundred times the memory of the other.</summary>
    public bool SavesMemory { get; init; }

    /// <inheritdoc cref="Translate" path="/exception"/>
    public Regex Compile(string pattern) => Build(Translate(pattern), findsPlaces: true);

    /// <summary>The pattern in .NET's syntax, checked, so that it is safe to make it part of a larger one.</summary>
    /// <exception cref="ArgumentException">The pattern is not valid.</exception>
    /// <exception cref="FormatException">A POSIX class in it is not valid.</exception>
    public string Translate(string pattern)
    {
        if (IsLiteral)
            return Regex.Escape(pattern);

        string translated = PosixSyntax.Translate(pattern, this);
        try
        {
            return new Regex(translated).ToString();
        }
        catch (RegexParseException error) when (translated != pattern)
        {
            // The message quotes the translation and an offset in it, which the user has never seen.
            string reason = error.Message.Split($"offset {error.Offset}. ")[^1];
            throw new FormatException($"Invalid pattern '{pattern}'. {reason}");
        }
    }

    /// <summary>Makes a regex of a translated pattern.</summary>
    /// <param name="translated">The pattern.</param>
    /// <param name="options">Options beyond those of the style.</param>
    /// <param name="findsPlaces">Whether it will be asked where its matches are, and not just whether there is one.</param>
    public Regex Build(string translated, RegexOptions options = RegexOptions.None, bool findsPlaces = false)
    {
        options |= RegexOptions.CultureInvariant;
        if (IgnoresCase)
            options |= RegexOptions.IgnoreCase;

        // The linear engine takes megabytes and milliseconds to build, and a few words cannot make the other one slow.
        if (translated.Length <= LongestWordList && RegexWords.Of(translated).AreWholeMatches)
            return new(translated, options);
        if (IsLiteral || SavesMemory)
            return new(translated, options, Patience);
        try
        {
            // In .NET 10.0, the linear engine skips matches of a pattern whose start is optional: -?[0-9]+ misses 12 in "a-b 12 c 34".
            // An alternative that can never match keeps it from that, at some cost in speed.
            bool maySkip = findsPlaces && translated.AsSpan().ContainsAny("?*{|");
            return new(maySkip ? @"\z~|" + translated : translated, options | RegexOptions.NonBacktracking, Patience);
        }
        catch (NotSupportedException)
        {
            // Backreferences and lookarounds need the engine that can take exponential time, which only the timeout bounds.
            return new(translated, options, Patience);
        }
    }
}
