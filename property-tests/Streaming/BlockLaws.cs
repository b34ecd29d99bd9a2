using System.Text;
using System.Text.Unicode;
using ColorStrings.Escapes;
using ColorStrings.Streaming;

namespace ColorStrings.PropertyTests.Streaming;

/// <summary>What is learnt of a block of lines in bulk is what reading all of it would tell.</summary>
public class BlockLaws
{
    private static readonly Gen<byte[]> Valid = Any.Of("a", "\n", "ж", "\u0800", "山", "\uD7FF", "🚀", "\U0010FFFF", new string('x', 79))
        .Array[0, 16].Select(pieces => Encoding.UTF8.GetBytes(string.Concat(pieces)));

    private static readonly Gen<string> Sequences = Gen.Frequency(
        (6, Any.Escape),
        (3, Any.Of("a", "\n", "\e[0m", new string('x', 79))),
        (2, Any.Of("\e", "\e(0", "\ec", "\e\0(0", "\e]8;;http://cut", "\ePtmux;\e\e[31m\e\\", "\ePtmux;\e\e]8;;http://in/\a\e\\")))
        .Array[0, 20].Select(pieces => string.Concat(pieces) + "\n");

    // Each is the first or last of a range in the standard's table.
    private static readonly byte[] Edges =
        [0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF1, 0xF4, 0xF5, 0xFF];

    [Fact]
    public void A_survey_finds_invalid_bytes_wherever_they_lie() =>
        Gen.Select(Valid, Any.Of(Edges).Array[0, 2], Valid).Holds((head, odd, tail) =>
        {
            byte[] lines = [.. head, .. odd, .. tail, (byte)'\n'];
            var survey = BlockSurvey.Of(lines);
            Assert.Equal(Utf8.IsValid(lines), survey.IsValid);
            Assert.Equal(lines.Count(unit => unit == '\n'), survey.Lines);
        });

    // At the start, inside a stretch, across the end of one, and at the end.
    [Theory]
    [InlineData(0, 30)]
    [InlineData(20, 300)]
    [InlineData(237, 300)]
    [InlineData(239, 300)]
    [InlineData(250, 255)]
    public void A_survey_judges_every_kind_of_character_as_dotnet_does(int index, int length)
    {
        byte[] lines = new byte[length];
        byte[] lasts = [(byte)'a', 0x80, 0xC2];
        foreach (byte[] bytes in from a in Edges from b in Edges from c in lasts from d in lasts select new[] { a, b, c, d })
        {
            bytes.CopyTo(lines, index);
            Assert.Equal(Utf8.IsValid(lines), BlockSurvey.Of(lines).IsValid);
        }
    }

    [Fact]
    public void Reading_back_gives_the_style_that_reading_forward_does() => Gen.Select(Sequences, Sequences).Holds((before, block) =>
    {
        var start = ColorString.ParseLenient(before).Read().OpenStyle;
        byte[] lines = Encoding.UTF8.GetBytes(block);
        var expected = ColorString.ParseLenient(before + block).Read().OpenStyle;
        Assert.Equal(expected, CarriedStyle.After(lines, start, BlockSurvey.Of(lines).MayOutlastReset));
    });
}
