namespace ColorStrings.PropertyTests.Cli;

/// <summary>Generators of logs, and of arguments that mean the same to our commands as to their namesakes.</summary>
internal static class AnyCommand
{
    private static readonly Gen<string> Piece = Gen.Frequency(
        (6, Any.Of("a", "b", "ab", "A", "B", "_", "é", "山", " ", " ", "  ", "\t", ",", ",", ":")),
        (4, Any.Of("0", "1", "2", "9", "10", "007", "-", ".", "1.5", "2K", "1M", "k", "~")));

    private static readonly Gen<string> Pattern = Any.Of(
        "", "a", "b", "ab", "A", "é", "山", "^a", "b$", "^", "^$", "a*", "[ab]+", "[^a ]", ".", "a.",
        "a b", "[0-9]{2}", "1{,2}0", "[[:alpha:]]+", "[[:digit:]-]+", "[^[:alnum:]_]", "[[:upper:]]", "[[:lower:]]+", "[[:space:]]",
        "[[:punct:]]+", "[[:blank:][:xdigit:]]+", "^[[:graph:]]+", "[[:print:]]$", "[][.,.]]", @"\<a", @"b\>", @"\w+", @"([ab])\1",
        "ab?", "ab{0,1}", "a+b", @"1\.5*", @"\bab*", "a[ab]A?", "a(b)?", "(a|ab)", "a{,}b");

    // In these, the first match that a backtracking search finds is not the longest.
    private static readonly Gen<string> ShortFirstPattern =
        Any.Of("a|ab", "(a|ab)(b|1)?", "a?(ab)?", "[0-9]|[0-9.]+", "|[^ ]+", @"\w|\w+\b", "^.|..$", "(.|[^,]+),?");

    private static readonly Gen<string> Modifiers = Any.Of("", "", "", "n", "r", "f", "b", "nr", "h", "V", "bf", "fV", "fh");

    /// <summary>Whole lines, whose colours and links run on from one to the next.</summary>
    public static Gen<string> Log { get; } = LogOf(Piece, longestLine: 7);

    /// <summary>Like <see cref="Log"/>, with runes that take two UTF-16 characters, or that UTF-16 would put out of order.</summary>
    public static Gen<string> AstralLog { get; } = LogOf(Gen.Frequency((8, Piece), (1, Any.Of("🚀", "\uFF21"))), longestLine: 7);

    /// <summary>A log in which a character is a byte, as GNU sort assumes of the positions in a key.</summary>
    public static Gen<string> AsciiLog { get; } = LogOf(Piece.Where(piece => piece.All(char.IsAscii)), longestLine: 7);

    public static Gen<string> RepetitiveLog { get; } = LogOf(Any.Of("a", "A", "é", "É"), longestLine: 2);

    public static Gen<string[]> Grep { get; } = Gen.Select(
        Any.Of("-E", "-E", "-E", "-F"),
        Gen.Frequency((3, Pattern), (1, ShortFirstPattern)).Array[1, 3],
        Any.Of<string[]>([], [], [], ["-o"], ["-o"], ["-o"], ["-o"], ["-c"], ["-co"], ["-lc"], ["-ql"], ["-m0"]),
        Some("-v", "-n", "-i", "-w", "-w", "-x", "-H", "-m1", "-m2", "-A0", "-A1", "-B1", "-B2", "-C1").Where(HasOneScope),
        (syntax, patterns, report, flags) =>
            (string[])[syntax, .. report, .. flags, .. patterns.SelectMany(pattern => new[] { "-e", pattern })]);

    public static Gen<string[]> Cut { get; } = Gen.Select(
        Any.Of("1", "2", "3", "1,3", "3,1", "2-", "-2", "1-", "2-3,5", "1 2"),
        Some("-d,", "-d,", "-d ", "-s", "--complement", "--output-delimiter=<>"),
        (fields, flags) => (string[])["-f", fields, .. flags.DistinctBy(flag => flag[..2] == "-d" ? "-d" : flag)]);

    public static Gen<string[]> Uniq { get; } = Some("-c", "-d", "-u", "-i");

    public static Gen<string[]> Sort(bool withCharacters)
    {
        var character = withCharacters ? Any.Of("", ".1", ".2", ".4") : Any.Of("");
        var end = Gen.Select(Gen.Int[1, 3], character, Modifiers, (field, position, letters) => $"{field}{position}{letters}");
        var key = end.Array[1, 2].Select(ends => "-k" + string.Join(',', ends));
        return Gen.Select(
            key.Array[0, 2],
            Any.Of<string[]>([], [], ["-t,"], ["-t", " "]),
            Any.Of<string[]>([], [], ["-n"], ["-V"], ["--human-numeric-sort"]),
            Some("-r", "-f", "-u", "-b"),
            (keys, separator, order, flags) => (string[])[.. keys, .. separator, .. order, .. flags]);
    }

    // Given both with -o, GNU grep 3.8 prints a stray empty line.
    private static bool HasOneScope(string[] flags) => !(flags.Contains("-w") && flags.Contains("-x"));

    private static Gen<string[]> Some(params string[] flags) => Any.Of(flags).Array[0, 4];

    private static Gen<string> LogOf(Gen<string> piece, int longestLine)
    {
        var line = Gen.Frequency((3, piece), (1, Any.Escape)).Array[0, longestLine].Select(pieces => string.Concat(pieces) + "\n");
        return line.Array[0, 12].Select(string.Concat);
    }
}
