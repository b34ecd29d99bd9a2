using ColorStrings.Escapes;

namespace ColorStrings.PropertyTests.Escapes;

/// <summary>The internal writers of raw text.</summary>
public class WriterTests
{
    [Theory]
    [InlineData("a\nb", "\e[1ma\e[0m\n\e[1mb\e[0m")]
    [InlineData("a\r\n\r\n", "\e[1ma\e[0m\r\n\r\n")]
    [InlineData("\n\na", "\n\n\e[1ma\e[0m")]
    public void No_style_is_open_across_a_line_ending(string boldText, string written)
    {
        var text = ColorString.Parse("\e[1m" + boldText);
        using var output = CharBuffer.Rent();
        var encoder = new AnsiEncoder(output, ColorLevel.TrueColor);
        encoder.Write(text, text.Whole, closeEachLine: true);
        encoder.Close();
        Assert.Equal(written, output.ToString());
    }

    [Theory]
    [InlineData("a\e[K", "a\e[K\u000F")]
    [InlineData("a\e7", "a\e7\u000F")]
    [InlineData("a", "a\e[0m\u000F")]
    public void A_control_gets_a_sequence_only_if_the_last_piece_ended_without_one(string first, string written)
    {
        using var output = CharBuffer.Rent();
        var encoder = new AnsiEncoder(output, ColorLevel.TrueColor);
        foreach (var piece in new[] { first, "", "\e[m\u000F" }.Select(ColorString.Parse))
            encoder.Write(piece, piece.Whole);
        Assert.Equal(written, output.ToString());
    }

    [Fact]
    public void Text_that_goes_inside_other_text_ends_just_its_own_style()
    {
        using var output = CharBuffer.Rent();
        var encoder = new AnsiEncoder(output, ColorLevel.TrueColor) { AvoidsReset = true };
        encoder.WriteText("a", new TextStyle { Foreground = AnsiColor.Red });
        encoder.Close();
        Assert.Equal("\e[31ma\e[39m", output.ToString());
    }

    [Fact]
    public void Only_the_untrusted_part_is_made_harmless()
    {
        using var output = CharBuffer.Rent();
        output.Write("\e[1m");
        output.WriteUntrusted("\e[2J");
        Assert.Equal("\e[1m␛[2J", output.ToString());
    }

    [Fact]
    public void A_transition_makes_room_for_itself_in_a_full_buffer()
    {
        using var output = CharBuffer.Rent();
        int capacity = output.Reserve(0).Length;
        output.Advance(capacity);
        output.WriteTransition(default, new TextStyle { Foreground = AnsiColor.Red });
        Assert.Equal("\e[31m", output.Written[capacity..].ToString());
    }

    // Short stretches are copied in whole blocks, and a long string has room for its text alone.
    [Fact]
    public void Copying_writes_nothing_past_the_destination()
    {
        char[] memory = [.. new string('#', 100)];
        var copier = new TextCopier<char>(memory.AsSpan(0, 3));
        copier.OnText(new string('a', 100), 0, 3);
        Assert.Equal("aaa".PadRight(100, '#'), new string(memory));
    }
}
