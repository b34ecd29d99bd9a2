using Terminal.Gui.Drawing;
using GuiStyle = Terminal.Gui.Drawing.TextStyle;

namespace ColorStrings.TerminalGui;

/// <summary>Converts colours and styles to and from Terminal.Gui's.</summary>
public static class TerminalGuiStyles
{
    // In the order of their SGR codes, which is not that of the enum.
    private static readonly ColorName16[] BasicNames =
    [
        ColorName16.Black, ColorName16.Red, ColorName16.Green, ColorName16.Yellow,
        ColorName16.Blue, ColorName16.Magenta, ColorName16.Cyan, ColorName16.Gray,
        ColorName16.DarkGray, ColorName16.BrightRed, ColorName16.BrightGreen, ColorName16.BrightYellow,
        ColorName16.BrightBlue, ColorName16.BrightMagenta, ColorName16.BrightCyan, ColorName16.White,
    ];

    private static readonly (TextAttributes Ours, GuiStyle Theirs)[] Attributes =
    [
        (TextAttributes.Bold, GuiStyle.Bold),
        (TextAttributes.Dim, GuiStyle.Faint),
        (TextAttributes.Italic, GuiStyle.Italic),
        (TextAttributes.Blink, GuiStyle.Blink),
        (TextAttributes.Inverse, GuiStyle.Reverse),
        (TextAttributes.Strikethrough, GuiStyle.Strikethrough),
    ];

    /// <summary>The same colour in Terminal.Gui. The default colour is <see cref="Color.None"/>.</summary>
    /// <param name="color">The colour to convert.</param>
    /// <param name="palette">The RGB values of the 16 basic colours. If null, they are Terminal.Gui's 16 named colours.</param>
    public static Color ToTerminalGui(this AnsiColor color, Palette? palette = null)
    {
        if (color.Kind == AnsiColorKind.Default)
            return Color.None;

        bool isBasic = color.Kind != AnsiColorKind.Rgb && color.Value < BasicNames.Length;
        if (isBasic && palette is null)
            return new Color(BasicNames[color.Value]);

        int rgb = (palette ?? Palette.Xterm).ToRgb(color).Value;
        return new Color(red: (rgb >> 16) & 0xff, green: (rgb >> 8) & 0xff, blue: rgb & 0xff);
    }

    /// <summary>
    /// The nearest Terminal.Gui attribute. Every underline becomes straight and every blink slow. What an attribute cannot hold is lost:
    /// overline, underline colour, hidden and the link.
    /// </summary>
    /// <param name="style">The style to convert.</param>
    /// <param name="under">What shows where the style sets nothing, such as a view's normal attribute. If null, the terminal's own.</param>
    /// <param name="palette">The RGB values of the 16 basic colours. If null, they are Terminal.Gui's 16 named colours.</param>
    public static GuiAttribute ToAttribute(this TextStyle style, GuiAttribute? under = null, Palette? palette = null)
    {
        var result = under ?? new GuiAttribute(Color.None, Color.None);
        if (style.Foreground != AnsiColor.Default)
            result = result with { Foreground = style.Foreground.ToTerminalGui(palette) };
        if (style.Background != AnsiColor.Default)
            result = result with { Background = style.Background.ToTerminalGui(palette) };
        return result with { Style = result.Style | FlagsOf(style) };
    }

    /// <summary>The same colour here. Terminal.Gui's 16 named colours become basic ones, and a transparent colour the default.</summary>
    public static AnsiColor ToAnsiColor(this Color color)
    {
        if (color.A == 0)
            return AnsiColor.Default;

        int index = Array.FindIndex(BasicNames, name => new Color(name) == color);
        return index >= 0 ? AnsiColor.FromBasic(index) : AnsiColor.FromRgb(color.R, color.G, color.B);
    }

    /// <summary>The same style here, ready for <see cref="MarkupTheme.With(string, TextStyle)"/>.</summary>
    public static TextStyle ToTextStyle(this GuiAttribute attribute)
    {
        var attributes = TextAttributes.None;
        foreach (var (ours, theirs) in Attributes)
        {
            if (attribute.Style.HasFlag(theirs))
                attributes |= ours;
        }

        return new TextStyle
        {
            Foreground = attribute.Foreground.ToAnsiColor(),
            Background = attribute.Background.ToAnsiColor(),
            Underline = attribute.Style.HasFlag(GuiStyle.Underline) ? UnderlineStyle.Straight : UnderlineStyle.None,
            Attributes = attributes,
        };
    }

    private static GuiStyle FlagsOf(TextStyle style)
    {
        var flags = GuiStyle.None;
        foreach (var (ours, theirs) in Attributes)
        {
            if (style.Attributes.HasFlag(ours))
                flags |= theirs;
        }

        if (style.Underline != UnderlineStyle.None)
            flags |= GuiStyle.Underline;
        if (style.Attributes.HasFlag(TextAttributes.RapidBlink))
            flags |= GuiStyle.Blink;
        return flags;
    }
}
