using System.Diagnostics.Contracts;
using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>A reusable style to paint text with. Each step of a chain returns a new painter. Immutable and thread-safe.</summary>
/// <remarks>Use it to colour a <c>string</c> for printing. For text that you will edit or measure, use <c>ColorMarkup</c>.</remarks>
/// <example>
/// <code>
/// var error = Painter.Plain.Bold.Red;
/// error.Paint("failed");   // "\e[1;31mfailed\e[22;39m"
/// </code>
/// </example>
public sealed class Painter
{
    private readonly bool _onlyWithColor;
    private string? _open;
    private string? _close;

    private Painter(TextStyle style, ColorLevel level, bool onlyWithColor)
    {
        Style = style;
        Level = level;
        _onlyWithColor = onlyWithColor;
    }

    /// <summary>The start of a chain: no style, at <see cref="ColorLevel.TrueColor"/>.</summary>
    public static Painter Plain { get; } = new(default, ColorLevel.TrueColor, onlyWithColor: false);

    /// <summary>The style that it paints with.</summary>
    public TextStyle Style { get; }

    /// <summary>The level that its colours are brought down to.</summary>
    public ColorLevel Level { get; }

    /// <summary>This painter, but giving nothing at all when its level is <see cref="ColorLevel.None"/>: for decoration.</summary>
    public Painter OnlyWithColor => new(Style, Level, onlyWithColor: true);

    /// <summary>Drops the colours and attributes so far, as the word <c>reset</c> does. A link and the level stay.</summary>
    public Painter Reset => With(StyleChange.Reset);

    /// <summary>Adds bold.</summary>
    public Painter Bold => Attributes(TextAttributes.Bold);
    /// <summary>Adds dim.</summary>
    public Painter Dim => Attributes(TextAttributes.Dim);
    /// <summary>Adds italic.</summary>
    public Painter Italic => Attributes(TextAttributes.Italic);
    /// <summary>Adds blink.</summary>
    public Painter Blink => Attributes(TextAttributes.Blink);
    /// <summary>Adds rapid blink.</summary>
    public Painter RapidBlink => Attributes(TextAttributes.RapidBlink);
    /// <summary>Adds inverse.</summary>
    public Painter Inverse => Attributes(TextAttributes.Inverse);
    /// <summary>Adds hidden.</summary>
    public Painter Hidden => Attributes(TextAttributes.Hidden);
    /// <summary>Adds strikethrough.</summary>
    public Painter Strikethrough => Attributes(TextAttributes.Strikethrough);
    /// <summary>Adds overline.</summary>
    public Painter Overline => Attributes(TextAttributes.Overline);
    /// <summary>Adds an underline.</summary>
    public Painter Underline => With(new() { Underline = UnderlineStyle.Straight });
    /// <summary>Adds a double underline.</summary>
    public Painter DoubleUnderline => With(new() { Underline = UnderlineStyle.Doubled });
    /// <summary>Adds a curly underline.</summary>
    public Painter CurlyUnderline => With(new() { Underline = UnderlineStyle.Curly });
    /// <summary>Adds a dotted underline.</summary>
    public Painter DottedUnderline => With(new() { Underline = UnderlineStyle.Dotted });
    /// <summary>Adds a dashed underline.</summary>
    public Painter DashedUnderline => With(new() { Underline = UnderlineStyle.Dashed });

