using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace ColorStrings.Cli.Sorting;

/// <summary>Reads a key as sort writes it: <c>FIELD[.CHARACTER][LETTERS][,FIELD[.CHARACTER][LETTERS]]</c>.</summary>
internal static partial class SortKeyParser
{
    public const string WholeLine = "1";

    private const string OrderLetters = "nhV";
    private const string Letters = OrderLetters + "rfb";

    [GeneratedRegex(@"\A(?<field>[0-9]+)(?:\.(?<character>[0-9]+))?(?<letters>[A-Za-z]*)\z")]
    private static partial Regex EndSyntax { get; }

    /// <param name="key">The key.</param>
    /// <param name="usualLetters">The letters of the command's options. They apply only to a key with none of its own.</param>
    /// <param name="separator">Parts the fields, or null for blanks.</param>
    /// <exception cref="FormatException">The key is not valid.</exception>
    public static SortKey Parse(string key, string usualLetters, string? separator)
    {
        var ends = Array.ConvertAll(key.Split(',', count: 2), end => EndSyntax.Match(end));
        if (!Array.TrueForAll(ends, end => end.Success))
            throw new FormatException($"'{key}' is not a key such as 2, 2,2n or 3.1,3.4");

        string ownLetters = string.Concat(ends.Select(end => end.Groups["letters"].Value));
        foreach (char letter in ownLetters)
        {
            if (!Letters.Contains(letter))
                throw new FormatException($"the key '{key}' has the letter {letter}; a key takes only n, h, V, r, f and b");
        }

        string inherited = ownLetters.Length == 0 ? usualLetters : "";
        var first = ReadEnd(ends[0], usualCharacter: 1, inherited);
        KeyEnd? last = ends.Length > 1 ? ReadEnd(ends[1], usualCharacter: 0, inherited) : null;
        if (first.Field == 0 || first.Character == 0 || last?.Field == 0)
            throw new FormatException($"the key '{key}' has a 0, but fields and characters count from 1");

        string letters = ownLetters + inherited;
        byte[]? separatorBytes = separator is null ? null : Encoding.UTF8.GetBytes(separator);
        return new(first, last, separatorBytes, ReadOrder(letters), IsReversed: letters.Contains('r'));
    }

    private static KeyEnd ReadEnd(Match end, int usualCharacter, string inherited)
    {
        var character = end.Groups["character"];
        string letters = end.Groups["letters"].Value + inherited;
        return new(Number(end.Groups["field"]), character.Success ? Number(character) : usualCharacter, letters.Contains('b'));
    }

    // A number too large for an int is past the end of any line, as is the largest int.
    private static int Number(Group digits) =>
        int.TryParse(digits.ValueSpan, CultureInfo.InvariantCulture, out int number) ? number : int.MaxValue;

    private static TextOrder ReadOrder(string letters)
    {
        bool ignoresCase = letters.Contains('f');
        string orders = string.Concat(OrderLetters.Where(letters.Contains));
        return orders switch
        {
            "" => ignoresCase ? TextOrders.IgnoringCase : TextOrders.ByCodePoint,
            "n" => NumberOrders.ByValue,
            "h" => ignoresCase ? TextOrders.Folding(NumberOrders.BySize) : NumberOrders.BySize,
            "V" => ignoresCase ? TextOrders.Folding(VersionOrder.Compare) : VersionOrder.Compare,
            _ => throw new FormatException($"the orders {orders[0]} and {orders[1]} conflict; give one of them"),
        };
    }
}
