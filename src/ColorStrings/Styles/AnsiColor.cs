using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Contracts;
using System.Globalization;
using System.Text.Json.Serialization;
using ColorStrings.Json;

namespace ColorStrings;

/// <summary>How an <see cref="AnsiColor"/> names its colour.</summary>
public enum AnsiColorKind
{
    /// <summary>The terminal's own foreground or background.</summary>
    Default,
    /// <summary>One of the 16 colours with a code of its own, such as <c>31</c>.</summary>
    Basic,
    /// <summary>An entry of the 256-colour palette, such as <c>38;5;200</c>.</summary>
    Indexed,
    /// <summary>A 24-bit colour, such as <c>38;2;255;136;0</c>.</summary>
    Rgb,
}

/// <summary>A terminal colour. <c>default</c> is the terminal's own.</summary>
[JsonConverter(typeof(JsonStringConverter<AnsiColor>))]
[TypeConverter(typeof(SettingConverter<AnsiColor>))]
public readonly record struct AnsiColor : IParsable<AnsiColor>
{
    internal const int BasicCount = 16;
    internal const int CubeSide = 6;
    internal const int KindShift = 24;

    internal AnsiColor(uint bits) => Bits = bits;

    private AnsiColor(AnsiColorKind kind, int value) => Bits = ((uint)kind << KindShift) | (uint)value;

    /// <summary>The terminal's own foreground or background.</summary>
    public static AnsiColor Default => default;

    /// <summary>Basic colour 0.</summary>
    public static AnsiColor Black => FromBasic(0);

    /// <summary>Basic colour 1.</summary>
    public static AnsiColor Red => FromBasic(1);

    /// <summary>Basic colour 2.</summary>
    public static AnsiColor Green => FromBasic(2);

    /// <summary>Basic colour 3.</summary>
    public static AnsiColor Yellow => FromBasic(3);

    /// <summary>Basic colour 4.</summary>
    public static AnsiColor Blue => FromBasic(4);

    /// <summary>Basic colour 5.</summary>
    public static AnsiColor Magenta => FromBasic(5);

    /// <summary>Basic colour 6.</summary>
    public static AnsiColor Cyan => FromBasic(6);

    /// <summary>Basic colour 7.</summary>
    public static AnsiColor White => FromBasic(7);

    /// <summary>Basic colour 8.</summary>
    public static AnsiColor BrightBlack => FromBasic(8);

    /// <summary>Basic colour 9.</summary>
    public static AnsiColor BrightRed => FromBasic(9);

    /// <summary>Basic colour 10.</summary>
    public static AnsiColor BrightGreen => FromBasic(10);

    /// <summary>Basic colour 11.</summary>
    public static AnsiColor BrightYellow => FromBasic(11);

    /// <summary>Basic colour 12.</summary>
    public static AnsiColor BrightBlue => FromBasic(12);

    /// <summary>Basic colour 13.</summary>
    public static AnsiColor BrightMagenta => FromBasic(13);

    /// <summary>Basic colour 14.</summary>
    public static AnsiColor BrightCyan => FromBasic(14);

    /// <summary>Basic colour 15.</summary>
    public static AnsiColor BrightWhite => FromBasic(15);

    /// <summary>How this colour is named.</summary>
    public AnsiColorKind Kind => (AnsiColorKind)(Bits >> KindShift);

    /// <summary>The palette index of a basic or indexed colour, <c>0xRRGGBB</c> for an RGB colour, and 0 for the default.</summary>
    public int Value => (int)Bits & 0xFFFFFF;

    //  25 24 | 23 ............ 0
    //  kind  | index or RRGGBB
    internal uint Bits { get; }

    internal (int Red, int Green, int Blue) Components => (Value >> 16, (Value >> 8) & 0xFF, Value & 0xFF);

    /// <summary>One of the 16 basic colours; 8 to 15 are the bright ones.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="index"/> is not 0 to 15.</exception>
    [Pure]
    public static AnsiColor FromBasic(int index) => new(AnsiColorKind.Basic, Argument.InRange(index, BasicCount - 1));

    /// <summary>An entry of the 256-colour palette.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="index"/> is not 0 to 255.</exception>
    [Pure]
    public static AnsiColor FromIndex(int index) => new(AnsiColorKind.Indexed, Argument.InRange(index, 255));

    /// <summary>An entry of the 256-colour palette's 6×6×6 cube.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is not 0 to 5.</exception>
    [Pure]
    public static AnsiColor FromCube(int red, int green, int blue) =>
        FromIndex(BasicCount + (Argument.InRange(red, 5) * CubeSide + Argument.InRange(green, 5)) * CubeSide + Argument.InRange(blue, 5));

    /// <summary>A 24-bit colour.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A component is not 0 to 255.</exception>
    [Pure]
    public static AnsiColor FromRgb(int red, int green, int blue) =>
        new(AnsiColorKind.Rgb, (Argument.InRange(red, 255) << 16) | (Argument.InRange(green, 255) << 8) | Argument.InRange(blue, 255));

    /// <summary>A 24-bit colour from <c>#f80</c> or <c>#ff8800</c>. The <c>#</c> is optional.</summary>
    /// <exception cref="FormatException"><paramref name="hex"/> is not three or six hex digits.</exception>
    [Pure]
    public static AnsiColor FromHex(string hex)
    {
        ArgumentNullException.ThrowIfNull(hex);
        return TryFromHex(hex, out var color)
            ? color
            : throw new FormatException($"{Controls.Quote(hex)} is not a hex colour such as #f80 or #ff8800.");
    }

    /// <summary>
    /// Reads a colour as <see cref="ToString"/> writes it or markup names it: <c>bright-red</c>, <c>color(200)</c>, <c>#f80</c>.
    /// </summary>
    /// <exception cref="FormatException"><paramref name="text"/> is not one colour.</exception>
    [Pure]
    public static AnsiColor Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (!TryParse(text, out var color))
            throw new FormatException($"{Controls.Quote(text)} is not a colour such as red, bright-red, color(200) or #ff8800.");
        return color;
    }

    /// <summary>Reads a colour as <see cref="Parse"/> does, or returns false if the text is not one colour.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out AnsiColor color)
    {
        var read = text is null ? null : TagReader.Standard.ReadColor(text);
        color = read ?? default;
        return read is not null;
    }

    /// <summary>
    /// The nearest colour of xterm's palette that a terminal of this level can show. Among the 16 basic colours, a colour keeps its hue
    /// and a grey stays grey.
    /// </summary>
    [Pure]
    public AnsiColor Downsample(ColorLevel level) => (level, Kind) switch
    {
        (ColorLevel.None, _) => Default,
        (ColorLevel.Basic, AnsiColorKind.Indexed) when Value < BasicCount => FromBasic(Value),
        (ColorLevel.Basic, AnsiColorKind.Indexed or AnsiColorKind.Rgb) => NearestColor.Basic(Palette.Xterm.ToRgb(this)),
        (ColorLevel.Indexed, AnsiColorKind.Rgb) => NearestColor.Indexed(this),
        _ => this,
    };

    /// <summary>The colour as markup names it: <c>default</c>, <c>bright-red</c>, <c>color(200)</c> or <c>#ff8800</c>.</summary>
    [Pure]
    public override string ToString() => Kind switch
    {
        AnsiColorKind.Default => "default",
        AnsiColorKind.Basic => StyleNames.Colors[Value],
        AnsiColorKind.Indexed => $"color({Value})",
        _ => $"#{Value:x6}",
    };

    static AnsiColor IParsable<AnsiColor>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<AnsiColor>.TryParse(string? s, IFormatProvider? provider, out AnsiColor result) => TryParse(s, out result);

    internal static AnsiColor FromPackedRgb(int rgb) => new(AnsiColorKind.Rgb, rgb);

    internal static bool TryFromHex(ReadOnlySpan<char> hex, out AnsiColor color)
    {
        color = default;
        var digits = hex.StartsWith('#') ? hex[1..] : hex;
        if (digits.Length is not (3 or 6) || !char.IsAsciiHexDigit(digits[^1])
            || !int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value))
        {
            return false;
        }

        color = digits.Length == 6 ? FromPackedRgb(value) : FromRgb((value >> 8) * 0x11, ((value >> 4) & 15) * 0x11, (value & 15) * 0x11);
        return true;
    }
}