    /// <summary>Black text.</summary>
    public Painter Black => Foreground(AnsiColor.Black);
    /// <summary>Red text.</summary>
    public Painter Red => Foreground(AnsiColor.Red);
    /// <summary>Green text.</summary>
    public Painter Green => Foreground(AnsiColor.Green);
    /// <summary>Yellow text.</summary>
    public Painter Yellow => Foreground(AnsiColor.Yellow);
    /// <summary>Blue text.</summary>
    public Painter Blue => Foreground(AnsiColor.Blue);
    /// <summary>Magenta text.</summary>
    public Painter Magenta => Foreground(AnsiColor.Magenta);
    /// <summary>Cyan text.</summary>
    public Painter Cyan => Foreground(AnsiColor.Cyan);
    /// <summary>White text.</summary>
    public Painter White => Foreground(AnsiColor.White);
    /// <summary>Bright black text.</summary>
    public Painter BrightBlack => Foreground(AnsiColor.BrightBlack);
    /// <summary>Bright red text.</summary>
    public Painter BrightRed => Foreground(AnsiColor.BrightRed);
    /// <summary>Bright green text.</summary>
    public Painter BrightGreen => Foreground(AnsiColor.BrightGreen);
    /// <summary>Bright yellow text.</summary>
    public Painter BrightYellow => Foreground(AnsiColor.BrightYellow);
    /// <summary>Bright blue text.</summary>
    public Painter BrightBlue => Foreground(AnsiColor.BrightBlue);
    /// <summary>Bright magenta text.</summary>
    public Painter BrightMagenta => Foreground(AnsiColor.BrightMagenta);
    /// <summary>Bright cyan text.</summary>
    public Painter BrightCyan => Foreground(AnsiColor.BrightCyan);
    /// <summary>Bright white text.</summary>
    public Painter BrightWhite => Foreground(AnsiColor.BrightWhite);
    /// <summary>Bright black text.</summary>
    public Painter Gray => Foreground(AnsiColor.BrightBlack);
    /// <summary>Bright black text.</summary>
    public Painter Grey => Foreground(AnsiColor.BrightBlack);

    /// <summary>Black background.</summary>
    public Painter BgBlack => Background(AnsiColor.Black);
    /// <summary>Red background.</summary>
    public Painter BgRed => Background(AnsiColor.Red);
    /// <summary>Green background.</summary>
    public Painter BgGreen => Background(AnsiColor.Green);
    /// <summary>Yellow background.</summary>
    public Painter BgYellow => Background(AnsiColor.Yellow);
    /// <summary>Blue background.</summary>
    public Painter BgBlue => Background(AnsiColor.Blue);
    /// <summary>Magenta background.</summary>
    public Painter BgMagenta => Background(AnsiColor.Magenta);
    /// <summary>Cyan background.</summary>
    public Painter BgCyan => Background(AnsiColor.Cyan);
    /// <summary>White background.</summary>
    public Painter BgWhite => Background(AnsiColor.White);
    /// <summary>Bright black background.</summary>
    public Painter BgBrightBlack => Background(AnsiColor.BrightBlack);
    /// <summary>Bright red background.</summary>
    public Painter BgBrightRed => Background(AnsiColor.BrightRed);
    /// <summary>Bright green background.</summary>
    public Painter BgBrightGreen => Background(AnsiColor.BrightGreen);
    /// <summary>Bright yellow background.</summary>
    public Painter BgBrightYellow => Background(AnsiColor.BrightYellow);
    /// <summary>Bright blue background.</summary>
    public Painter BgBrightBlue => Background(AnsiColor.BrightBlue);
    /// <summary>Bright magenta background.</summary>
    public Painter BgBrightMagenta => Background(AnsiColor.BrightMagenta);
    /// <summary>Bright cyan background.</summary>
    public Painter BgBrightCyan => Background(AnsiColor.BrightCyan);
    /// <summary>Bright white background.</summary>
    public Painter BgBrightWhite => Background(AnsiColor.BrightWhite);
    /// <summary>Bright black background.</summary>
    public Painter BgGray => Background(AnsiColor.BrightBlack);
    /// <summary>Bright black background.</summary>
    public Painter BgGrey => Background(AnsiColor.BrightBlack);

    /// <summary>What painting does to the style under it, at this painter's level.</summary>
    internal StyleChange Change => new(Style.Downsample(Level));

    /// <summary>A painter from words such as <c>bold red</c>, <c>bgBlue</c> or <c>bg#102030</c>, or from codes.</summary>
    /// <exception cref="FormatException">The words or codes are not valid.</exception>
    [Pure]
    public static Painter Parse(string words)
    {
        ArgumentNullException.ThrowIfNull(words);
        return Plain.With(TagReader.Standard.ParseStyle(words));
    }

    /// <summary>Adds any attributes.</summary>
    [Pure]
    public Painter Attributes(TextAttributes attributes) => With(new() { On = attributes });

    /// <summary>Makes the text a link.</summary>
    /// <exception cref="ArgumentException"><paramref name="url"/> is empty.</exception>
    [Pure]
    public Painter Link(string url) => With(new() { Link = new(url) });

