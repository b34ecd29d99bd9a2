namespace ColorStrings;

/// <summary>The steps of a <see cref="Painter"/> chain. Each gives a new painter; a later colour replaces an earlier one.</summary>
public static class PainterSteps
{
    /// <param name="painter">The chain so far.</param>
    extension(Painter painter)
    {
        /// <summary>Adds bold.</summary>
        public Painter Bold => painter.Attributes(TextAttributes.Bold);
        /// <summary>Adds dim.</summary>
        public Painter Dim => painter.Attributes(TextAttributes.Dim);
        /// <summary>Adds italic.</summary>
        public Painter Italic => painter.Attributes(TextAttributes.Italic);
        /// <summary>Adds blink.</summary>
        public Painter Blink => painter.Attributes(TextAttributes.Blink);
        /// <summary>Adds rapid blink.</summary>
        public Painter RapidBlink => painter.Attributes(TextAttributes.RapidBlink);
        /// <summary>Adds inverse.</summary>
        public Painter Inverse => painter.Attributes(TextAttributes.Inverse);
        /// <summary>Adds hidden.</summary>
        public Painter Hidden => painter.Attributes(TextAttributes.Hidden);
        /// <summary>Adds strikethrough.</summary>
        public Painter Strikethrough => painter.Attributes(TextAttributes.Strikethrough);
        /// <summary>Adds overline.</summary>
        public Painter Overline => painter.Attributes(TextAttributes.Overline);
        /// <summary>Adds an underline.</summary>
        public Painter Underline => painter.With(new() { Underline = UnderlineStyle.Straight });
        /// <summary>Adds a double underline.</summary>
        public Painter DoubleUnderline => painter.With(new() { Underline = UnderlineStyle.Doubled });
        /// <summary>Adds a curly underline.</summary>
        public Painter CurlyUnderline => painter.With(new() { Underline = UnderlineStyle.Curly });
        /// <summary>Adds a dotted underline.</summary>
        public Painter DottedUnderline => painter.With(new() { Underline = UnderlineStyle.Dotted });
        /// <summary>Adds a dashed underline.</summary>
        public Painter DashedUnderline => painter.With(new() { Underline = UnderlineStyle.Dashed });

        /// <summary>Black text.</summary>
        public Painter Black => painter.Foreground(AnsiColor.Black);
        /// <summary>Red text.</summary>
        public Painter Red => painter.Foreground(AnsiColor.Red);
        /// <summary>Green text.</summary>
        public Painter Green => painter.Foreground(AnsiColor.Green);
        /// <summary>Yellow text.</summary>
        public Painter Yellow => painter.Foreground(AnsiColor.Yellow);
        /// <summary>Blue text.</summary>
        public Painter Blue => painter.Foreground(AnsiColor.Blue);
        /// <summary>Magenta text.</summary>
        public Painter Magenta => painter.Foreground(AnsiColor.Magenta);
        /// <summary>Cyan text.</summary>
        public Painter Cyan => painter.Foreground(AnsiColor.Cyan);
        /// <summary>White text.</summary>
        public Painter White => painter.Foreground(AnsiColor.White);
        /// <summary>Bright black text.</summary>
        public Painter BrightBlack => painter.Foreground(AnsiColor.BrightBlack);
        /// <summary>Bright red text.</summary>
        public Painter BrightRed => painter.Foreground(AnsiColor.BrightRed);
        /// <summary>Bright green text.</summary>
        public Painter BrightGreen => painter.Foreground(AnsiColor.BrightGreen);
        /// <summary>Bright yellow text.</summary>
        public Painter BrightYellow => painter.Foreground(AnsiColor.BrightYellow);
        /// <summary>Bright blue text.</summary>
        public Painter BrightBlue => painter.Foreground(AnsiColor.BrightBlue);
        /// <summary>Bright magenta text.</summary>
        public Painter BrightMagenta => painter.Foreground(AnsiColor.BrightMagenta);
        /// <summary>Bright cyan text.</summary>
        public Painter BrightCyan => painter.Foreground(AnsiColor.BrightCyan);
        /// <summary>Bright white text.</summary>
        public Painter BrightWhite => painter.Foreground(AnsiColor.BrightWhite);
        /// <summary>Bright black text.</summary>
        public Painter Gray => painter.Foreground(AnsiColor.BrightBlack);
        /// <summary>Bright black text.</summary>
        public Painter Grey => painter.Foreground(AnsiColor.BrightBlack);

