using System.Globalization;

namespace ColorStrings;

/// <summary>Reads one colour with no modifier: <c>red</c>, <c>#f80</c>, <c>color(200)</c> or <c>rgb(255,136,0)</c>.</summary>
internal static class ColorWords
{
    private static readonly string[] Functions = ["color(", "rgb("];

    public static AnsiColor? Read(string word, Vocabulary vocabulary)
    {
        if (vocabulary.Names.TryGet(word, out var named))
            return named.Fields == Fields.Foreground ? named.Foreground : null;
        if (word.StartsWith('#'))
            return AnsiColor.TryFromHex(word, out var hex) ? hex : null;

        foreach (string function in Functions)
        {
            if (word.StartsWith(function, StringComparison.OrdinalIgnoreCase) && word.EndsWith(')'))
                return FromNumbers(word[function.Length..^1]);
        }
        return vocabulary.Numbers == MarkupNumbers.Color ? FromNumbers(word) : null;
    }

    private static AnsiColor? FromNumbers(string list)
    {
        var numbers = new List<byte>();
        foreach (string item in list.Split(','))
        {
            if (!byte.TryParse(item.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out byte number))
                return null;
            numbers.Add(number);
        }

        return numbers switch
        {
            [var index] => AnsiColor.FromIndex(index),
            [var red, var green, var blue] => AnsiColor.FromRgb(red, green, blue),
            _ => null,
        };
    }
}
