using Terminal.Gui.Input;

namespace ColorStrings.Tests.TerminalGui;

/// <summary>A log view that wraps. Its scroll bar, when there is one, leaves 11 columns.</summary>
public sealed class LogWrappingTests : LogScreen
{
    public LogWrappingTests() => Log.WordWrap = true;

    [Theory]
    [InlineData("one two three four", "one two|three four|")]
    [InlineData("exactly this\nnext", "exactly this|next|")]
    [InlineData("exactly this     then", "exactly this|then|")]
    [InlineData("a 0123456789abcdef", "a|0123456789ab|cdef")]
    [InlineData("a山川海森林木🚀 x", "a山川海森林|木🚀 x|")]
    [InlineData("🚀🚀🚀🚀🚀🚀🚀", "🚀🚀🚀🚀🚀🚀|🚀|")]
    public void Lines_break_at_words_or_else_at_the_edge(string output, string expected)
    {
        Log.Write(output);
        Assert.Equal(expected, Shown());
    }

    [Fact]
    public void A_line_taller_than_the_view_scrolls_by_rows()
    {
        Log.WriteLine(Words(0, 6));
        Assert.Equal("word-3|word-4|word-5", Shown());
        Assert.Equal("word-2|word-3|word-4", Press(Key.CursorUp));
        Assert.False(Log.Follow);
        Assert.Equal("word-0|word-1|word-2", Press(Key.Home, Key.CursorRight));
        Assert.Equal("word-3|word-4|word-5", Press(Key.PageDown));
        Log.WriteLine(Words(6, 2));
        Assert.Equal("word-5|word-6|word-7", Shown());
    }

    [Fact]
    public void The_scroll_bar_takes_no_text_and_reaches_both_ends()
    {
        Log.WriteLine("0123456789ab0123456789ab0123456789abc");
        Assert.Equal("b0123456789|ab012345678|9abc", Shown());
        Log.VerticalScrollBar.Value = 0;
        Assert.Equal("0123456789a|b0123456789|ab012345678", Shown());
        Log.VerticalScrollBar.Value = 1;
        Assert.Equal("b0123456789|ab012345678|9abc", Shown());
        Assert.True(Log.Follow);
    }

    [Fact]
    public void The_reader_stays_at_the_same_word_through_resizes_and_switching()
    {
        for (int line = 0; line < 20; line++)
            Log.WriteLine(Words(line * 4, 4));
        Assert.Equal("word-7|word-8|word-9", Press(Key.Home, Key.PageDown, Key.PageDown, Key.CursorDown));

        App.Driver.SetScreenSize(16, 2);
        Assert.Equal("word-6 word-7|word-8 word-9", Shown());
        Log.WordWrap = false;
        Assert.Equal("word-4 word-5 w|word-8 word-9 w", Shown());
        Press(Key.CursorRight);
        Log.WordWrap = true;
        App.Driver.SetScreenSize(12, 3);
        Assert.Equal("word-7|word-8|word-9", Shown());
    }

    [Fact]
    public void A_view_too_narrow_for_a_character_gives_it_a_row()
    {
        App.Driver.SetScreenSize(1, 3);
        Log.Write("a山b");
        Assert.Equal("a||b", Shown());
    }

    [Fact]
    public void A_view_at_rest_asks_for_no_more_work()
    {
        Log.WriteLine(Words(0, 6));
        Press(Key.CursorUp);
        Shown();
        int frames = 0;
        Log.DrawingContent += (_, _) => frames++;
        Shown();
        Assert.Equal(0, frames);
    }

    private static string Words(int start, int count) =>
        string.Join(' ', Enumerable.Range(start, count).Select(number => $"word-{number}"));
}
