using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Contracts;
using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>Converts between styles and the codes that a terminal reads.</summary>
/// <remarks>Use it to get the sequence for a style that is known only at run time. For constants, use <see cref="AnsiCodes"/>.</remarks>
public static class Sgr
{
    /// <summary>Reads codes such as <c>1;38;5;200</c>. An empty field is 0.</summary>
    /// <exception cref="AnsiFormatException">The codes are not valid.</exception>
    [Pure]
    public static StyleChange Parse(string codes)
    {
        ArgumentNullException.ThrowIfNull(codes);
        return StyleCodes.Parse(codes);
    }

    /// <summary>Reads codes such as <c>1;38;5;200</c>, or returns false if they are not valid.</summary>
    public static bool TryParse([NotNullWhen(true)] string? codes, out StyleChange change)
    {
        change = default;
        return codes is not null && StyleCodes.TryRead(codes, out change);
    }

    /// <summary>The sequences that turn plain text into <paramref name="style"/>.</summary>
    [Pure]
    public static string Open(TextStyle style) => Transition(default, style);

    /// <summary>The sequences that end just what <paramref name="style"/> sets: <c>\e[22;39m</c> for bold red.</summary>
    [Pure]
    public static string Close(TextStyle style) => Format(style.Difference(default), default);

    /// <summary>The shortest sequences that turn one style into another; empty if they are equal.</summary>
    [Pure]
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
}
