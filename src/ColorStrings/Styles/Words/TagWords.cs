using System.Collections.Immutable;
using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>
/// Adds up the words of one tag. A word is a name (<c>bold</c>), codes (<c>1;31</c>), a setting (<c>link=…</c>), an ending
/// (<c>not-bold</c>), a colour, or a modifier of the colour after it (<c>on</c>, <c>bright</c>), alone or as its prefix.
/// </summary>
internal sealed class TagWords(Vocabulary vocabulary)
{
    private const int BrightBit = 8;

    private bool _isBackground;
    private bool _isBright;

    /// <summary>What the words so far mean.</summary>
    public StyleChange Change { get; private set; }

    /// <summary>Whether a modifier is waiting for its colour.</summary>
    public bool AwaitsColor => _isBackground || _isBright;

    /// <summary>Adds a word, or returns false if it means nothing here.</summary>
    public bool TryAdd(string word)
    {
        if (AwaitsColor)
            return TryAddColor(word);
        if (vocabulary.Names.TryGet(word, vocabulary.ExactNamesOnly, out var named))
            return TryAdd(named);
        if (vocabulary.ExactNamesOnly)
            return false;
        bool mayBeCodes = vocabulary.Numbers == MarkupNumbers.SgrCodes && word.Length > 0;
        if (mayBeCodes && StyleCodes.TryRead(word, out var codes))
            return TryAdd(codes);
        if (word.Split('=', 2) is [var key, var value])
            return TryAdd(Setting(key, Unquoted(value)));
        if (WithoutPrefix(word, vocabulary.OffPrefixes) is { } ended)
            return TryAdd(Ending(ended));
        return TryAddColor(word);
    }

    /// <summary>Adds a colour or a modifier, or returns false if the word is neither.</summary>
    public bool TryAddColor(string word)
    {
        if (ColorWords.Read(word, vocabulary) is { } color)
            return TryAddModified(color);

        if (!_isBackground && WithoutPrefix(word, vocabulary.BackgroundWords) is { } afterBackground)
        {
            _isBackground = true;
            return afterBackground.Length == 0 || TryAddColor(afterBackground);
        }
        if (!_isBright && WithoutPrefix(word, vocabulary.BrightWords) is { } afterBright)
        {
            _isBright = true;
            return afterBright.Length == 0 || TryAddColor(afterBright);
        }
        return false;
    }

    /// <summary>The word after the longest of the prefixes and a hyphen, underscore or colon, or null if it has none of them.</summary>
    private static string? WithoutPrefix(string word, ImmutableArray<string> prefixes)
    {
        string? longest = prefixes.Where(prefix => word.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .MaxBy(prefix => prefix.Length);
        if (longest is null)
            return null;

        string rest = word[longest.Length..];
        return rest is ['-' or '_' or ':', _, ..] ? rest[1..] : rest;
    }

    private static string Unquoted(string value) => value is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"") : value;

    private bool TryAdd(StyleChange? meaning)
    {
        if (meaning is not { } change)
            return false;
        Change = Change.Then(change);
        return true;
    }

    private bool TryAddModified(AnsiColor color)
    {
        if (_isBright && color.Kind != AnsiColorKind.Basic)
            return false;
        if (_isBright)
            color = AnsiColor.FromBasic(color.Value | BrightBit);

        var change = _isBackground ? new StyleChange { Background = color } : new StyleChange { Foreground = color };
        _isBackground = false;
        _isBright = false;
        return TryAdd(change);
    }

    private StyleChange? Setting(string key, string value) => key.ToLowerInvariant() switch
    {
        StyleNames.LinkKey when value.Length > 0 => new StyleChange { Link = new(value) },
        StyleNames.LinkIdKey when Change.Link is { } link => new StyleChange { Link = new(link.Url, id: value) },
        StyleNames.UnderlineColorKey when ColorIn(value) is { } color => new StyleChange { UnderlineColor = color },
        _ => null,
    };

    private AnsiColor? ColorIn(string word)
    {
        var alone = new TagWords(vocabulary);
        return alone.TryAddColor(word) ? alone.Change.Foreground ?? alone.Change.Background : null;
    }

    private StyleChange? Ending(string name) => name.ToLowerInvariant() switch
    {
        "fg" => new StyleChange(Fields.Foreground, default),
        "bg" => new StyleChange(Fields.Background, default),
        StyleNames.LinkKey => StyleChange.EndLink,
        _ when vocabulary.Names.TryGet(name, out var named) => new StyleChange(FieldsEndedWith(named.Fields), default),
        _ => null,
    };

    private Fields FieldsEndedWith(Fields fields) => vocabulary.EndingsActAsCodes ? SgrTable.Widen(fields, default) : fields;
}
