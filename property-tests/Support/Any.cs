using System.Text.RegularExpressions;

namespace ColorStrings.PropertyTests;

/// <summary>Generators of raw text.</summary>
internal static class Any
{
    public static Gen<string> Codes { get; } = Gen.Frequency(
        (6, Of("0", "", "1", "2", "22", "3", "4", "24", "7", "31", "32", "39", "41", "44", "49", "94", "001")),
        (4, Gen.Int[0, 107].Where(code => code is not (38 or 48 or 58)).Select(code => $"{code}")),
        (1, Gen.Int[0, 5].Select(style => $"4:{style}")),
        (2, Gen.Select(Of("38", "48", "58"), Gen.Int[0, 4], Gen.Byte, Gen.Byte, Gen.Byte, (code, form, a, b, c) => form switch
        {
            0 => $"{code};5;{a}",
            1 => $"{code}:5:{a}",
            2 => $"{code};2;{a};{b};{c}",
            3 => $"{code}:2::{a}:{b}:{c}",
            _ => $"{code}:2:{a}:{b}:{c}",
        }))).Array[1, 3].Select(codes => string.Join(';', codes));

    /// <summary>The codes that most logs keep to. Their only 7 is that of inverse.</summary>
    public static Gen<string> UsualCodes { get; } =
        Of("", "0", "0", "1", "01;35", "2", "22", "4", "4:3", "24", "7", "7", "27", "31", "39", "44", "38;5;200", "48;2;255;136;0");

    public static Gen<string> Link { get; } = Of(
        "\e]8;;https://a.test/x?y=1&z=[2]\e\\", "\e]8;id=k;https://b.test/é {0}\a", "\e]8;;file:///tmp\a", "\e]8;;\e\\", "\e]8;;\a");

    public static Gen<string> OtherEscape { get; } =
        Of("\e[K", "\e[2J", "\e(B", "\e7", "\e[?25l", "\e[>4;2m", "\e[1 q", "\e]0;title\a", "\eP1$r\e\\", "\e_x\e\\");

    public static Gen<string> Escape { get; } = Gen.Frequency((7, Codes.Select(codes => $"\e[{codes}m")), (1, Link), (2, OtherEscape));

    public static Gen<string> Rune { get; } =
        Of("a", "b", "m", "[", "1", ";", ",", ",", " ", "é", "山", "𝔸", "🚀", "\u0301", "\u009B", "\t", "\n", "\r");

    /// <summary>Pieces of one line of prose, with the graphemes that trouble layout.</summary>
    public static Gen<string> Word { get; } = Gen.Frequency(
        (6, Of("a", "to", "Word", "longerword", " ", " ", " ", "  ", "-", ".")),
        (3, Of("山", "川海", "。", "（", "e\u0301", "🚀", "🧑‍🚀", "🇯🇵", "☂\uFE0F", "1\uFE0F\u20E3", "👍🏽", "\u00A0", "क्ष", "\u200B", "\t", "ж",
            "─")));

    /// <summary>Text as the usual tools colour it, with no link or rare attribute.</summary>
    public static Gen<string> Usual { get; } = Gen.Frequency(
        (4, Rune),
        (1, Of("some more words", "a stretch of text that is too long for a short copy")),
        (3, UsualCodes.Select(codes => $"\e[{codes}m")),
        (1, Of("\e[K"))).Array[0, 30].Select(string.Concat);

    public static Gen<string> Coloured { get; } = Gen.Frequency((2, Mixed(Rune)), (1, Usual));

    public static Gen<string> ColouredLine { get; } = Mixed(Word);

    public static Gen<string> ColouredProse { get; } = Mixed(Gen.Frequency((12, Word), (1, Of("\n", "\r\n"))));

    /// <summary>Fragments of sequences in any order: mostly broken.</summary>
    public static Gen<string> Noise { get; } = Gen.Frequency(
        (6, Of("\e", "\e[", "\e[", "\e]", "\e]8;", "\eP", "\e\\", "\a", "\u0018", "\u001A", "\u007F", ";", ":", "m", "m", "K", "J", "c",
            "7", "8", "G", "C",
            "D", "?", " ", "(")),
        (3, Of("0", "1", "2", "4", "5", "38", "48", "58", "256", "108", "99999999999")),
        (3, Of("\n", "\r", "\r\n", "\b", "\t", "\0", "_", "x", "山", "\u0301", "\u200D", "🚀", "\uFEFF",
            "a run of plain text that is longer than one block")),
        (1, Gen.Char.Select(c => $"{c}")),
        (2, Escape)).Array[0, 40].Select(string.Concat);

    public static Gen<int> Index { get; } = Gen.Int[0, 1000];

    public static Gen<Place> Place { get; } = Gen.Select(Index, Index, (start, extent) => new Place(start, extent));

    /// <summary>Text to search for in <see cref="Coloured"/>.</summary>
    public static Gen<string> Literal { get; } = Of("a", ",", "🚀", ",,", "1;", "m");

    // None of these can match half of a surrogate pair, where we differ from string on purpose.
    public static Gen<Regex> Pattern { get; } = Gen.Select(
        Of("a", "[ab]+", "(a|b)(,)?", "(?<x>,)[m1]*", "^", "$", "🚀+", "(?<=,)", @"\s", ",[^,]*"),
        Of(RegexOptions.None, RegexOptions.RightToLeft),
        (pattern, options) => new Regex(pattern, options));

    public static Gen<T> Of<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    public static Gen<string> Mixed(Gen<string> text) => Gen.Frequency((3, text), (2, Escape)).Array[0, 30].Select(string.Concat);

    /// <summary>Two arbitrary numbers as a range inside a length.</summary>
    public static (int Position, int Length) Range(int length, int first, int second) => new Place(first, second).RangeIn(length);
}
