namespace ColorStrings;

/// <summary>Markup, or the name of a style, is not valid.</summary>
public sealed class MarkupException : FormatException
{
    internal MarkupException(string problem, int offset, string advice = "")
        : base($"{problem} at offset {offset}{advice}.") => Offset = offset;

    /// <summary>Where the fault is in the markup, in UTF-16 characters from 0.</summary>
    public int Offset { get; }

    /// <summary>For an unknown name, the nearest known one.</summary>
    public string? Suggestion { get; private init; }

    /// <summary>The fault for a word that means nothing, or nothing after a modifier such as <c>on</c>.</summary>
    internal static MarkupException Unknown(string word, int offset, bool needsColor, Vocabulary vocabulary)
    {
        string problem = $"Unknown style {Controls.Quote(word)}";
        if (word.Trim().Length == 0)
            return new("A tag is empty", offset);
        if (needsColor && IsKnown(word, vocabulary))
            return new($"{Controls.Quote(word)} is out of place", offset, "; 'on' needs a colour after it, and 'bright' a named one");
        if (word.Contains('#'))
            return new(problem, offset, "; a hex colour looks like #f80 or #ff8800");
        if (word.Contains('(') || char.IsAsciiDigit(word[0]))
            return new(problem, offset, "; a colour by number looks like color(200) or rgb(255,136,0), up to 255");

        string? nearest = word.StartsWith('/') ? vocabulary.EndTag : NearestName.To(word, vocabulary);
        if (nearest is null)
            return new(problem, offset);
        return new(problem, offset, $"; the nearest known is '{nearest}'") { Suggestion = nearest };
    }

    // Whether the word is a style or a modifier when it stands alone.
    private static bool IsKnown(string word, Vocabulary vocabulary)
    {
        var alone = new TagReader(vocabulary).Read(word);
        return alone.UnknownWord is null || alone.NeedsColor;
    }
}
