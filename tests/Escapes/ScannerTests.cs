using System.Buffers;
using ColorStrings.Escapes;

namespace ColorStrings.Tests.Escapes;

public class ScannerTests
{
    [Theory]
    [InlineData("\e[1;31m", AnsiTokenKind.Sgr)]
    [InlineData("\e[>4;2m", AnsiTokenKind.Other)]
    [InlineData("\e[0%m", AnsiTokenKind.Other)]
    [InlineData("\e[2 q", AnsiTokenKind.Other)]
    [InlineData("\e(B", AnsiTokenKind.Other)]
    [InlineData("\e7", AnsiTokenKind.Other)]
    [InlineData("\eP+q\a\e\\", AnsiTokenKind.Other)]
    [InlineData("\e_a\e\\", AnsiTokenKind.Other)]
    [InlineData("\e^a\e\\", AnsiTokenKind.Other)]
    [InlineData("\eXa\e\\", AnsiTokenKind.Other)]
    [InlineData("\e]80;x\a", AnsiTokenKind.Other)]
    [InlineData("\e]8;;u\a", AnsiTokenKind.Link)]
    [InlineData("\e[1.5m", AnsiTokenKind.Malformed)]
    [InlineData("\e[31\u0018", AnsiTokenKind.Aborted)]
    [InlineData("\e]0;t\u001A", AnsiTokenKind.Aborted)]
    public void A_sequence_ends_where_the_grammar_says(string sequence, AnsiTokenKind kind)
    {
        var tokens = new List<(AnsiTokenKind, int, string)>();
        foreach (var token in AnsiText.EnumerateTokens($"a{sequence}m"))
            tokens.Add((token.Kind, token.Offset, token.Span.ToString()));
        Assert.Equal([(AnsiTokenKind.Text, 0, "a"), (kind, 1, sequence), (AnsiTokenKind.Text, 1 + sequence.Length, "m")], tokens);
    }

    [Theory]
    [InlineData("ok\e[38;5", "ok")]
    [InlineData("a\e]0;title\r\nb", "a\r\nb")]
    [InlineData("a\e[3\nb", "a\nb")]
    [InlineData("a\e[3\t1mb", "a\tb")]
    [InlineData("a\e\e[1mb", "ab")]
    [InlineData("a\e[é", "aé")]
    [InlineData("a\u009B31mb", "a\u009B31mb")]
    public void Stripping_skips_what_is_broken_and_no_more(string raw, string plain) => Assert.Equal(plain, AnsiText.Strip(raw));

    [Fact]
    public void Text_with_no_escapes_is_not_copied()
    {
        string plain = new('x', 1000);
        Assert.Same(plain, AnsiText.Strip(plain));
        Assert.Same(plain, AnsiText.Truncate(plain, 1000));
        Assert.Same(plain, AnsiText.Wrap(plain, 1000));
    }

    [Fact]
    public void Raw_operations_write_to_buffers()
    {
        var output = new ArrayBufferWriter<char>();
        AnsiText.Strip("\e[1ma", output);
        AnsiText.Truncate("\e[1mbcd", output, 2);
        AnsiText.Wrap("e f", output, 1);
        Assert.Equal("a\e[1mb…\e[0me\nf", output.WrittenSpan.ToString());
        Assert.Throws<ArgumentException>(() => AnsiText.Strip("\e[1mab", new char[2]));
    }

    [Fact]
    public void The_tracker_waits_inside_a_sequence()
    {
        var tracker = new StyleTracker();
        tracker.Write("a\e[3"u8);
        Assert.Equal((true, true), (tracker.IsInsideSequence, tracker.Style.IsPlain));
        tracker.Write("1mb"u8);
        Assert.Equal((false, AnsiColor.Red), (tracker.IsInsideSequence, tracker.Style.Foreground));
    }

    [Theory]
    [InlineData("🚀bcd", 1, "🚀b\e[1mcd\e[0m")]
    [InlineData("x", 0, "x\e[1m\e[0m")]
    [InlineData("abcd", -2, "\e[1ma\e[0mbcd")]
    public void Escapes_go_back_shifted_and_clamped(string edited, int shift, string expected) =>
        Assert.Equal(expected, AnchoredEscapes.Insert(edited, AnchoredEscapes.Extract("a\e[1mbc\e[0m").Escapes, shift));

    [Theory]
    [InlineData("1;31", "1;32", "\e[32m")]
    [InlineData("1;2;38;5;200", "2;38;5;200", "\e[22;2m")]
    [InlineData("1;3;4", "31", "\e[0;31m")]
    [InlineData("1;3;4;31", "31", "\e[0;31m")]
    [InlineData("1;3;4;7", "1;3", "\e[24;27m")]
    [InlineData("31", "0", "\e[0m")]
    [InlineData("4", "4", "")]
    public void A_transition_is_the_shortest(string from, string to, string codes) =>
        Assert.Equal(codes, Sgr.Transition(default(TextStyle).Apply(Sgr.Parse(from)), default(TextStyle).Apply(Sgr.Parse(to))));
}
