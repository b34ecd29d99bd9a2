using System.Text.RegularExpressions;
using ColorStrings.Cli.Files;
using ColorStrings.Cli.Patterns;

namespace ColorStrings.Cli.Habits;

/// <summary>
/// An argument that may have been written for one of GNU's tools, where it means something else. If it is found in the input, it was meant
/// as we read it. If not, the user is told what to write. Any number of threads may use it.
/// </summary>
internal sealed partial class Suspicion
{
    private readonly string _advice;
    private readonly string? _delimiter;
    private volatile bool _isCleared;

    private Suspicion(string advice, string? delimiter = null)
    {
        _advice = advice;
        _delimiter = delimiter;
    }

    /// <summary>An operator of a basic pattern, where it is unlikely to be text: a bar, a count, or + or ? after brackets.</summary>
    [GeneratedRegex(@"(?<!\\)(?:\\\\)*\\(?<operator>\||\{(?=[0-9,])|(?<=[^\\]\]\\)[+?])")]
    private static partial Regex BasicOperator { get; }

    /// <summary>Null unless a pattern looks like a basic one, as grep and sed take without -E.</summary>
    public static Suspicion? OfPatterns(IEnumerable<string> patterns, PatternStyle style)
    {
        if (style.IsLiteral || style.IsExtended)
            return null;
        var found = patterns.Select(pattern => BasicOperator.Match(pattern).Groups["operator"]).FirstOrDefault(group => group.Success);
        return found is null
            ? null
            : new($@"nothing matched, and \{found} stands for a plain {found} here; for the operator, write {found} with no backslash");
    }

    /// <summary>Null unless the delimiter spells a control.</summary>
    public static Suspicion? OfDelimiter(string? delimiter) => delimiter switch
    {
        @"\t" => new(@"the delimiter, a backslash and a t, was never found; for a tab, write $'\t' (in PowerShell, ""`t"")", delimiter),
        @"\0" => new(@"the delimiter, a backslash and a 0, was never found; for a NUL, use split or table --pattern '\x00'", delimiter),
        _ => null,
    };

    public void Clear() => _isCleared = true;

    /// <summary>Clears the suspicion of a delimiter, if a line holds that.</summary>
    public void LookIn(ColorString line)
    {
        if (!_isCleared && _delimiter is not null && line.AsSpan().Contains(_delimiter, StringComparison.Ordinal))
            Clear();
    }

    /// <summary>Warns, but not after an error, which may be why nothing was found.</summary>
    public void WarnUnlessCleared(Host host, int status)
    {
        if (!_isCleared && status == ExitStatus.Done)
            host.Warn(_advice);
    }
}
