using System.Text.RegularExpressions;

namespace ColorStrings.PropertyTests.Unicode;

/// <summary>A grapheme's length in runes, and its width in cells.</summary>
internal readonly record struct Measured(int Runes, int Cells);

/// <summary>
/// Graphemes by the grammar of UAX #29, and widths by the manual's table. It reads <see cref="Ucd"/>, and uses neither the library nor
/// the library's sources: Wcwidth and the runtime's own Unicode data.
/// </summary>
internal static partial class NaiveWidth
{
    private const int SoftHyphen = 0xAD, Joiner = 0x200D, TextSelector = 0xFE0E, EmojiSelector = 0xFE0F;
    private const int FirstSyllable = 0xAC00, LastSyllable = 0xD7A3, SyllablesWithOneVowel = 28;

    // Each rune is spelt as the letter that ClassOf gives it.
    [GeneratedRegex("""
        rn | [rnc]
        | p*
          ( L* (V+ | AV* | B) T* | L+ | T+    # a Hangul syllable
          | RR                                # a flag
          | P ([elx]* z P)*                   # joined pictographs
          | C ([elz]* l [elz]* C)+            # an Indic conjunct
          | [^rnc] )
          [elxzs]*
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Grapheme { get; }

    /// <summary>The graphemes of a text, and the width of its widest line.</summary>
    public static (List<Measured> Graphemes, int Widest) Measure(string text, bool ambiguousIsWide = false)
    {
        int[] codes = [.. text.EnumerateRunes().Select(rune => rune.Value)];
        var graphemes = new List<Measured>();
        int column = 0;
        int widest = 0;
        foreach (var match in Grapheme.EnumerateMatches(Array.ConvertAll(codes, ClassOf)))
        {
            int[] cluster = codes[match.Index..(match.Index + match.Length)];
            int cells = cluster is ['\t'] ? 8 - column % 8 : ClusterWidth(cluster, ambiguousIsWide);
            graphemes.Add(new(cluster.Length, cells));
            column = cluster is [.., '\n'] ? 0 : column + cells;
            widest = Math.Max(widest, column);
        }
        return (graphemes, widest);
    }

    private static int ClusterWidth(int[] cluster, bool ambiguousIsWide)
    {
        var widths = cluster.Select((code, index) => RuneWidth(code, cluster.ElementAtOrDefault(index + 1), ambiguousIsWide));
        return Math.Min(widths.Sum(), 2);
    }

    private static int RuneWidth(int code, int next, bool ambiguousIsWide) => code switch
    {
        not SoftHyphen when Ucd.NonSpacing.Has(code) || Ucd.HangulVowelOrTail.Has(code) => 0,
        _ when next == EmojiSelector && Ucd.EmojiVariationBase.Has(code) => 2,
        _ when next == TextSelector && HasNarrowTextForm(code) => 1,
        _ when Ucd.Wide.Has(code) || (ambiguousIsWide && Ucd.Ambiguous.Has(code)) => 2,
        _ => 1,
    };

    // Of the characters that are wide because they show as emoji, only 🈚 and 🈯 are ideographs, which are wide as text too.
    private static bool HasNarrowTextForm(int code) =>
        Ucd.EmojiVariationBase.Has(code) && Ucd.EmojiPresentation.Has(code) && code is not (0x1F21A or 0x1F22F);

    private static char ClassOf(int code) => code switch
    {
        '\r' => 'r',
        '\n' => 'n',
        Joiner => 'z',
        >= FirstSyllable and <= LastSyllable => (code - FirstSyllable) % SyllablesWithOneVowel == 0 ? 'A' : 'B',
        _ when Ucd.BreakControl.Has(code) => 'c',
        _ when Ucd.BreakPrepend.Has(code) => 'p',
        _ when Ucd.ConjunctLinker.Has(code) => 'l',
        _ when Ucd.ConjunctExtend.Has(code) => 'e',
        _ when Ucd.BreakExtend.Has(code) => 'x',
        _ when Ucd.BreakSpacingMark.Has(code) => 's',
        _ when Ucd.BreakL.Has(code) => 'L',
        _ when Ucd.BreakV.Has(code) => 'V',
        _ when Ucd.BreakT.Has(code) => 'T',
        _ when Ucd.BreakRegionalIndicator.Has(code) => 'R',
        _ when Ucd.Pictographic.Has(code) => 'P',
        _ when Ucd.ConjunctConsonant.Has(code) => 'C',
        _ => '.',
    };
}
