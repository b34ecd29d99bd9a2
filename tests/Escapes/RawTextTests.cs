using System.Buffers;
using System.Text;
using ColorStrings.Escapes;
using ColorStrings.Export;

namespace ColorStrings.Tests.Escapes;

public class RawTextTests
{
    [Fact]
    public void Null_is_refused_by_name()
    {
        Refusal.OfNull("text", () => _ = AnsiText.Strip(null!));
        Refusal.OfNull("destination", () => AnsiText.Strip("a", (IBufferWriter<char>)null!));
        Refusal.OfNull("destination", () => AnsiText.Strip("a"u8, (IBufferWriter<byte>)null!));
        Refusal.OfNull("text", () => _ = AnchoredEscapes.Extract(null!));
        Refusal.OfNull("text", () => _ = AnchoredEscapes.Insert(null!, []));
        Refusal.OfNull("escapes", () => _ = AnchoredEscapes.Insert("a", null!));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(508)]
    [InlineData(509)]
    [InlineData(5000)]
    public void Text_of_any_length_is_stripped_and_measured(int length)
    {
        string plain = new('山', length);
        Assert.Equal(plain, AnsiText.Strip("\e[1m" + plain));
        Assert.Equal(2 * length, AnsiText.Width("\e[1m" + plain));
    }

    [Fact]
    public void UTF8_is_stripped_into_a_buffer()
    {
        var output = new ArrayBufferWriter<byte>();
        AnsiText.Strip("\e[1mé\e]0;title\a!"u8, output);
        Assert.Equal("é!"u8, output.WrittenSpan);
    }

    [Fact]
    public void Stripping_in_place_is_refused()
    {
        char[] text = [.. "\e[1mab"];
        var error = Assert.Throws<ArgumentException>("destination", () => AnsiText.Strip(text, text));
        Assert.Contains("apart from it", error.Message);
    }

    [Theory]
    [InlineData("a\e[3\u007F1mb", "a\e[31mb")]
    [InlineData("a\e[3\t1mb", "a\t\e[31mb")]
    [InlineData("a\e[2\t qb", "a\t\e[2 qb")]
    [InlineData("a\e\t]0;x\ty\e\\b", "a\t\e]0;x\ty\e\\b")]
    [InlineData("a\e\t]0;x\ab", "a\t\e]0;x\ab")]
    [InlineData("a\e\t\t_bk;t=1\ab", "a\t\t\e_bk;t=1\ab")]
    [InlineData("a\e\t]Rb", "a\t\e]Rb")]
    [InlineData("a\e\t]8;x=y;u\e\\b", "a\t\e]8;;u\e\\b")]
    [InlineData("a\e[3\u0001\e[1mb", "a\u0001\e[1mb")]
    [InlineData("a\e]0;title\nb", "a\nb")]
    [InlineData("a\e[3\t\u0018b", "a\tb")]
    [InlineData("a\e]0;x\e[1mb", "a\e[1mb")]
    [InlineData("a\e]0;x\e\e[1mb", "a\e[1mb")]
    [InlineData("a\e]P0282828", "a\e]P0282828")]
    public void A_sequence_is_read_as_a_terminal_reads_it(string raw, string joined) =>
        Assert.Equal(joined, ColorString.ParseLenient(raw).Join());

    [Theory]
    [InlineData("\e[@", AnsiTokenKind.Other)]
    [InlineData("\e[1~", AnsiTokenKind.Other)]
    [InlineData("\e0", AnsiTokenKind.Other)]
    [InlineData("\e[<0m", AnsiTokenKind.Other)]
    [InlineData("\e[1<m", AnsiTokenKind.Malformed)]
    [InlineData("\e[1< m", AnsiTokenKind.Malformed)]
    [InlineData("\e[ 0m", AnsiTokenKind.Malformed)]
    [InlineData("\e]0;x\e", AnsiTokenKind.Unfinished)]
    [InlineData("\e]P028282", AnsiTokenKind.Unfinished)]
    public void The_edges_of_the_grammar_hold_in_UTF8(string sequence, AnsiTokenKind kind)
    {
        var tokens = AnsiText.EnumerateTokens(Encoding.UTF8.GetBytes(sequence));
        Assert.True(tokens.MoveNext());
        Assert.Equal((kind, sequence.Length), (tokens.Current.Kind, tokens.Current.Span.Length));
    }

    [Fact]
    public void Extracting_drops_broken_sequences() =>
        Assert.Equal([new AnchoredEscape(2, "\e[1m")], AnchoredEscapes.Extract("a\e[1.5mb\e[1m\e[3").Escapes);

    [Fact]
    public void Line_drawing_has_glyphs_from_the_backtick_to_the_tilde() =>
        Assert.Equal(Parse("_◆·\u007F").ToMarkup(), Parse("\e(0_`~\u007F\e(B").ToMarkup());

    [Fact]
    public void The_tracker_waits_inside_a_sequence_of_characters()
    {
        var tracker = new StyleTracker();
        tracker.Write("\e]8;;é");
        Assert.True(tracker.IsInsideSequence);
        tracker.Write("\a");
        Assert.Equal((false, "é"), (tracker.IsInsideSequence, tracker.Style.Link?.Url));
    }

    [Fact]
    public void The_tracker_does_not_wait_for_a_sequence_that_was_cut_short()
    {
        var tracker = new StyleTracker();
        tracker.Write("\e[3\t\n");
        Assert.False(tracker.IsInsideSequence);
    }

    [Fact]
    public void The_tracker_gives_up_on_a_sequence_past_the_limit_and_goes_on()
    {
        var tracker = new StyleTracker();
        byte[] title = new byte[(16 << 20) - 4];
        title.AsSpan().Fill((byte)'x');
        tracker.Write("\e]0;"u8);
        tracker.Write(title);

        var error = Assert.Throws<InvalidDataException>(() => tracker.Write("x"u8));
        Assert.Contains("16 MiB", error.Message);
        Assert.False(tracker.IsInsideSequence);
    }

    [Fact]
    public void ASCII_is_measured_between_its_escapes() => Assert.Equal(6, AnsiText.Width("ab\e[1mcd\e[0mef"));
}
