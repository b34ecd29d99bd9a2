using ColorStrings.Streaming;
using ColorStrings.Terminal;

namespace ColorStrings.Tests.Terminal;

public class WriterTests
{
    [Fact]
    public void A_part_of_a_split_is_written_in_its_colours()
    {
        using var output = new StringWriter();
        using var writer = new StyledWriter(output);
        writer.Write(Parse("\e[31ma b").Split(" ")[1]);
        Assert.Equal("\e[31mb\e[0m", output.ToString());
    }

    [Fact]
    public void A_change_waits_for_a_write_and_only_the_difference_is_sent()
    {
        using var output = new StringWriter();
        using (var writer = new StyledWriter(output))
        {
            writer.Push("italic").Dispose();
            writer.Style = Painter.Plain.Bold.Red.Style;
            writer.Write('a');
            using (writer.Push("green"))
                writer.Write("b\e");
            writer.Write(Parse("c\e[4md"));
        }
        Assert.Equal("\e[1;31ma\e[32mb␛\e[31mc\e[4md\e[24m\e[0m", output.ToString());
    }

    [Fact]
    public void A_coloured_hole_lies_over_the_current_style_and_all_else_is_text()
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var writer = new StyledWriter(output) { Style = TextStyle.Parse("bold") };
        string hostile = "\e[2J";
        writer.WriteLine($"{Parse("\e[31m山"),-4}|{hostile}");
        Assert.Equal("{1;31|山}{1|  |␛[2J}\n", Shows(output.ToString()));
    }

    [Fact]
    public void The_halves_of_a_rune_may_come_in_two_interpolated_writes()
    {
        using var output = new StringWriter();
        using var writer = new StyledWriter(output);
        foreach (char half in "🚀")
            writer.Write($"{half}");
        Assert.Equal("🚀", output.ToString());
    }

    [Fact]
    public void Trusted_ansi_goes_down_to_the_level_and_leaks_no_style()
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var writer = new StyledWriter(output, ColorLevel.Basic);
        writer.WriteAnsi(Painter.Plain.Hex("f00").Paint("a") + "\e[4mb");
        writer.Write("c");
        writer.WriteAnsiLine("\e[32md");
        Assert.Equal("{91|a}{4|b}c{32|d}\n", Shows(output.ToString()));
    }

    [Fact]
    public void A_live_area_takes_coloured_holes()
    {
        using var output = new StringWriter();
        using (var live = new LiveArea(output, size: () => null))
            live.WriteLine($"{Parse("\e[32mok"),3} {'\e'}");
        Assert.Equal(" {32|ok} ␛" + Environment.NewLine, Shows(output.ToString()));
    }

    [Fact]
    public void A_reset_is_sent_at_once()
    {
        using var output = new StringWriter();
        using var writer = new StyledWriter(output, ColorLevel.Basic) { Style = Painter.Plain.Hex("f00").Style };
        writer.Write(7);
        writer.Reset();
        Assert.Equal("\e[91m7\e[0m", output.ToString());
    }

    [Fact]
    public void A_suspended_style_resumes_on_the_next_write()
    {
        using var output = new StringWriter();
        using var writer = new StyledWriter(output) { Style = Painter.Plain.Red.Link("x:y").Style };
        writer.Write("a");
        writer.Suspend();
        output.Write("b");
        writer.Write("c");
        writer.Reset();
        Assert.Equal("{31;link=x:y|a}b{31;link=x:y|c}", Shows(output.ToString()));
    }

    [Fact]
    public void A_disposed_styled_writer_refuses_to_write()
    {
        using var output = new StringWriter();
        var writer = new StyledWriter(output);
        writer.Dispose();
        writer.Dispose();
        Action[] calls = [() => writer.Write("a"), () => writer.Write(Parse("a")), writer.WriteLine, writer.Reset, writer.Flush];
        Assert.All(calls, call => Assert.Throws<ObjectDisposedException>(call));
        Assert.Equal("", output.ToString());
    }

    [Fact]
    public void A_disposed_line_writer_refuses_to_write()
    {
        using var output = new MemoryStream();
        var writer = new ColorLineWriter(output);
        writer.Write(Parse("\e[31ma"));
        writer.Dispose();
        writer.Dispose();
        Action[] calls = [() => writer.Write(Parse("b")), () => writer.Write(default(ColorSlice)), () => writer.EndLine(), writer.Flush];
        Assert.All(calls, call => Assert.Throws<ObjectDisposedException>(call));
        Assert.Equal("\e[31ma\e[0m"u8.ToArray(), output.ToArray());
    }

    [Theory]
    [InlineData("12:04 ok", "12:04 ok", "")]
    [InlineData("12:04 ok", "12:05 ok", "\e[5G5")]
    [InlineData("ab", "a\e[31mb", "\e[2G\e[31mb\e[0m")]
    [InlineData("山x", "abx", "\e[1Gab")]
    [InlineData("abcd", "ab", "\e[3G\e[K")]
    [InlineData("a山", "a\e[44mb", "\e[2G\e[44mb\e[0m\e[K")]
    public void A_repaint_writes_just_the_cells_that_changed(string previous, string next, string written) =>
        Assert.Equal(written, LineRepaint.Diff(Parse(previous), Parse(next)));

    [Fact]
    public void No_style_outlasts_a_line_or_the_coloured_text_it_came_in()
    {
        using var output = new StringWriter { NewLine = "\r\n" };
        using var writer = new StyledWriter(output);
        using (writer.Push("41"))
            writer.WriteLine("a");
        writer.Write(Parse("\e[8mb").Snapshot());
        Assert.Equal("\e[41ma\e[0m\r\n\e[8mb\e[0m", output.ToString());
    }
}
