using System.Buffers;
using System.Collections.Immutable;
using System.Text;
using ColorStrings.PropertyTests.Replay;
using ColorStrings.Streaming;

namespace ColorStrings.PropertyTests.Streaming;

public class StreamLaws
{
    private static readonly Gen<Encoding> AnyEncoding = Any.Of(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode);

    private static readonly Gen<byte[]> Bytes = Gen.Select(AnyRedraw.Anything, AnyEncoding, Gen.Bool, Gen.Byte.Array[0, 2], Any.Noise,
        byte[] (first, encoding, marked, junk, second) =>
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(first), .. junk, .. encoding.GetBytes(second)]);

    private static readonly Gen<string[]> Words = Any.Of("a", "B", "山", "bcd", "\r", "", "éA", "aé", "S", "i", "\ud83d").Array[0, 2];

    private static readonly Gen<string> BetweenLetters =
        Gen.OneOf(Any.Of(""), Any.Escape, Any.Of("\e[m\e[K", "\u0001\e[1m\u0002", "\e[m\u000F", "\e[\u0018", "\e[1?m"));

    private static readonly Gen<string> Lasting =
        Any.Of("\e(0", "\e(B", "\e[!p", "\e\0(0", "\e(\u00000", "\e8", "\ec", "\e[m", "\e\u007F]8;;http://a/\a");

    private static readonly Gen<byte[]> Log =
        Gen.OneOf(Any.Noise, Any.Coloured, Lasting, Any.Of("a", "b", "ÉA", "AÉ", "ſı", "🚀")).Array[3, 14]
            .Select(lines => Encoding.UTF8.GetBytes("first\n" + string.Join('\n', lines)));

    private static readonly Gen<ColorLineOptions> Options = Gen.Select(
        Any.Of<ColorLineOptions>(new(), new(), new() { Flatten = true }, new() { Screen = true }, new() { ScreenSize = new(7, 3) }),
        Any.Of(LineEnding.Lf, LineEnding.Lf, LineEnding.Cr),
        Gen.Bool,
        (options, newline, unescape) => options with { Newline = newline, Unescape = unescape });

    [Fact]
    public void A_stream_gives_the_same_lines_however_it_is_cut() =>
        Gen.Select(Bytes, Gen.Int[1, 7], Options, Any.Of(false, false, true)).Holds((log, size, lenient, strict) =>
        {
            var options = lenient with { Strict = strict };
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
    public void Reading_just_text_agrees_with_reading_lines() => Gen.Select(Bytes, Gen.Int[1, 200], Options).Holds((bytes, size, options) =>
    {
        var parser = new ColorLineParser(options);
        var text = new ArrayBufferWriter<byte>();
        var textFault = Record.Exception(() =>
        {
            foreach (byte[] chunk in bytes.Chunk(size))
            {
                parser.Write(chunk);
                parser.ReadText(text);
            }
            parser.Complete();
            parser.ReadText(text);
        });

        var lines = new StringBuilder();
        var lineFault = Record.Exception(() =>
        {
            foreach (var line in ColorLineReader.Read(new MemoryStream(bytes), options))
                lines.Append(line.Value.Text).Append(line.Ending.AsText());
        });

        Assert.Equal(lines.ToString(), Encoding.UTF8.GetString(text.WrittenSpan));
        Assert.True(lineFault is null or InvalidDataException, lineFault?.ToString());
        Assert.Equal(lineFault?.Message, textFault?.Message);
    });

    [Fact]
    public void Lines_that_are_handed_over_come_out_as_they_would_have() =>
        Gen.Select(Log, Gen.Int[1, 300], Options).Holds((log, size, options) =>
        {
            var other = new ColorLineParser(options);
            var handed = ReadEach(log, size, options, parser => parser.TryHandOver(other) ? Ready(other) : Ready(parser));
            Assert.Equal(ReadEach(log, size, options, Ready), handed);
        });

    [Fact]
    public void Finding_lines_agrees_with_reading_and_searching_each() =>
        Gen.Select(Log, Gen.Int[1, 2000], Words, Gen.Bool).Holds((log, size, words, ignoreCase) =>
        {
            ImmutableArray<string> wanted = [.. words];
            var comparison = ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
            bool IsWanted(ColorLine line) => words.Any(word => line.Value.Text.Contains(word, comparison));
            IEnumerable<ColorLine> Found(ColorLineParser parser)
            {
                while (parser.TryFindLine(wanted, ignoreCase, out var line))
                    yield return line;
            }

            Assert.Equal(ReadEach(log, size, new(), parser => Ready(parser).Where(IsWanted)), ReadEach(log, size, new(), Found));
        });

    [Fact]
    public void A_word_is_found_whatever_lies_between_its_letters() =>
        Gen.Select(BetweenLetters.Array[6], Gen.Int[0, 40], Any.Of("er", "err", "error", "Error", "ér山or"), Gen.Bool)
            .Holds((escapes, indent, word, ignoreCase) =>
            {
                string shown = ignoreCase ? word.ToUpperInvariant() : word;
                string line = new string('e', indent) + string.Concat(shown.Zip(escapes, (letter, escape) => $"{letter}{escape}"));
                var parser = new ColorLineParser();
                parser.Write($"one\ntwo\nthree\n{line}\n{new string('-', indent)}\n");
                Assert.True(parser.TryFindLine([word], ignoreCase, out var found));
                Assert.Equal(4, found.Number);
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

    private static IEnumerable<ColorLine> Ready(ColorLineParser parser)
    {
        while (parser.TryReadLine(out var line))
            yield return line;
    }

    private static List<string> ReadEach(byte[] log, int size, ColorLineOptions options, Func<ColorLineParser, IEnumerable<ColorLine>> read)
    {
        var parser = new ColorLineParser(options);
        var lines = new List<ColorLine>();
        var fault = Record.Exception(() =>
        {
            foreach (byte[] chunk in log.Chunk(size))
            {
                parser.Write(chunk);
                lines.AddRange(read(parser));
            }
            lines.AddRange(read(parser));
            parser.Complete();
            lines.AddRange(read(parser));
        });
        Assert.True(fault is null or InvalidDataException, fault?.ToString());
        return [.. lines.Select(line => line.ToString())];
    }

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
            catch (Exception error) when (error is AnsiFormatException or DecoderFallbackException or InvalidDataException)
            {
                return [.. seen, error.Message];
            }
        }
        return seen;
    }
}