        /// <summary>Black background.</summary>
        public Painter BgBlack => painter.Background(AnsiColor.Black);
        /// <summary>Red background.</summary>
        public Painter BgRed => painter.Background(AnsiColor.Red);
        /// <summary>Green background.</summary>
        public Painter BgGreen => painter.Background(AnsiColor.Green);
        /// <summary>Yellow background.</summary>
        public Painter BgYellow => painter.Background(AnsiColor.Yellow);
        /// <summary>Blue background.</summary>
        public Painter BgBlue => painter.Background(AnsiColor.Blue);
        /// <summary>Magenta background.</summary>
        public Painter BgMagenta => painter.Background(AnsiColor.Magenta);
        /// <summary>Cyan background.</summary>
        public Painter BgCyan => painter.Background(AnsiColor.Cyan);
        /// <summary>White background.</summary>
        public Painter BgWhite => painter.Background(AnsiColor.White);
        /// <summary>Bright black background.</summary>
        public Painter BgBrightBlack => painter.Background(AnsiColor.BrightBlack);
        /// <summary>Bright red background.</summary>
        public Painter BgBrightRed => painter.Background(AnsiColor.BrightRed);
        /// <summary>Bright green background.</summary>
        public Painter BgBrightGreen => painter.Background(AnsiColor.BrightGreen);
        /// <summary>Bright yellow background.</summary>
        public Painter BgBrightYellow => painter.Background(AnsiColor.BrightYellow);
        /// <summary>Bright blue background.</summary>
        public Painter BgBrightBlue => painter.Background(AnsiColor.BrightBlue);
        /// <summary>Bright magenta background.</summary>
        public Painter BgBrightMagenta => painter.Background(AnsiColor.BrightMagenta);
        /// <summary>Bright cyan background.</summary>
        public Painter BgBrightCyan => painter.Background(AnsiColor.BrightCyan);
        /// <summary>Bright white background.</summary>
        public Painter BgBrightWhite => painter.Background(AnsiColor.BrightWhite);
        /// <summary>Bright black background.</summary>
        public Painter BgGray => painter.Background(AnsiColor.BrightBlack);
        /// <summary>Bright black background.</summary>
        public Painter BgGrey => painter.Background(AnsiColor.BrightBlack);
    }

    /// <summary>Adds any attributes.</summary>
    public static Painter Attributes(this Painter painter, TextAttributes attributes) => painter.With(new() { On = attributes });

    /// <summary>Makes the text a link.</summary>
    public static Painter Link(this Painter painter, string url) => painter.With(new() { Link = new(url) });

    /// <summary>Sets the colour of the underline.</summary>
    public static Painter UnderlineColor(this Painter painter, AnsiColor color) => painter.With(new() { UnderlineColor = color });

    /// <summary>Sets the text colour.</summary>
    public static Painter Foreground(this Painter painter, AnsiColor color) => painter.With(new() { Foreground = color });

    /// <summary>Sets the text colour by palette index, 0 to 255.</summary>
    public static Painter Index(this Painter painter, int index) => painter.Foreground(AnsiColor.FromIndex(index));

    /// <summary>Sets the text colour by cube coordinates, each 0 to 5.</summary>
    public static Painter Cube(this Painter painter, int red, int green, int blue) =>
        painter.Foreground(AnsiColor.FromCube(red, green, blue));

    /// <summary>Sets the text colour by components, each 0 to 255.</summary>
    public static Painter Rgb(this Painter painter, int red, int green, int blue) =>
        painter.Foreground(AnsiColor.FromRgb(red, green, blue));

    /// <summary>Sets the text colour from <c>#f80</c> or <c>#ff8800</c>.</summary>
    public static Painter Hex(this Painter painter, string hex) => painter.Foreground(AnsiColor.FromHex(hex));

    /// <summary>Sets the background colour.</summary>
    public static Painter Background(this Painter painter, AnsiColor color) => painter.With(new() { Background = color });

    /// <summary>Sets the background colour by palette index, 0 to 255.</summary>
    public static Painter BgIndex(this Painter painter, int index) => painter.Background(AnsiColor.FromIndex(index));

    /// <summary>Sets the background colour by cube coordinates, each 0 to 5.</summary>
    public static Painter BgCube(this Painter painter, int red, int green, int blue) =>
        painter.Background(AnsiColor.FromCube(red, green, blue));

    /// <summary>Sets the background colour by components, each 0 to 255.</summary>
    public static Painter BgRgb(this Painter painter, int red, int green, int blue) =>
        painter.Background(AnsiColor.FromRgb(red, green, blue));

    /// <summary>Sets the background colour from <c>#f80</c> or <c>#ff8800</c>.</summary>
    public static Painter BgHex(this Painter painter, string hex) => painter.Background(AnsiColor.FromHex(hex));
}
