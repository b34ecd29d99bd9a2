namespace ColorStrings.Export;

/// <summary>One part of a style in CSS. It has class names unless it is an RGB colour, of which there are too many.</summary>
internal readonly record struct CssRule(string? Class, string Declaration);

/// <summary>A style as CSS. Inline styles, classes and the stylesheet all come from here, so they agree.</summary>
internal static class CssRules
{
    private static readonly string[] UnderlineStyles = ["", "", "double", "wavy", "dotted", "dashed"];

    /// <summary>The rules of a style. If it <paramref name="shifts"/>, a colour that is hard to read on the page is changed.</summary>
    public static IEnumerable<CssRule> Of(TextStyle style, Palette palette, bool shifts) =>
        Colors(style, palette, shifts).Concat(Lettering(style, palette));

    /// <summary>Everything but the colours of the text and its background.</summary>
    public static IEnumerable<CssRule> Lettering(TextStyle style, Palette palette)
    {
        if (style.Has(TextAttributes.Bold))
            yield return new("cs-bold", "font-weight:bold");
        if (style.Has(TextAttributes.Italic))
            yield return new("cs-italic", "font-style:italic");
        if (style.Has(TextAttributes.Hidden))
            yield break;

        // The lines share one property, so each combination needs its own class.
        string[] all =
        [
            style.Underline == 0 ? "" : "underline",
            style.Has(TextAttributes.Overline) ? "overline" : "",
            style.Has(TextAttributes.Strikethrough) ? "line-through" : "",
        ];
        if (Array.FindAll(all, line => line.Length > 0) is { Length: > 0 } lines)
            yield return new($"cs-{string.Join('-', lines)}", $"text-decoration-line:{string.Join(' ', lines)}");
        if (UnderlineStyles[(int)style.Underline] is { Length: > 0 } shape)
            yield return new($"cs-{shape}", $"text-decoration-style:{shape}");
        if (style.Underline != 0 && style.UnderlineColor != default)
            yield return Color("ul", "text-decoration-color", style.UnderlineColor, palette);
    }

    /// <summary>Every rule that has a class.</summary>
    public static IEnumerable<CssRule> All(Palette palette)
    {
        TextAttributes[] lines =
            [0, TextAttributes.Overline, TextAttributes.Strikethrough, TextAttributes.Overline | TextAttributes.Strikethrough];
        IEnumerable<TextStyle> samples =
        [
            new() { Attributes = TextAttributes.Bold | TextAttributes.Dim | TextAttributes.Italic | TextAttributes.Inverse },
            new() { Attributes = TextAttributes.Hidden },
            .. from underline in Enum.GetValues<UnderlineStyle>()
               from line in lines
               select new TextStyle { Underline = underline, Attributes = line },
            .. from color in Enumerable.Range(0, 256).Select(AnsiColor.FromIndex)
               select new TextStyle { Foreground = color, Background = color, UnderlineColor = color, Underline = UnderlineStyle.Straight },
        ];
        var onPage =
            from color in Enumerable.Range(0, 256).Select(AnsiColor.FromIndex).Prepend(default)
            from attributes in new[] { TextAttributes.None, TextAttributes.Dim }
            select new TextStyle { Foreground = color, Attributes = attributes };
        return samples.Concat(onPage).SelectMany(style => Of(style, palette, shifts: true)).Distinct();
    }

    private static IEnumerable<CssRule> Colors(TextStyle style, Palette palette, bool shifts)
    {
        bool inverse = style.Has(TextAttributes.Inverse);
        var (ink, paper) = inverse ? (style.Background, style.Foreground) : (style.Foreground, style.Background);
        if (style.Has(TextAttributes.Hidden))
            yield return new("cs-hidden", "color:transparent");
        else if (shifts && palette.ShiftedInk(style) is { } shifted)
            yield return Shifted(style, shifted);
        else if (ink != default)
            yield return Color("fg", "color", ink, palette);
        else if (inverse)
            yield return new("cs-fg-inverse", $"color:{palette.Background}");

        if (paper != default)
            yield return Color("bg", "background-color", paper, palette);
        else if (inverse)
            yield return new("cs-bg-inverse", $"background-color:{palette.Foreground}");

        // Opacity would fade the background too.
        if (style.Has(TextAttributes.Dim) && !style.Has(TextAttributes.Hidden))
            yield return new("cs-dim", $"-webkit-text-fill-color:color-mix(in srgb,currentColor {PageColors.DimPercent}%,transparent)");
    }

    // The colour keeps its own class too, so that a stylesheet for another palette still knows it.
    private static CssRule Shifted(TextStyle style, AnsiColor shifted)
    {
        string shift = style.Has(TextAttributes.Dim) ? "cs-shifted-dim" : "cs-shifted";
        string? classes = style.Foreground.Kind switch
        {
            AnsiColorKind.Rgb => null,
            AnsiColorKind.Default => shift,
            _ => $"cs-fg-{style.Foreground.Value} {shift}",
        };
        return new(classes, $"color:{shifted}");
    }

    private static CssRule Color(string prefix, string property, AnsiColor color, Palette palette) =>
        new(color.Kind == AnsiColorKind.Rgb ? null : $"cs-{prefix}-{color.Value}", $"{property}:{palette.ToRgb(color)}");
}
