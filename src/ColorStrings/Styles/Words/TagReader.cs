namespace ColorStrings;

/// <summary>What the inside of a tag means, or the first word of it that means nothing.</summary>
/// <param name="Change">The meaning.</param>
/// <param name="UnknownWord">The word at fault, or null if there is none.</param>
/// <param name="UnknownAt">Where that word starts in the tag.</param>
/// <param name="NeedsColor">Whether the fault is that no colour follows a modifier such as <c>on</c>.</param>
internal sealed record Tag(StyleChange Change, string? UnknownWord = null, int UnknownAt = 0, bool NeedsColor = false);

/// <summary>
/// The one reader of style words, in a tag or on their own. It cuts them apart for <see cref="TagWords"/>, and remembers recent ones.
/// </summary>
internal sealed class TagReader
{
    private readonly SpanCache<Tag> _tags;

    public TagReader(Vocabulary vocabulary)
    {
        Vocabulary = vocabulary;
        _tags = new(ReadAfresh);
    }

    public static TagReader Standard { get; } = new(Vocabulary.Standard);

    public Vocabulary Vocabulary { get; }

    public Tag Read(ReadOnlySpan<char> body) => _tags.Get(body);

    /// <summary>Reads a style that stands outside a tag, where it may also be codes.</summary>
    public StyleChange ParseStyle(string style)
    {
        if (Vocabulary.Numbers == MarkupNumbers.None && StyleCodes.AreMeantBy(style))
            return StyleCodes.Parse(style);

        var tag = Read(style);
        if (tag.UnknownWord is not null)
            throw MarkupException.Unknown(tag.UnknownWord, tag.UnknownAt, tag.NeedsColor, Vocabulary);
        return tag.Change;
    }

    /// <summary>Reads exactly one colour, such as <c>bright red</c>; null for anything else, a background included.</summary>
    public AnsiColor? ReadColor(string text)
    {
        var meaning = new TagWords(Vocabulary);
        foreach (var word in Split(text))
        {
            bool hasColor = meaning.Change.Fields != Fields.None;
            if (hasColor || !meaning.TryAddColor(word.Text))
                return null;
        }
        return meaning.Change.Foreground;
    }

    private Tag ReadAfresh(string body)
    {
        var words = Split(body);
        if (words.Count == 0)
            return new(default, UnknownWord: body);

        var meaning = new TagWords(Vocabulary);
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
        var words = new List<Word>();
        int start = 0;
        while (start < body.Length)
        {
            int length = LengthOfFirstWord(body.AsSpan(start));
            string text = body.Substring(start, length);
            if (length > 0)
                words.Add(new(Vocabulary.ForgivesSpaces ? text.Trim() : text, start));
            start += length + 1;
        }
        return words;
    }

    // Separators lose their meaning in quotes, in parentheses such as those of rgb(1,2,3), and in a URL, which runs to a space.
    private int LengthOfFirstWord(ReadOnlySpan<char> text)
    {
        bool isUrl = text.StartsWith($"{StyleNames.LinkKey}=", StringComparison.OrdinalIgnoreCase);
        string separators = isUrl ? " " : Vocabulary.Separators;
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
