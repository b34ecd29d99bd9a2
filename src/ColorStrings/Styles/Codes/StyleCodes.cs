using System.Buffers;
using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>Reads a style that a caller gives as bare SGR codes, such as <c>1;38;5;200</c>.</summary>
internal static class StyleCodes
{
    private static readonly SearchValues<char> CodeCharacters = SearchValues.Create("0123456789:;");

    /// <summary>Whether a style is written as codes, valid or not, rather than as words.</summary>
    public static bool AreMeantBy(string style) =>
        style.Length > 0 && (char.IsAsciiDigit(style[0]) || !style.AsSpan().ContainsAnyExcept(CodeCharacters));

    public static StyleChange Parse(string codes)
    {
        var error = Read(codes, out var change);
        return error == AnsiFormatError.None ? change : throw new AnsiFormatException(error, codes, 0);
    }

    public static bool TryRead(string codes, out StyleChange change)
    {
        bool isValid = Read(codes, out var read) == AnsiFormatError.None;
        change = isValid ? read : default;
        return isValid;
    }

    private static AnsiFormatError Read(ReadOnlySpan<char> codes, out StyleChange change)
    {
        change = default;
        return codes.ContainsAnyExcept(CodeCharacters) ? AnsiFormatError.NotANumber : SgrReader.Read(codes, out change);
    }
}
