namespace ColorStrings;

/// <summary>Hides secrets whose values are known. Make one for a whole log. Immutable.</summary>
/// <remarks>Use it for many lines, or many secrets. For a pattern, or a single call, use <see cref="Redacting"/>.</remarks>
/// <example>
/// <code>
/// var redactor = new Redactor(["abcd", "cdef"]);
/// redactor.Redact(ColorString.Parse("key=abcdef")).Text;   // "key=***"
/// </code>
/// </example>
public sealed class Redactor
{
    private static readonly char[] LineBreaks = ['\r', '\n'];

    private readonly WordSet _words;
    private readonly EncodedSecrets _encoded;

    /// <summary>Prepares the search.</summary>
    /// <param name="secrets">Taken literally. Of one with line breaks, each line that is not blank is a secret by itself.</param>
    /// <param name="ignoreCase">Whether to hide the secrets in any case.</param>
    /// <exception cref="ArgumentException">A secret is empty, has only blank lines, or holds half of a surrogate pair.</exception>
    public Redactor(IEnumerable<string> secrets, bool ignoreCase = false)
    {
        ArgumentNullException.ThrowIfNull(secrets);
        string[] lines = [.. secrets.SelectMany(secret => LinesOf(Splitting.CheckedLiteral(secret, nameof(secrets))))];
        _encoded = new(lines);
        _words = new([.. lines, .. _encoded.Forms], ignoreCase);
    }

    /// <summary>
    /// Edits a string and returns it: masks every character that a secret covers, and drops each link or other escape that holds one.
    /// Both are also searched for secrets that are percent-encoded or in Base64.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="mask">Stands for each secret, or for those that overlap, in the style of the first rune; <c>***</c> if null.</param>
    public ColorString Redact(ColorString text, ColorString? mask = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        var found = new List<Extent>();
        foreach (var match in _words.LongestIn(text.AsSpan()))
            found.Add(new(match.Start, match.End));
        return Redaction.Apply(text, found, HoldsSecret, mask ?? ColorString.FromText(Redacting.DefaultMask), _encoded);
    }

    // A log is read line by line, so no line holds the whole of such a secret.
    private static string[] LinesOf(string secret)
    {
        if (secret.IndexOfAny(LineBreaks) < 0)
            return [secret];
        string[] lines = Array.FindAll(secret.Split(LineBreaks), line => !string.IsNullOrWhiteSpace(line));
        return lines.Length > 0 ? lines : throw new ArgumentException("A secret has only blank lines, so it would hide nothing.");
    }

    private bool HoldsSecret(string text, int shortest)
    {
        foreach (var match in _words.LongestIn(text))
        {
            if (match.End - match.Start >= shortest)
                return true;
        }

        // For GNU screen, a long clipboard write is cut into rows, each in an escape of its own.
        var cutOff = new List<Extent>();
        if (Base64Text.RowIn(text, new(0, text.Length)) is { } row)
            _encoded.AddCutOff(text, row, cutOff);
        return cutOff.Count > 0;
    }
}