    /// <summary>Sets the colour of the underline.</summary>
    [Pure]
    public Painter UnderlineColor(AnsiColor color) => With(new() { UnderlineColor = color });

    /// <summary>Sets the text colour.</summary>
    [Pure]
    public Painter Foreground(AnsiColor color) => With(new() { Foreground = color });

    /// <summary>Sets the text colour by palette index, 0 to 255.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside that range.</exception>
    [Pure]
    public Painter Index(int index) => Foreground(AnsiColor.FromIndex(index));

    /// <summary>Sets the text colour by cube coordinates, each 0 to 5.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside that range.</exception>
    [Pure]
    public Painter Cube(int red, int green, int blue) => Foreground(AnsiColor.FromCube(red, green, blue));

    /// <summary>Sets the text colour by components, each 0 to 255.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside that range.</exception>
    [Pure]
    public Painter Rgb(int red, int green, int blue) => Foreground(AnsiColor.FromRgb(red, green, blue));

    /// <summary>Sets the text colour from <c>#f80</c> or <c>#ff8800</c>.</summary>
    /// <exception cref="FormatException"><paramref name="hex"/> is not such a colour.</exception>
    [Pure]
    public Painter Hex(string hex) => Foreground(AnsiColor.FromHex(hex));

    /// <summary>Sets the background colour.</summary>
    [Pure]
    public Painter Background(AnsiColor color) => With(new() { Background = color });

    /// <summary>Sets the background colour by palette index, 0 to 255.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside that range.</exception>
    [Pure]
    public Painter BgIndex(int index) => Background(AnsiColor.FromIndex(index));

    /// <summary>Sets the background colour by cube coordinates, each 0 to 5.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside that range.</exception>
    [Pure]
    public Painter BgCube(int red, int green, int blue) => Background(AnsiColor.FromCube(red, green, blue));

    /// <summary>Sets the background colour by components, each 0 to 255.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside that range.</exception>
    [Pure]
    public Painter BgRgb(int red, int green, int blue) => Background(AnsiColor.FromRgb(red, green, blue));

    /// <summary>Sets the background colour from <c>#f80</c> or <c>#ff8800</c>.</summary>
    /// <exception cref="FormatException"><paramref name="hex"/> is not such a colour.</exception>
    [Pure]
    public Painter BgHex(string hex) => Background(AnsiColor.FromHex(hex));

    /// <summary>This painter after a change.</summary>
    [Pure]
    public Painter With(StyleChange change) => new(Style.Apply(change), Level, _onlyWithColor);

    /// <summary>This painter for a terminal of another level.</summary>
    [Pure]
    public Painter WithLevel(ColorLevel level) => new(Style, Argument.Defined(level), _onlyWithColor);

    /// <summary>
    /// Paints raw text, which may be painted already: after an inner style ends, this one resumes. The result closes by specific codes,
    /// not a reset, and also around each line ending.
    /// </summary>
    [Pure]
    public string Paint(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (Level == ColorLevel.None)
            return _onlyWithColor ? "" : AnsiText.Strip(text);
        if (text.Length == 0 || text.AsSpan().ContainsAny(Controls.Escape, '\n'))
            return PaintNested(text);

        _open ??= Sgr.Open(Style.Downsample(Level));
        _close ??= Sgr.Close(Style.Downsample(Level));
        return string.Concat(_open, text, _close);
    }

    /// <summary>A new, self-contained string with this style under the text's own.</summary>
    [Pure]
    public ColorString Paint(ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var painted = new ColorBuilder();
        if (Level != ColorLevel.None || !_onlyWithColor)
            painted.AddOver(text, Style);
        return Level == ColorLevel.TrueColor ? painted.Close() : ColorString.ParseLenient(painted.Result.Render(Level));
    }

    private string PaintNested(string text)
    {
        using var inner = Scratch.Parse(text);
        using var painted = Scratch.Rent();
        painted.Text.Edit().AddOver(inner.Text, Style);

        using var output = CharBuffer.Rent();
        var encoder = new AnsiEncoder(output, Level) { AvoidsReset = true };
        encoder.Write(painted.Text, painted.Text.Whole, closeEachLine: true);
        encoder.Close();
        return output.ToString();
    }
}
