using System.Buffers;

namespace ColorStrings.Export;

/// <summary>Keeps text readable on a page's own background. A log was written for a terminal whose colours we do not know.</summary>
internal static class Contrast
{
    // WCAG's ratio for large text. Its 4.5 would wash out colours that were meant to be quiet.
    private const double LeastRatio = 3;

    private static readonly AnsiColor White = AnsiColor.FromRgb(255, 255, 255), Black = AnsiColor.FromRgb(0, 0, 0);
    private static readonly double[] Light = [.. Enumerable.Range(0, 256).Select(level => LightOf(level / 255.0))];

    /// <summary>Characters that draw, and whose colour must meet the next cell's: boxes, blocks and Powerline's arrows.</summary>
    private static readonly SearchValues<char> Shapes =
        SearchValues.Create([.. Enumerable.Range(0x2500, 0xA0).Concat(Enumerable.Range(0xE0B0, 0x28)).Select(code => (char)code)]);

    public static bool IsShape(char character) => Shapes.Contains(character);

    /// <summary>The length of the stretch at the start of a text that is all shapes or has none. Spaces go with either.</summary>
    public static int LengthOfStretch(ReadOnlySpan<char> text)
    {
        if (!IsShape(text[0]))
            return text.IndexOfAny(Shapes) is >= 0 and var firstShape ? firstShape : text.Length;

        int length = 1;
        while (length < text.Length && (text[length] == ' ' || IsShape(text[length])))
            length++;
        return length;
    }

    /// <summary>The colour to write a style's text in, lighter or darker than its own; or null if that needs no change.</summary>
    public static AnsiColor? ShiftedInk(this Palette palette, TextStyle style)
    {
        bool isOnPage = style.Background == default && !style.Has(TextAttributes.Inverse | TextAttributes.Hidden);
        bool isDim = style.Has(TextAttributes.Dim);
        var (ink, page) = (palette.ToRgb(style.Foreground), palette.Background);
        bool IsReadable(AnsiColor color) => Ratio(isDim ? PageColors.Mix(color, page, PageColors.DimPercent) : color, page) >= LeastRatio;

        // The page's own text colour is the choice of whoever made the palette.
        if (!isOnPage || (style.Foreground == default && !isDim) || IsReadable(ink))
            return null;

        var extreme = Ratio(White, page) > Ratio(Black, page) ? White : Black;
        int tooLittle = 0;
        int enough = 100;
        while (enough - tooLittle > 1)
        {
            int percent = (tooLittle + enough) / 2;
            if (IsReadable(PageColors.Mix(extreme, ink, percent)))
                enough = percent;
            else
                tooLittle = percent;
        }
        return PageColors.Mix(extreme, ink, enough);
    }

    // The formulas below are those of WCAG 2 and sRGB.
    private static double Ratio(AnsiColor one, AnsiColor other)
    {
        double ratio = (Luminance(one) + 0.05) / (Luminance(other) + 0.05);
        return Math.Max(ratio, 1 / ratio);
    }

    private static double Luminance(AnsiColor color)
    {
        var (red, green, blue) = color.Components;
        return 0.2126 * Light[red] + 0.7152 * Light[green] + 0.0722 * Light[blue];
    }

    private static double LightOf(double level) => level <= 0.04045 ? level / 12.92 : Math.Pow((level + 0.055) / 1.055, 2.4);
}
