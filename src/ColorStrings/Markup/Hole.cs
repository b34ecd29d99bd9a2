using System.Globalization;

namespace ColorStrings;

/// <summary>The characters around a hole in a template.</summary>
internal readonly record struct HoleMarks(char Open, char Close)
{
    public static HoleMarks None => default;

    public static HoleMarks Braces => new('{', '}');

    /// <summary>Noncharacters, which leave the braces of an interpolated string free to be text or tags.</summary>
    public static HoleMarks Interpolated => new('\uFDD0', '\uFDD1');
}

/// <summary>Where an argument goes: <c>{index,alignment:format}</c>.</summary>
internal sealed record Hole(int Index, int Alignment, string? Format, int Offset)
{
    /// <summary>Reads the hole that opens at <paramref name="offset"/>, if it is one.</summary>
    public static Hole? Read(ReadOnlySpan<char> markup, int offset, HoleMarks marks, out int end)
    {
        var rest = markup[(offset + 1)..];
        int length = rest is [>= '0' and <= '9', ..] ? rest.IndexOfAny(marks.Open, marks.Close) : -1;
        end = offset + length + 2;
        if (length < 0 || rest[length] != marks.Close)
            return null;

        var body = rest[..length];
        int colon = body.IndexOf(':');
        var numbers = colon < 0 ? body : body[..colon];
        int comma = numbers.IndexOf(','), alignment = 0;
        return int.TryParse(comma < 0 ? numbers : numbers[..comma], CultureInfo.InvariantCulture, out int index)
            && (comma < 0 || int.TryParse(numbers[(comma + 1)..], CultureInfo.InvariantCulture, out alignment))
            ? new(index, alignment, colon < 0 ? null : body[(colon + 1)..].ToString(), offset)
            : null;
    }

    public static string TextOf(object? argument, string? format) =>
        (argument is IFormattable formattable ? formattable.ToString(format, null) : argument?.ToString()) ?? "";

    public object? ArgumentIn(ReadOnlySpan<object?> arguments) => Index < arguments.Length
        ? arguments[Index]
        : throw new MarkupException($"No argument is given for {{{Index}}}", Offset);

    /// <summary>Adds the argument as data, padded by cells. A coloured one keeps its styles over <paramref name="style"/>.</summary>
    public void Fill(ColorBuilder target, object? argument, in TextStyle style)
    {
        using var scratch = Scratch.Rent();
        var value = argument as ColorString ?? (argument as ColorStringSnapshot)?.ToColorString();
        if (value is null)
        {
            value = scratch.Text;
            value.Edit().AddUntrusted(TextOf(argument, Format), default);
        }

        int spare = Alignment == 0 ? 0 : Math.Abs(Alignment) - value.Width;
        target.AddSpaces(Alignment > 0 ? spare : 0, style);
        target.AddOver(value, style);
        target.AddSpaces(Alignment < 0 ? spare : 0, style);
    }
}
