namespace ColorStrings.Export;

/// <summary>What pages and pictures share: the colours and links that a style comes to outside a terminal.</summary>
internal static class PageColors
{
    public const int DimPercent = 60;

    public static bool Has(this TextStyle style, TextAttributes attribute) => (style.Attributes & attribute) != 0;

    /// <summary>
    /// The RGB colours of the text and, unless it is the page's own, of its background. Hidden text has the colour behind it.
    /// </summary>
    public static (AnsiColor Ink, AnsiColor? Paper) Resolve(this Palette palette, TextStyle style)
    {
        var ink = palette.ToRgb(style.Foreground);
        AnsiColor? paper = style.Background == default ? null : palette.ToRgb(style.Background);
        if (style.Has(TextAttributes.Inverse))
            (ink, paper) = (paper ?? palette.Background, ink);

        int percent = style.Has(TextAttributes.Hidden) ? 0 : style.Has(TextAttributes.Dim) ? DimPercent : 100;
        return (Mix(ink, paper ?? palette.Background, percent), paper);
    }

    /// <summary>Some percent of one RGB colour, and the rest of another.</summary>
    public static AnsiColor Mix(AnsiColor color, AnsiColor rest, int percent)
    {
        var (front, back) = (color.Components, rest.Components);
        int Level(int over, int under) => (over * percent + under * (100 - percent)) / 100;
        return AnsiColor.FromRgb(Level(front.Red, back.Red), Level(front.Green, back.Green), Level(front.Blue, back.Blue));
    }

    public static void WriteAnchor(this Hyperlink link, TextWriter output)
    {
        output.Write("<a href=\"");
        Escaper.Xml.Write(output, link.Url);
        output.Write("\" rel=\"noopener noreferrer\">");
    }
}
