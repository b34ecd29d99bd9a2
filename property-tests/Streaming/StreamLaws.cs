using System.Buffers;
using System.Text;
using ColorStrings.Streaming;

namespace ColorStrings.PropertyTests.Streaming;

public class StreamLaws
{
    private static readonly Gen<Encoding> AnyEncoding = Any.Of(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode);

    private static readonly Gen<byte[]> Bytes = Gen.Select(Any.Noise, AnyEncoding, Gen.Bool, Gen.Byte.Array[0, 2], Any.Noise,
        byte[] (first, encoding, marked, junk, second) =>
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(first), .. junk, .. encoding.GetBytes(second)]);

    [Fact]
    public void A_stream_gives_the_same_lines_however_it_is_cut() => Gen.Select(Bytes, Gen.Int[1, 7], Gen.Bool).Holds((log, size, strict) =>
    {
        var options = new ColorLineOptions { Strict = strict };
        Assert.Equal(Read(log, int.MaxValue, options), Read(log, size, options with { ReuseLines = true }));
    });

    [Fact]
    public void Lines_are_those_of_the_whole_text_in_any_encoding() => Gen.Select(Any.Noise, AnyEncoding).Holds((noise, encoding) =>
    {
        string raw = $"x{noise}\e[mx";
        using var stream = new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(raw)]);
        var expected = ColorString.ParseLenient(raw).SplitLines().Select(line => Screen.Of(line.Value).ToString());
        Assert.Equal(expected, ColorLineReader.Read(stream).Select(line => Screen.Of(line.Value).ToString()));
    });

    [Fact]
    public void Reading_just_text_agrees_with_reading_lines() => Gen.Select(Bytes, Gen.Int[1, 200]).Holds((bytes, size) =>
    {
        var (parser, text) = (new ColorLineParser(), new ArrayBufferWriter<byte>());
        foreach (byte[] chunk in bytes.Chunk(size))
        {
            parser.Write(chunk);
            parser.ReadText(text);
        }
        parser.Complete();
        parser.ReadText(text);

        var lines = ColorLineReader.Read(new MemoryStream(bytes));
        Assert.Equal(
            string.Concat(lines.Select(line => line.Value.Text + line.Ending.AsText())), Encoding.UTF8.GetString(text.WrittenSpan));
    });

    [Fact]
    public void Flattening_leaves_what_a_terminal_shows()
    {
        // No backspace is followed by a character, which could be an overstrike.
        var moves = Any.Of("\r", "\b\e[C", "\b\b\r", "\e[K", "\e[1K", "\e[2K", "\e[3D", "\e[D", "\e[2C", "\e[G", "\e[4G");
        var line = Gen.Frequency((3, Any.Of("a", "bcd", " ", "\e[31m", "\e[44m", "\e[0m")), (2, moves));
        var wideLine = Any.Of("a", "山", "川", "\r", "\e[D", "\e[2G", "\e[K", "\e[1K", "\e[31m");
        Gen.OneOf(line.Array[0, 20], wideLine.Array[0, 20]).Select(string.Concat).Holds(raw =>
        {
            var flat = ColorString.Parse(raw).Flatten();
            Assert.Equal(new Row().Play(raw).ToString(), new Row().Play(flat.Join()).ToString());
            Assert.DoesNotMatch(@"[\r\x08]|\e\[[0-9]*[CDG]", flat.Join());
        });
    }

    [Fact]
    public void Flattening_anything_leaves_no_motion_or_names_the_limit() => Any.Noise.Holds(raw =>
    {
        var error = Record.Exception(() =>
        {
            var flat = ColorString.ParseLenient(raw).Flatten();
            Assert.DoesNotMatch(@"\x08|\r(?!\n)", flat.Text);
            Assert.True(flat.StyleAt(flat.Length).IsPlain);
            Assert.Equal(flat.Join(), ColorString.Parse(flat.Join()).Join());
        });
        Assert.True(error is null or InvalidDataException, error?.ToString());
    });

    [Fact]
    public void Sanitising_leaves_only_text_styles_and_web_links() => Any.Noise.Holds(raw =>
    {
        var (before, after) = (Screen.Of(ColorString.ParseLenient(raw)), Screen.Of(ColorString.ParseLenient(raw).Sanitize()));
        static IEnumerable<Cell> Printable(Screen screen) =>
            screen.Cells.Where(cell => !char.IsControl(cell.Rune[0])).Select(cell => cell with { Look = cell.Look.With("link", null) });
        Assert.Empty(after.Escapes);
        Assert.DoesNotMatch(@"[\p{Cc}-[\t\r\n]]|\r(?!\n)", after.Text);
        Assert.All(after.Cells, cell => Assert.Matches("^$|;https://", cell.Look.Fields.GetValueOrDefault("link", "")));
        Assert.Equal(Printable(before), Printable(after));
    });

    private static List<string> Read(byte[] bytes, int size, ColorLineOptions options)
    {
        var seen = new List<string>();
        var parser = new ColorLineParser(options with { OnInvalidBytes = line => seen.Add($"invalid bytes at {line}") });
        foreach (byte[] chunk in bytes.Chunk(size).Append([]))
        {
            if (chunk.Length == 0)
                parser.Complete();
            else
                parser.Write(chunk);
            try
            {
                while (parser.TryReadLine(out var line))
                    seen.Add($"{line.Number} {line.Value} {line.Ending}");
            }
            catch (Exception error) when (error is AnsiFormatException or DecoderFallbackException)
            {
                return [.. seen, error.Message];
            }
        }
        return seen;
    }
}
