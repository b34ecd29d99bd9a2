using System.Text;
using ColorStrings.Cli.Files;

namespace ColorStrings.PropertyTests.Basics;

public class BufferLaws
{
    private static readonly Gen<string> Mixture =
        Any.Of("a", "\u007F", "\u0080", "\u07FF", "\u0800", "山", "\uD7FF", "\uE000", "\uFFFF").Array[1, 9].Select(string.Concat);

    private static readonly Gen<string> Piece =
        Gen.Select(Gen.OneOf(Any.Rune, Mixture), Any.Of(1, 1, 2, 127, 1023, 1025, 40_000), Repeated);

    [Fact]
    public void Text_is_encoded_alike_however_it_is_cut_into_pieces() =>
        Piece.Array[0, 6].Holds(pieces =>
        {
            using var output = new MemoryStream();
            using var writer = Host.CreateText(output);
            foreach (string piece in pieces)
                writer.Write(piece);
            writer.Flush();
            Assert.True(Encoding.UTF8.GetBytes(string.Concat(pieces)).AsSpan().SequenceEqual(output.ToArray()));
        });

    // Among so many pairs, some share a slot.
    [Fact]
    public void Two_keys_never_push_each_other_out_of_a_cache()
    {
        string[] keys = [.. Enumerable.Range(0, 100).Select(number => $"https://a.test/{number * number}")];
        foreach (var (first, second) in keys.SelectMany(_ => keys, (first, second) => (first, second)))
        {
            var made = new List<string>();
            var cache = new SpanCache<string>(key =>
            {
                made.Add(key);
                return key;
            });
            string[] asked = [first, second, first, second];
            Assert.Equal(asked, asked.Select(key => cache.Get(key)));
            Assert.Equal(asked.Distinct(), made);
        }
    }

    private static string Repeated(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
