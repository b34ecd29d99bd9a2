namespace ColorStrings;

/// <summary>Markup, or the name of a style, is not valid.</summary>
public sealed class MarkupException : FormatException
{
    private const int LongestComparedWord = 40;

    internal MarkupException(string problem, int offset, string advice = "")
        : base($"{problem} at offset {offset}{advice}.") => Offset = offset;

    /// <summary>Where the fault is in the markup, in UTF-16 characters from 0.</summary>
    public int Offset { get; }

    /// <summary>For an unknown name, the nearest known one.</summary>
    public string? Suggestion { get; private init; }

    internal static MarkupException NothingToEnd(MarkupSyntax syntax, int offset) =>
        new($"{Controls.Quote(syntax.EndTag)} has no tag to end", offset);

    internal static MarkupException TooDeep(int offset) => new($"Tags nest more than {StyleStack.Capacity} deep", offset);

    /// <summary>The fault for a tag that holds an unknown word or, if it is null, is never closed.</summary>
    internal static MarkupException BadTag(Tag? tag, int offset, MarkupSyntax syntax, HoleMarks holes)
    {
        if (tag?.UnknownWord is not { } word)
            return new($"A tag has no closing {Controls.Quote(syntax.Close)}", offset, "; escape a literal delimiter, or quote a link");
        if (holes != HoleMarks.None && word.Contains(holes.Open))
            return new("An argument is used as a style", offset, "; in a tag, only a link may hold one");
        return Unknown(word, offset + syntax.Open.Length + tag.UnknownAt, tag.NeedsColor, syntax);
    }

    /// <summary>The fault for a word that means nothing, or nothing after a modifier such as <c>on</c>.</summary>
    internal static MarkupException Unknown(string word, int offset, bool needsColor, MarkupSyntax syntax)
    {
        string problem = $"Unknown style {Controls.Quote(word)}";
        if (word.Trim().Length == 0)
            return new("A tag is empty", offset);
        if (needsColor && (syntax.Reader.Read(word).UnknownWord is null || syntax.Reader.Read(word).NeedsColor))
            return new($"{Controls.Quote(word)} is out of place", offset, "; 'on' needs a colour after it, and 'bright' a named one");
        if (word.Contains('#'))
            return new(problem, offset, "; a hex colour looks like #f80 or #ff8800");
        if (word.Contains('(') || char.IsAsciiDigit(word[0]))
            return new(problem, offset, "; a colour by number looks like color(200) or rgb(255,136,0), up to 255");

        var names = syntax.Names.Names;
        var backgrounds = names.Where(name => syntax.Names.TryGet(name, out var change) && change.Fields == Fields.Foreground)
            .SelectMany(name => syntax.BackgroundWords.Select(prefix => $"{prefix}-{name}"));
        static string Bare(string name) => name.Replace("-", "").Replace("_", "").ToUpperInvariant();
        string typed = Bare(word[..Math.Min(word.Length, LongestComparedWord)]);
        string? nearest = word.StartsWith('/')
            ? syntax.EndTag
            : names.Concat(backgrounds).Where(name => name.Length > 1).MinBy(name => Distance(typed, Bare(name)));
        return new(problem, offset, nearest is null ? "" : $"; the nearest known is '{nearest}'") { Suggestion = nearest };
    }

    // The edits between two words, where swapping neighbours is one edit.
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
