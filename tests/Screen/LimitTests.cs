using System.Buffers;
using System.Text;
using ColorStrings.Streaming;

namespace ColorStrings.Tests.Screen;

public class LimitTests
{
    [Theory]
    [InlineData("x\e[99999999999b")]
    [InlineData("ab\r\e[20000000@")]
    [InlineData("a\r\e[20000000L")]
    [InlineData("\e[20000000Bx")]
    [InlineData("a\r\e[41m\e[20000000X")]
    public void A_huge_count_is_refused_after_the_text_so_far(string raw)
    {
        var lines = new List<string>();
        var error = Assert.Throws<InvalidDataException>(() =>
        {
            foreach (var line in ColorLineReader.Read(new StringReader($"first\n{raw}\nnever\n"), new() { Screen = true }))
                lines.Add(line.Value.Text);
        });
        Assert.EndsWith("16 Mi cells plus 100 a character, at line 2.", error.Message, StringComparison.Ordinal);
        Assert.Equal("first", lines[0]);
        Assert.DoesNotContain("never", lines);
    }

    [Theory]
    [InlineData("x\e[16000000b", 1)]
    [InlineData("\t", 700_000)]
    [InlineData("\e=", 700_000)]
    [InlineData("\v", 400_000)]
    public void What_would_hold_too_much_at_once_is_refused(string piece, int count)
    {
        var text = Parse(Repeat(piece, count) + "\rx");
        var error = Assert.Throws<InvalidDataException>(() => text.Flatten());
        Assert.Contains("5 Mi cells held at once", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_repeated_cluster_counts_by_its_length() =>
        Assert.Throws<InvalidDataException>(() => Parse($"e{Repeat("\u0301", 100_000)}\e[1000b").Flatten());

    [Fact]
    public void A_line_that_wraps_on_and_on_is_held_to_the_same_limit()
    {
        var text = Parse(Repeat("x\e[3000000b\e[A\n\e[999C", 2));
        Assert.Contains("held at once", Assert.Throws<InvalidDataException>(() => text.Flatten(1000, 5)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(4_000_000)]
    [InlineData(4_500_000)]
    [InlineData(9_000_000)]
    public void Text_alone_never_holds_too_much(int length) =>
        Assert.Equal(length + 1, TextOf($"\r{new string('x', length)}\n", chunkLength: 50_000).Length);

    [Fact]
    public void A_small_input_cannot_save_up_for_seconds_of_work()
    {
        string raw = Repeat("each character here earns a hundred cells\n", 30_000) + Repeat("\e[999990Cx\r\e[K", 100);
        Assert.Contains("64 Mi cells", Assert.Throws<InvalidDataException>(() => TextOf(raw, 50_000)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Moves_are_counted_over_the_whole_input()
    {
        var lines = ColorLineReader.Read(new StringReader(Repeat("\e[999990Cx\n", 3000)), new() { Flatten = true, ReuseLines = true });
        Assert.Contains("line 17", Assert.Throws<InvalidDataException>(() => lines.Count()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Moves_that_print_nothing_make_no_rows() => Assert.Equal("", Parse(Repeat("\e[999B\e[2J", 5000) + "\r").Flatten().Text);

    [Fact]
    public void A_line_of_frames_needs_no_memory_for_its_length()
    {
        byte[] frames = Encoding.UTF8.GetBytes(Repeat("\r\e[?25l\e[32m42%\e[0m [####    ] 東京\e[K", 30_000));
        var parser = new ColorLineParser(new() { Screen = true });
        long AllocatedByFeeding(int times)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int time = 0; time < times; time++)
            {
                parser.Write(frames);
                Assert.False(parser.TryReadLine(out _));
            }
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first chunks size the buffers. Keeping the line would then take all that is fed, so a tenth of that tells the two apart.
        AllocatedByFeeding(times: 10);
        Assert.InRange(AllocatedByFeeding(times: 10), 0, frames.Length);
        parser.Complete();
        Assert.True(parser.TryReadLine(out var line));
        Assert.Equal("{32|42%} [####    ] 東京", Shows(line.Value));
    }

    [Theory]
    [InlineData("word ", "")]
    [InlineData("東京", "")]
    [InlineData("\e[31ma b\e[0m", "a b")]
    [InlineData("\e]2;a b\ax", "x")]
    [InlineData("\ax\e[1m", "x")]
    public void A_line_that_is_played_in_parts_stays_whole(string piece, string text)
    {
        const int Pieces = 300_000;
        string expected = "X" + Repeat(text == "" ? piece : text, Pieces);
        Assert.True(expected + "\n" == TextOf($"-{Repeat(piece, Pieces)}\rX\n", chunkLength: 50_000));
    }

    [Fact]
    public void A_sequence_longer_than_a_part_is_not_cut() =>
        Assert.Equal("ab\n", TextOf($"a\e]1337;{Repeat("x y", 1_000_000)}\ab\n", chunkLength: 50_000));

    [Fact]
    public void Very_long_rows_leave_early_rather_than_fill_memory()
    {
        var parser = new ColorLineParser(new() { Screen = true, ReuseLines = true });
        parser.Write(Repeat(new string('x', 1_000_000) + "\n", 24));
        Assert.True(parser.TryReadLine(out _));
    }

    private static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();

    private static string TextOf(string raw, int chunkLength)
    {
        var parser = new ColorLineParser(new() { Screen = true });
        var text = new ArrayBufferWriter<byte>();
        foreach (byte[] chunk in Encoding.UTF8.GetBytes(raw).Chunk(chunkLength))
        {
            parser.Write(chunk);
            parser.ReadText(text);
        }
        parser.Complete();
        parser.ReadText(text);
        return Encoding.UTF8.GetString(text.WrittenSpan);
    }
}
