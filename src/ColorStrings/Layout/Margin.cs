namespace ColorStrings;

/// <summary>An indent or pad on a line with no text after it.</summary>
internal static class Margin
{
    private const TextAttributes ShownOnSpaces = TextAttributes.Inverse | TextAttributes.Strikethrough | TextAttributes.Overline;

    /// <summary>Adds a margin without the spaces at its end that show nothing. A gutter of coloured spaces stays.</summary>
    public static void AddBareMargin(this ColorBuilder target, ColorString margin)
    {
        var source = margin.Read();
        target.Add(ref source, margin.Whole with { End = VisibleEnd(margin) });
    }

    public static bool ShowsNothing(ColorString margin) => VisibleEnd(margin) == 0;

    private static int VisibleEnd(ColorString margin)
    {
        var source = margin.Read();
        int end = source.AllText.Length;
        while (end > 0 && char.IsWhiteSpace(source.AllText[end - 1]) && !PaintsSpaces(source.StyleAt(end - 1)))
            end--;
        return end;
    }

    private static bool PaintsSpaces(in TextStyle style) =>
        style.Background != AnsiColor.Default || style.Underline != UnderlineStyle.None || (style.Attributes & ShownOnSpaces) != 0;
}
