using System.Buffers;
using System.Collections.Immutable;

namespace ColorStrings;

/// <summary>The one name of each colour and attribute. Markup adds its aliases to these.</summary>
internal static class StyleNames
{
    public const string UnderlineColorKey = "underline-color";
    public const string LinkKey = "link";
    public const string LinkIdKey = "link-id";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(" []{}\"");

    public static ImmutableArray<string> Colors { get; } =
    [
        "black", "red", "green", "yellow", "blue", "magenta", "cyan", "white",
        "bright-black", "bright-red", "bright-green", "bright-yellow", "bright-blue", "bright-magenta", "bright-cyan", "bright-white",
    ];

    public static ImmutableArray<(string Name, StyleChange Change)> Attributes { get; } =
    [
        ("bold", new() { On = TextAttributes.Bold }),
        ("dim", new() { On = TextAttributes.Dim }),
        ("italic", new() { On = TextAttributes.Italic }),
        ("underline", new() { Underline = UnderlineStyle.Straight }),
        ("double-underline", new() { Underline = UnderlineStyle.Doubled }),
        ("curly-underline", new() { Underline = UnderlineStyle.Curly }),
        ("dotted-underline", new() { Underline = UnderlineStyle.Dotted }),
        ("dashed-underline", new() { Underline = UnderlineStyle.Dashed }),
        ("blink", new() { On = TextAttributes.Blink }),
        ("rapid-blink", new() { On = TextAttributes.RapidBlink }),
        ("inverse", new() { On = TextAttributes.Inverse }),
        ("hidden", new() { On = TextAttributes.Hidden }),
        ("strike", new() { On = TextAttributes.Strikethrough }),
        .. Enumerable.Range(1, TextStyle.LastFont).Select(font => ($"font{font}", new StyleChange { Font = font })),
        ("fraktur", new() { On = TextAttributes.Fraktur }),
        ("proportional", new() { On = TextAttributes.ProportionalSpacing }),
        ("framed", new() { On = TextAttributes.Framed }),
        ("encircled", new() { On = TextAttributes.Encircled }),
        ("overline", new() { On = TextAttributes.Overline }),
        ("ideogram-underline", new() { On = TextAttributes.IdeogramUnderline }),
        ("ideogram-double-underline", new() { On = TextAttributes.IdeogramDoubleUnderline }),
        ("ideogram-overline", new() { On = TextAttributes.IdeogramOverline }),
        ("ideogram-double-overline", new() { On = TextAttributes.IdeogramDoubleOverline }),
        ("ideogram-stress", new() { On = TextAttributes.IdeogramStress }),
        ("superscript", new() { Script = ScriptPosition.Superscript }),
        ("subscript", new() { Script = ScriptPosition.Subscript }),
        ("line-drawing", new(new TextStyle { LineDrawing = true })),
    ];

    public static string Describe(TextStyle style) => style.IsPlain ? "plain" : Describe(new StyleChange(style));

    public static string Describe(StyleChange change)
    {
        var words = new List<string>();
        if ((change.Fields & Fields.ResetCode) != 0)
        {
            words.Add("reset");
            change = new(change.Values.Difference(default) | (change.Fields & Fields.BeyondSgr), change.Values);
        }

        var unnamed = change.Fields;
        foreach (var (name, attribute) in Attributes)
        {
            uint value = change.Values.AttributeBits & (uint)attribute.Fields;
            if ((unnamed & attribute.Fields) != 0 && (value == 0 || value == attribute.Values.AttributeBits))
            {
                words.Add(value == 0 ? $"not-{name}" : name);
                unnamed &= ~attribute.Fields;
            }
        }

        if (change.Foreground is { } foreground)
            words.Add(foreground.ToString());
        if (change.Background is { } background)
            words.Add($"on {background}");
        if (change.UnderlineColor is { } underline)
            words.Add($"{UnderlineColorKey}={underline}");
        if (change.Link is { } link)
            words.Add($"{LinkKey}={Quoted(link.Url)}{(link.Id is null ? "" : $" {LinkIdKey}={Quoted(link.Id)}")}");
        if (change.EndsLink)
            words.Add($"not-{LinkKey}");
        return string.Join(' ', words);
    }

    // Quotes keep spaces, brackets and braces in a value from being read as markup.
    private static string Quoted(string value)
    {
        bool needsQuotes = value.AsSpan().ContainsAny(NeedQuotes) || char.IsWhiteSpace(value[^1]);
        return needsQuotes ? $"\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : value;
    }
}
