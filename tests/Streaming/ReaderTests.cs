using System.Text;
using ColorStrings.Streaming;

namespace ColorStrings.Tests.Streaming;

public class ReaderTests
{
    private const string Log = "\e[32mné,東\r\nb\e[0m\nc";

    private static readonly string[] Lines = ["{32|né,東} CrLf", "{32|b} Lf", "c None"];

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16le", false)]
    [InlineData("utf-16le", true)]
    [InlineData("utf-16be", false)]
    [InlineData("utf-16be", true)]
    [InlineData("utf-32", true)]
    public void The_encoding_is_recognised(string name, bool marked) =>
        Assert.Equal(Lines, Read(Encoding.GetEncoding(name).GetBytes((marked ? "\uFEFF" : "") + Log)));

    [Theory]
    [InlineData("\nabc")]
    [InlineData("東京\n")]
    [InlineData(" 上海\n")]
    [InlineData("Привет\n")]
    [InlineData("no line feed")]
    public void Unmarked_UTF16_is_evident_from_little(string text) => Assert.All(
        [Encoding.Unicode, Encoding.BigEndianUnicode], encoding =>
            Assert.Equal(Read(Encoding.UTF8.GetBytes(text)), Read(encoding.GetBytes(text))));

    [Fact]
    public void Names_between_NULs_are_not_UTF16() => Assert.Equal(["one\0two\0six\0 None"], Read([.. "one\0two\0six\0"u8]));

    [Fact]
    public void One_byte_does_not_decide_the_encoding()
    {
        Assert.Equal(["starting job\0 Lf"], Read([.. "starting job\0\n"u8], new() { Strict = true }));
        Assert.Equal(["上海 ab CrLf"], Read(Encoding.Unicode.GetBytes("上海 ab\r\n")));
    }

    [Theory]
    [InlineData("utf-16le", "你好\nok\n")]
    [InlineData("utf-16be", "上传 ok\n")]
    public void UTF16_whose_first_line_passes_for_UTF8_is_reported(string encoding, string text) =>
        Assert.Throws<DecoderFallbackException>(() => Read(Encoding.GetEncoding(encoding).GetBytes(text), new() { Strict = true }));

    [Fact]
    public void Lines_cannot_be_read_after_bare_text()
    {
        var parser = new ColorLineParser();
        parser.ReadText(new System.Buffers.ArrayBufferWriter<byte>());
        Assert.Throws<InvalidOperationException>(() => parser.TryReadLine(out _));
    }

    [Fact]
    public void Codes_inside_a_CRLF_do_not_hide_it() => Assert.Equal(["{31|a} CrLf"], Read([.. "\e[31ma\r\e[m\n"u8]));

