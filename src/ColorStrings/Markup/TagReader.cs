using System.Buffers;

namespace ColorStrings;

/// <summary>What the inside of a tag means, or the first word of it that means nothing.</summary>
/// <param name="Change">The meaning.</param>
/// <param name="UnknownWord">The word at fault, or null if there is none.</param>
/// <param name="UnknownAt">Where that word starts in the tag.</param>
/// <param name="NeedsColor">Whether the fault is that no colour follows a modifier such as <c>on</c>.</param>
internal sealed record Tag(StyleChange Change, string? UnknownWord = null, int UnknownAt = 0, bool NeedsColor = false);

/// <summary>Cuts the inside of one syntax's tags into words for <see cref="TagWords"/>, and remembers recent tags.</summary>
internal sealed class TagReader
{
    private readonly SpanCache<Tag> _tags;

    public TagReader(MarkupSyntax syntax)
    {
        Syntax = syntax;
        _tags = new(ReadAfresh);
        Quotable = string.Concat([syntax.Open[0], syntax.Close[0], syntax.EndTag[0], '{', '}', '\\']);
        Stops = SearchValues.Create(Quotable + HoleMarks.Interpolated.Open);
    }

    public MarkupSyntax Syntax { get; }

    /// <summary>The characters that a tag of their own turns into text.</summary>
    public string Quotable { get; }

    /// <summary>The characters at which something other than text may start.</summary>
    public SearchValues<char> Stops { get; }

    public Tag Read(ReadOnlySpan<char> body) => _tags.Get(body);

    private Tag ReadAfresh(string body)
    {
        var words = Split(body);
        if (words.Count == 0)
            return new(default, UnknownWord: body);

        var meaning = new TagWords(Syntax);
        foreach (var word in words)
        {
            bool followsModifier = meaning.AwaitsColor;
            if (!meaning.TryAdd(word.Text))
                return new(default, word.Text, word.Start, NeedsColor: followsModifier);
        }

        if (meaning.AwaitsColor)
            return new(default, words[^1].Text, words[^1].Start, NeedsColor: true);
        return new(meaning.Change);
    }

    private List<Word> Split(string body)
    {
        // Where an unknown tag is text, "[ red ]" is more likely prose than a style.
        bool forgivesSpaces = !Syntax.ExactNamesOnly && !Syntax.UnknownTagsAreText;
        var words = new List<Word>();
        int start = 0;
        while (start < body.Length)
        {
            int length = LengthOfFirstWord(body.AsSpan(start));
            string text = body.Substring(start, length);
            if (length > 0)
                words.Add(new(forgivesSpaces ? text.Trim() : text, start));
            start += length + 1;
        }
        return words;
    }

    // Separators lose their meaning in quotes, in parentheses such as those of rgb(1,2,3), and in a URL, which runs to a space.
    private int LengthOfFirstWord(ReadOnlySpan<char> text)
    {
        bool isUrl = text.StartsWith($"{StyleNames.LinkKey}=", StringComparison.OrdinalIgnoreCase);
        string separators = isUrl ? " " : Syntax.Separators;
        bool parenthesesCount = !text.StartsWith(StyleNames.LinkKey);
        bool inQuotes = false;
        bool inParentheses = false;
        for (int index = 0; index < text.Length; index++)
        {
            char c = text[index];
            if (!inQuotes && !inParentheses && separators.Contains(c))
                return index;

            if (c == '"')
                inQuotes = !inQuotes;
            if (inQuotes || c == ')')
                inParentheses = false;
            else if (c == '(' && parenthesesCount)
                inParentheses = true;
        }
        return text.Length;
    }

    private readonly record struct Word(string Text, int Start);
}
