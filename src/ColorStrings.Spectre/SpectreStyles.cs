using Spectre.Console;

namespace ColorStrings.Spectre;

/// <summary>Converts colours and styles to and from Spectre.Console's.</summary>
public static class SpectreStyles
{
    private static readonly (TextAttributes Ours, Decoration Theirs)[] Attributes =
    [
        (TextAttributes.Bold, Decoration.Bold), (TextAttributes.Dim, Decoration.Dim), (TextAttributes.Italic, Decoration.Italic),
        (TextAttributes.Blink, Decoration.SlowBlink), (TextAttributes.RapidBlink, Decoration.RapidBlink),
        (TextAttributes.Inverse, Decoration.Invert),
        (TextAttributes.Hidden, Decoration.Conceal), (TextAttributes.Strikethrough, Decoration.Strikethrough),
    ];

    // Spectre keeps a colour's palette index to itself, but names each entry differently.
    private static readonly Dictionary<string, int> Indexes =
        Enumerable.Range(0, 256).ToDictionary(index => Color.FromInt32(index).ToMarkup());

    /// <summary>The same colour in Spectre.Console.</summary>
    public static Color ToSpectre(this AnsiColor color) => color.Kind switch
    {
        AnsiColorKind.Default => Color.Default,
        AnsiColorKind.Rgb => new((byte)(color.Value >> 16), (byte)(color.Value >> 8), (byte)color.Value),
        _ => Color.FromInt32(color.Value),
    };

    /// <summary>
    /// The nearest Spectre.Console style. Every underline becomes straight, and what Spectre lacks, such as overline, is lost.
    /// </summary>
    public static Style ToSpectre(this TextStyle style)
    {
        var decoration = style.Underline == UnderlineStyle.None ? Decoration.None : Decoration.Underline;
        foreach (var (ours, theirs) in Attributes)
            decoration |= style.Attributes.HasFlag(ours) ? theirs : 0;
        return new(style.Foreground.ToSpectre(), style.Background.ToSpectre(), decoration);
    }

    /// <summary>The same colour here. The first 16 of the palette become basic colours.</summary>
    public static AnsiColor ToAnsiColor(this Color color)
    {
        if (color == Color.Default)
            return AnsiColor.Default;
        if (!Indexes.TryGetValue(color.ToMarkup(), out int index))
            return AnsiColor.FromRgb(color.R, color.G, color.B);
        return index < 16 ? AnsiColor.FromBasic(index) : AnsiColor.FromIndex(index);
    }

    /// <summary>The same style here, ready for <see cref="MarkupTheme.With(string, TextStyle)"/>.</summary>
    public static TextStyle ToTextStyle(this Style style) => new()
    {
        Foreground = style.Foreground.ToAnsiColor(),
        Background = style.Background.ToAnsiColor(),
        Underline = style.Decoration.HasFlag(Decoration.Underline) ? UnderlineStyle.Straight : UnderlineStyle.None,
        Attributes =
            Attributes.Aggregate(TextAttributes.None, (all, pair) => style.Decoration.HasFlag(pair.Theirs) ? all | pair.Ours : all),
    };
}