    [Theory]
    [InlineData(new byte[] { 0x61, 0x0A, 0xE9, 0x0A, 0xE9 })]
    [InlineData(new byte[] { 0xFF, 0xFE, 0x61, 0, 0x0A, 0, 0, 0xDC, 0x0A, 0, 0x61 })]
    public void Invalid_bytes_are_reported_once_with_their_line(byte[] bytes)
    {
        var reported = new List<long>();
        Assert.Equal(["a Lf", "\uFFFD Lf", "\uFFFD None"], Read(bytes, new() { OnInvalidBytes = reported.Add }));
        Assert.Equal([2], reported);
        Assert.Contains("line 2", Assert.Throws<DecoderFallbackException>(() => Read(bytes, new() { Strict = true })).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public async Task Text_and_bytes_read_alike_with_and_without_waiting()
    {
        var cancellation = TestContext.Current.CancellationToken;
        Assert.Equal(Lines, ColorLineReader.Read(new StringReader(Log)).Select(Describe));
        Assert.Equal(
            Lines, await ColorLineReader.ReadAsync(new StringReader(Log), null, cancellation).Select(Describe).ToListAsync(cancellation));
        Assert.Equal(Lines, await ColorLineReader.ReadAsync(new MemoryStream(Encoding.UTF8.GetBytes(Log)), null, cancellation)
            .Select(Describe).ToListAsync(cancellation));
    }

    [Fact]
    public async Task Cancelling_stops_between_lines()
    {
        using var source = new CancellationTokenSource();
        await using var lines = ColorLineReader.ReadAsync(new StringReader(Log), null, source.Token).GetAsyncEnumerator(source.Token);
        Assert.True(await lines.MoveNextAsync());
        await source.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await lines.MoveNextAsync());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Reusing_lines_allocates_nothing(bool flatten)
    {
        var parser = new ColorLineParser(new() { ReuseLines = true, Flatten = flatten });
        int lines = 0;
        Assert.Equal(0, Allocated(() =>
        {
            parser.Write("\e[35m\e[Ka\e[m\e(B 🚀 \e]8;;https://a.test\ab\e]8;;\a\r\n"u8);
            lines += parser.TryReadLine(out _) ? 1 : 0;
        }));
        Assert.Equal(5, lines);
    }

    [Theory]
    [InlineData("\e[32m\e]8;;file:///{0}.c\a{0}.c\e]8;;\a\e[0m\n")]
    [InlineData("\e]8;id={0};https://a.test\e\\a long line that is wrapped in its link\e]8;;\e\\\n")]
    [InlineData("\e_bk;t={0}\a\e[1A\e[2Kdone\n")]
    public void A_new_link_or_timestamp_on_every_line_allocates_nothing(string format)
    {
        var parser = new ColorLineParser(new() { ReuseLines = true });
        using var writer = new ColorLineWriter(Stream.Null);
        var chunks = new Queue<string>(Enumerable.Range(1000, 5).Select(number => format.Replace("{0}", $"{number}")));
        Assert.Equal(0, Allocated(() =>
        {
            parser.Write(chunks.Dequeue());
            Assert.True(parser.TryReadLine(out var line));
            foreach (var row in line.Value.RemoveModeSwitches().EnumerateWrap(20))
            {
                writer.Write(row);
                writer.EndLine();
            }
        }));
    }

    [Theory]
    [InlineData("", 64, "64 Mi")]
    [InlineData("\e]1337;", 16, "16 MiB")]
    public void An_endless_line_is_refused_as_it_grows(string start, int mebibytes, string limit)
    {
        var (parser, chunk, written) = (new ColorLineParser(), new string('a', 1 << 20), 0);
        parser.Write($"ok\n{start}");
        var error = Assert.Throws<InvalidDataException>(() =>
        {
            for (; written < 2 * mebibytes; written++)
            {
                parser.Write(chunk);
                parser.TryReadLine(out _);
            }
        });
        Assert.Matches($"line 2 .* {limit}", error.Message);
        Assert.InRange(written, mebibytes - 1, mebibytes * 3 / 2);
    }

    [Fact]
    public void A_sequence_at_the_limit_is_kept()
    {
        string image = $"\e]{new string('a', Limits.SequenceLength - 3)}\a";
        Assert.Equal(image.Length, Assert.Single(ColorLineReader.Read(new StringReader(image))).Value.Join().Length);
    }

    [Fact]
    public void The_writer_closes_every_line_and_splits_no_rune_between_blocks()
    {
        string rockets = "a" + string.Concat(Enumerable.Repeat("🚀", 200_000));
        using var stream = new MemoryStream();
        using (var writer = new ColorLineWriter(stream))
            writer.Write(Parse($"\e[31m{rockets}\r\nb"));
        Assert.Equal($"\e[31m{rockets}\e[0m\r\n\e[31mb\e[0m", Encoding.UTF8.GetString(stream.ToArray()));
    }

    private static List<string> Read(byte[] bytes, ColorLineOptions? options = null) =>
        [.. ColorLineReader.Read(new MemoryStream(bytes), options).Select(Describe)];

    private static string Describe(ColorLine line) => $"{Shows(line.Value)} {line.Ending}";
}
