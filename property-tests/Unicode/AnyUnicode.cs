namespace ColorStrings.PropertyTests.Unicode;

/// <summary>Generators of plain text that is hard to measure.</summary>
internal static class AnyUnicode
{
    private static readonly Gen<string> Joining = Any.Of(
        "\u200D", "\u200C", "\uFE0F", "\uFE0E", "⌚\uFE0E", "🖐🏻", "🏽", "🇯", "\u0600",
        "\u1100", "\u1161", "\u11AB", "가", "क", "\u094D", "स्त्री");

    private static readonly Gen<string> WithProperty = Gen.OneOf(
        OneOf(Ucd.EmojiVariationBase), OneOf(Ucd.Pictographic), OneOf(Ucd.BreakExtend), OneOf(Ucd.BreakSpacingMark),
        OneOf(Ucd.BreakPrepend), OneOf(Ucd.ConjunctConsonant), OneOf(Ucd.ConjunctLinker));

    public static Gen<string> Piece { get; } = Gen.Frequency(
        (5, Any.Word),
        (2, Any.Rune),
        (3, Joining),
        (2, WithProperty),
        (1, Gen.Char['\u0020', '\uD7FF'].Select(c => $"{c}")),
        (1, Any.Of("Καλημέρα κόσμε", "a stretch of plain ASCII")));

    public static Gen<string> Text { get; } = Piece.Array[0, 20].Select(string.Concat);

    private static Gen<string> OneOf(CodePointSet set) => Any.Of([.. set.Members]).Select(char.ConvertFromUtf32);
}
