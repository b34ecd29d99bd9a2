using ColorStrings.Streaming;

namespace ColorStrings.Tests.Streaming;

/// <summary>When the lines of a flattened stream come out.</summary>
public class LiveReplayTests
{
    [Fact]
    public void Flattening_within_a_line_gives_each_line_at_once()
    {
        var parser = new ColorLineParser(new() { Flatten = true });
        Assert.Equal(["ok"], Feed(parser, "no\rok\n"));
        Assert.Equal(["\e[31mx\e[0m"], Feed(parser, "old\r\e[J\e[31mx\n"));
    }

    [Theory]
    [InlineData("\e[2Aa\e[2B", "\e[2Aa\e[2B")]
    [InlineData("a\e7\e[9;1Hb\e8c", "a\e7\e[9;1Hb\e8c")]
    [InlineData("at\e7 10%\e8 99%", "at 99%")]
    [InlineData("a\e[2Jb", "a\e[2Jb")]
    [InlineData("a\e7b", "a\e7b")]
    [InlineData("a\e8b", "a\e8b")]
    [InlineData("\e[?1049ha", "\e[?1049ha")]
    public void Within_a_line_moves_to_other_rows_are_kept(string raw, string flat) =>
        Assert.Equal([flat], Feed(new(new() { Flatten = true }), raw + "\n"));

    [Fact]
    public void A_screen_holds_rows_until_they_are_out_of_reach()
    {
        var unsized = new ColorLineParser(new() { Screen = true });
        Assert.Empty(Feed(unsized, "first" + new string('\n', 999)));
        Assert.Equal(["first"], Feed(unsized, "\n"));

        var sized = new ColorLineParser(new() { ScreenSize = new(10, 2) });
        Assert.Equal(["1"], Feed(sized, "1\n2\n3\n"));
    }

    [Fact]
    public void A_pause_gives_the_lines_above_the_cursor_once()
    {
        var parser = new ColorLineParser(new() { Screen = true });
        Assert.Equal(["a", "b"], Feed(parser, "a\nb\n10%", pauses: true));
        Assert.Empty(Feed(parser, "", pauses: true));
        Assert.Equal(["c"], Feed(parser, "\r\e[Kc\n", pauses: true));
        parser.Complete();
        Assert.False(parser.TryReadLine(out _));
    }

    [Theory]
    [InlineData("a\n\e[Ab\n")]
    [InlineData("a\n\e[Lb\n")]
    [InlineData("a\n\e[Mb\n")]
    public void A_pause_gives_nothing_once_the_input_has_moved_between_rows(string raw) =>
        Assert.Empty(Feed(new(new() { Screen = true }), raw, pauses: true));

    [Fact]
    public void A_move_is_forgotten_once_its_row_is_out_of_reach() =>
        Assert.Equal("last", Feed(new(new() { Screen = true }), $"a\n\e[A{new string('\n', 1000)}last\n", pauses: true)[^1]);

    [Fact]
    public void A_line_that_is_redrawn_after_a_pause_comes_again()
    {
        var parser = new ColorLineParser(new() { Screen = true });
        Assert.Equal(["a: 0%", "b: 0%"], Feed(parser, "a: 0%\nb: 0%\n", pauses: true));
        parser.Write("\e[2A\e[3Cok\n\nend\n");
        parser.Complete();
        Assert.Equal(["a: ok", "end"], Ready(parser));
    }

    [Fact]
    public void Lines_are_numbered_as_they_come_out_and_tell_the_style_left_open()
    {
        var lines = ColorLineReader.Read(new StringReader("x\n\e[A\e[31ma\r\n\e[32mb"), new() { Screen = true });
        Assert.Equal(["1 CrLf red", "2 None green"], lines.Select(line => $"{line.Number} {line.Ending} {line.StyleAfter}"));
    }

    [Fact]
    public void Strict_reading_gives_the_text_so_far_and_names_the_line()
    {
        var parser = new ColorLineParser(new() { Screen = true, Strict = true });
        parser.Write("a\nb\e[999m\n");
        Assert.True(parser.TryReadLine(out var line));
        Assert.Equal("a", line.Value.Text);
        var error = Assert.Throws<AnsiFormatException>(() => parser.TryReadLine(out _));
        Assert.Equal((2, 1), (error.Line, error.Offset));
    }

    [Fact]
    public void Literal_lines_are_flattened_by_their_carriage_returns_alone() =>
        Assert.Equal(["x␛[K"], Feed(new(new() { Flatten = true, Literal = true }), "ab\rx\e[K\n"));

    private static List<string> Feed(ColorLineParser parser, string chunk, bool pauses = false)
    {
        parser.Write(chunk);
        if (pauses)
            parser.Pause();
        return Ready(parser);
    }

    private static List<string> Ready(ColorLineParser parser)
    {
        var lines = new List<string>();
        while (parser.TryReadLine(out var line))
            lines.Add(line.Value.Join());
        return lines;
    }
}
