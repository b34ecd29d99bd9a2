namespace ColorStrings;

/// <summary>The common sequences, for joining strings: <c>AnsiCodes.Red + "failed" + AnsiCodes.Reset</c>.</summary>
/// <remarks>Use them where a constant is needed. A <c>Painter</c> also closes what it opens, and suits a colour level.</remarks>
public static class AnsiCodes
{
    /// <summary>Ends every style.</summary>
    public const string Reset = "\e[0m";

    /// <summary>Starts bold.</summary>
    public const string Bold = "\e[1m";
    /// <summary>Starts dim.</summary>
    public const string Dim = "\e[2m";
    /// <summary>Starts italic.</summary>
    public const string Italic = "\e[3m";
    /// <summary>Starts blink.</summary>
    public const string Blink = "\e[5m";
    /// <summary>Starts inverse.</summary>
    public const string Inverse = "\e[7m";
    /// <summary>Starts hidden.</summary>
    public const string Hidden = "\e[8m";
    /// <summary>Starts strikethrough.</summary>
    public const string Strikethrough = "\e[9m";
    /// <summary>Starts overline.</summary>
    public const string Overline = "\e[53m";
    /// <summary>Starts underline.</summary>
    public const string Underline = "\e[4m";

    /// <summary>Ends bold and dim.</summary>
    public const string NormalIntensity = "\e[22m";
    /// <summary>Ends italic.</summary>
    public const string NoItalic = "\e[23m";
    /// <summary>Ends blink.</summary>
    public const string NoBlink = "\e[25m";
    /// <summary>Ends inverse.</summary>
    public const string NoInverse = "\e[27m";
    /// <summary>Ends hidden.</summary>
    public const string NoHidden = "\e[28m";
    /// <summary>Ends strikethrough.</summary>
    public const string NoStrikethrough = "\e[29m";
    /// <summary>Ends overline.</summary>
    public const string NoOverline = "\e[55m";
    /// <summary>Ends underline.</summary>
    public const string NoUnderline = "\e[24m";

    /// <summary>Black text.</summary>
    public const string Black = "\e[30m";
    /// <summary>Red text.</summary>
    public const string Red = "\e[31m";
    /// <summary>Green text.</summary>
    public const string Green = "\e[32m";
    /// <summary>Yellow text.</summary>
    public const string Yellow = "\e[33m";
    /// <summary>Blue text.</summary>
    public const string Blue = "\e[34m";
    /// <summary>Magenta text.</summary>
    public const string Magenta = "\e[35m";
    /// <summary>Cyan text.</summary>
    public const string Cyan = "\e[36m";
    /// <summary>White text.</summary>
    public const string White = "\e[37m";
    /// <summary>Bright black text.</summary>
    public const string BrightBlack = "\e[90m";
    /// <summary>Bright red text.</summary>
    public const string BrightRed = "\e[91m";
    /// <summary>Bright green text.</summary>
    public const string BrightGreen = "\e[92m";
    /// <summary>Bright yellow text.</summary>
    public const string BrightYellow = "\e[93m";
    /// <summary>Bright blue text.</summary>
    public const string BrightBlue = "\e[94m";
    /// <summary>Bright magenta text.</summary>
    public const string BrightMagenta = "\e[95m";
    /// <summary>Bright cyan text.</summary>
    public const string BrightCyan = "\e[96m";
    /// <summary>Bright white text.</summary>
    public const string BrightWhite = "\e[97m";
    /// <summary>The terminal's own text colour.</summary>
    public const string Default = "\e[39m";

    /// <summary>Black background.</summary>
    public const string BgBlack = "\e[40m";
    /// <summary>Red background.</summary>
    public const string BgRed = "\e[41m";
    /// <summary>Green background.</summary>
    public const string BgGreen = "\e[42m";
    /// <summary>Yellow background.</summary>
    public const string BgYellow = "\e[43m";
    /// <summary>Blue background.</summary>
    public const string BgBlue = "\e[44m";
    /// <summary>Magenta background.</summary>
    public const string BgMagenta = "\e[45m";
    /// <summary>Cyan background.</summary>
    public const string BgCyan = "\e[46m";
    /// <summary>White background.</summary>
    public const string BgWhite = "\e[47m";
    /// <summary>Bright black background.</summary>
    public const string BgBrightBlack = "\e[100m";
    /// <summary>Bright red background.</summary>
    public const string BgBrightRed = "\e[101m";
    /// <summary>Bright green background.</summary>
    public const string BgBrightGreen = "\e[102m";
    /// <summary>Bright yellow background.</summary>
    public const string BgBrightYellow = "\e[103m";
    /// <summary>Bright blue background.</summary>
    public const string BgBrightBlue = "\e[104m";
    /// <summary>Bright magenta background.</summary>
    public const string BgBrightMagenta = "\e[105m";
    /// <summary>Bright cyan background.</summary>
    public const string BgBrightCyan = "\e[106m";
    /// <summary>Bright white background.</summary>
    public const string BgBrightWhite = "\e[107m";
    /// <summary>The terminal's own background colour.</summary>
    public const string BgDefault = "\e[49m";
}
