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

    internal static MarkupException Unknown(string word, int offset, MarkupSyntax syntax)
    {
        string problem = $"Unknown style {Controls.Quote(word)}";
        if (word.Contains('#'))
            return new(problem, offset, "; a hex colour looks like #f80 or #ff8800");

        string typed = word[..Math.Min(word.Length, LongestComparedWord)].ToUpperInvariant();
        string? nearest = word.StartsWith('/') ? syntax.EndTag : syntax.Names.Names.MinBy(name => Distance(typed, name.ToUpperInvariant()));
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
