using System.Buffers;
using System.Collections.Immutable;
using System.Globalization;
using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>What the inside of a tag means, or the first word of it that means nothing.</summary>
internal sealed record Tag(StyleChange Change, string? UnknownWord = null, int UnknownAt = 0, bool NeedsColor = false);

/// <summary>Reads the words inside one syntax's tags, and remembers recent tags.</summary>
internal sealed class TagReader
{
    private readonly SpanCache<Tag> _tags;

    public TagReader(MarkupSyntax syntax)
    {
        Syntax = syntax;
        _tags = new(ReadWords);
        Quotable = $"{syntax.Open[0]}{syntax.Close[0]}{syntax.EndTag[0]}{{}}\\";
        Stops = SearchValues.Create(Quotable + HoleMarks.Interpolated.Open);
    }

    [Flags]
    private enum Modifiers
    {
        None = 0,
        Background = 1,
        Bright = 2,
    }

    public MarkupSyntax Syntax { get; }

    /// <summary>The characters that a tag of their own turns into text.</summary>
    public string Quotable { get; }

    /// <summary>The characters at which something other than text may start.</summary>
    public SearchValues<char> Stops { get; }

    public Tag Read(ReadOnlySpan<char> body) => _tags.Get(body);

    private static bool TryStrip(ref string word, ImmutableArray<string> prefixes)
    {
        string whole = word;
        var matching = prefixes.Where(prefix => whole.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
        if (matching.MaxBy(prefix => prefix.Length) is not { } found)
            return false;
        word = word[found.Length..] is ['-' or '_', _, ..] rest ? rest[1..] : word[found.Length..];
        return true;
    }

    private static byte[]? Bytes(string list, string function)
    {
        if (!list.StartsWith(function, StringComparison.OrdinalIgnoreCase) || (function.Length > 0 && !list.EndsWith(')')))
            return null;
        var numbers = Array.ConvertAll(list[function.Length..^Math.Min(function.Length, 1)].Split(','), number =>
            byte.TryParse(number.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out byte value) ? value : (byte?)null);
        return numbers.Contains(null) ? null : Array.ConvertAll(numbers, number => number!.Value);
    }

    private static string Unquoted(string value) => value is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"") : value;

    private Tag ReadWords(string body)
    {
        var (change, modifiers, words) = (default(StyleChange), Modifiers.None, 0);
        var (word, start) = (body, 0);
        for (int next = 0, end; next < body.Length; next = end + 1)
        {
            end = EndOfWord(body, next);
            if (body[next..end] is not { Length: > 0 } found)
                continue;

            (word, start) = (Syntax.ExactNamesOnly || Syntax.UnknownTagsAreText ? found : found.Trim(), next);
            words++;
            bool followsModifier = modifiers != Modifiers.None;
            if (ReadWord(word, change, ref modifiers) is not { } meaning)
                return new(default, word, start, followsModifier);
            change = change.Then(meaning);
        }
        return words == 0 || modifiers != Modifiers.None ? new(default, word, start, NeedsColor: words > 0) : new(change);
    }

    // Separators lose their meaning in quotes and parentheses, and in a URL, which runs to a space.
    private int EndOfWord(string body, int start)
    {
        bool isLink = body.AsSpan(start).StartsWith(StyleNames.LinkKey + "=", StringComparison.OrdinalIgnoreCase);
        bool quoted = false, bracketed = false;
        int end = start;
        for (; end < body.Length && (quoted || bracketed || !(isLink ? body[end] == ' ' : Syntax.Separators.Contains(body[end]))); end++)
        {
            quoted ^= body[end] == '"';
            bracketed = !quoted && !body.AsSpan(start).StartsWith(StyleNames.LinkKey) && (bracketed ? body[end] != ')' : body[end] == '(');
        }
        return end;
    }

    /// <summary>The word's meaning. A modifier alone means no change, and waits in <paramref name="modifiers"/> for its colour.</summary>
    private StyleChange? ReadWord(string word, StyleChange sofar, ref Modifiers modifiers)
    {
        if (modifiers == Modifiers.None)
        {
            if (Syntax.Names.TryGet(word, Syntax.ExactNamesOnly, out var named))
                return named;
            if (Syntax.ExactNamesOnly)
                return null;
            if (Syntax.Numbers == MarkupNumbers.SgrCodes && word.Length > 0 && Sgr.TryParse(word, out var codes))
                return codes;
            if (word.Split('=', 2) is [var key, var value])
                return ReadSetting(key.ToLowerInvariant(), Unquoted(value), sofar);
            if (TryStrip(ref word, Syntax.OffPrefixes))
                return Ending(word);
        }

        if (ReadColor(word, ref modifiers, out bool onlyModifiers) is not { } color)
            return onlyModifiers ? default(StyleChange) : null;
        bool background = modifiers.HasFlag(Modifiers.Background);
        modifiers = Modifiers.None;
        return background ? new() { Background = color } : new() { Foreground = color };
    }

    private StyleChange? ReadSetting(string key, string value, StyleChange sofar)
    {
        var modifiers = Modifiers.None;
        return key switch
        {
            StyleNames.LinkKey when value.Length > 0 => new StyleChange { Link = new(value) },
            StyleNames.LinkIdKey when sofar.Link is { } link => new StyleChange { Link = new(link.Url, value) },
            StyleNames.UnderlineColorKey when ReadColor(value, ref modifiers, out _) is { } color =>
                new StyleChange { UnderlineColor = color },
            _ => null,
        };
    }

    private StyleChange? Ending(string name) => name.ToLowerInvariant() switch
    {
        "fg" => new StyleChange(Fields.Foreground, default),
        "bg" => new StyleChange(Fields.Background, default),
        StyleNames.LinkKey => StyleChange.EndLink,
        _ => Syntax.Names.TryGet(name, out var named) ? new StyleChange(named.Fields, default) : null,
    };

    private AnsiColor? ReadColor(string word, ref Modifiers modifiers, out bool onlyModifiers)
    {
        onlyModifiers = false;
        AnsiColor? color;
        while ((color = PlainColor(word)) is null)
        {
            if (!modifiers.HasFlag(Modifiers.Background) && TryStrip(ref word, Syntax.BackgroundWords))
                modifiers |= Modifiers.Background;
            else if (!modifiers.HasFlag(Modifiers.Bright) && TryStrip(ref word, Syntax.BrightWords))
                modifiers |= Modifiers.Bright;
            else
                return null;
            if (onlyModifiers = word.Length == 0)
                return null;
        }

        if (!modifiers.HasFlag(Modifiers.Bright))
            return color;
        return color.Value.Kind == AnsiColorKind.Basic ? AnsiColor.FromBasic(color.Value.Value | 8) : null;
    }

    private AnsiColor? PlainColor(string word)
    {
        if (Syntax.Names.TryGet(word, out var named))
            return named.Fields == Fields.Foreground ? named.Foreground : null;
        if (word.StartsWith('#'))
            return AnsiColor.TryFromHex(word, out var hex) ? hex : null;
        return (Bytes(word, "color(") ?? Bytes(word, "rgb(") ?? (Syntax.Numbers == MarkupNumbers.Color ? Bytes(word, "") : null)) switch
        {
            [var index] => AnsiColor.FromIndex(index),
            [var red, var green, var blue] => AnsiColor.FromRgb(red, green, blue),
            _ => null,
        };
    }
}
