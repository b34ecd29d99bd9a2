using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>Converts between styles and the codes that a terminal reads.</summary>
public static class Sgr
{
    private static readonly SearchValues<char> CodeCharacters = SearchValues.Create("0123456789:;");

    /// <summary>Reads codes such as <c>1;38;5;200</c>. An empty field is 0.</summary>
    /// <exception cref="AnsiFormatException">The codes are not valid.</exception>
    public static StyleChange Parse(string codes)
    {
        ArgumentNullException.ThrowIfNull(codes);
        var error = Read(codes, out var change);
        return error == AnsiFormatError.None ? change : throw new AnsiFormatException(error, codes, 0);
    }

    /// <summary>Reads codes such as <c>1;38;5;200</c>, or returns false if they are not valid.</summary>
    public static bool TryParse([NotNullWhen(true)] string? codes, out StyleChange change)
    {
        if (codes is not null && Read(codes, out change) == AnsiFormatError.None)
            return true;
        change = default;
        return false;
    }

    /// <summary>The sequences that turn plain text into <paramref name="style"/>.</summary>
    public static string Open(TextStyle style) => Transition(default, style);

    /// <summary>The sequences that end just what <paramref name="style"/> sets: <c>\e[22;39m</c> for bold red.</summary>
    public static string Close(TextStyle style) => Format(style.Difference(default), default);

    /// <summary>The shortest sequences that turn one style into another; empty if they are equal.</summary>
    public static string Transition(TextStyle from, TextStyle to)
    {
        using var output = CharBuffer.Rent();
        output.WriteTransition(from, to);
        return output.ToString();
    }

    internal static string Format(Fields fields, in TextStyle style)
    {
        using var output = CharBuffer.Rent();
        output.WriteFields(fields, style);
        return output.ToString();
    }

    internal static AnsiFormatError Read(ReadOnlySpan<char> codes, out StyleChange change)
    {
        change = default;
        return codes.ContainsAnyExcept(CodeCharacters) ? AnsiFormatError.NotANumber : SgrReader.Read(codes, out change);
    }
}
