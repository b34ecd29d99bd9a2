using System.Text.RegularExpressions;
using ColorStrings.Cli.Patterns;

namespace ColorStrings.PropertyTests.Cli;

/// <summary>Whichever of .NET's engines the tool picks, it finds what the usual one does.</summary>
public class EngineLaws
{
    private static readonly Gen<string> Pattern = Gen.Select(
        Any.Of("a", "-", "1", @"\d", "[ab]", @"\w", "(?:xb|-)"), Any.Of("", "", "?", "?", "+", "{0,2}"), (atom, count) => atom + count)
        .Array[2, 3].Select(string.Concat);

    private static readonly Gen<string[]> Lines = Gen.String[Gen.Char["ab-xc12 "], 2, 14].Array[20];

    [Fact]
    public void No_match_is_skipped() => Gen.Select(Pattern, Lines).Holds((pattern, lines) =>
    {
        var chosen = new PatternStyle().Compile(pattern);
        var usual = new Regex(pattern);
        foreach (string line in lines)
            Assert.Equal(usual.Replace(line, "<$0>"), chosen.Replace(line, "<$0>"));
    });
}
