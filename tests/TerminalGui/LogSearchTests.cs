using System.Text.RegularExpressions;
using Terminal.Gui.Input;

namespace ColorStrings.Tests.TerminalGui;

/// <summary>Searching a log view.</summary>
public sealed class LogSearchTests : LogScreen
{
    [Fact]
    public void Every_hit_is_highlighted_across_colours_and_in_new_lines()
    {
        Log.WriteLine("a\e[7;31mb\e[0m ab");
        Search("ab");
        Log.Write("x\ncab");
        Assert.Equal("++ ++|| ++", Marks());
        Assert.True(Log.Follow);

        Log.SearchPattern = null;
        Assert.Equal(" =||", Marks());
    }

    [Fact]
    public void Next_and_previous_visit_each_hit_and_go_round()
    {
        Log.Write("a a\n\n a");
        Search("a");
        string[] expected = ["# +|| +", "+ #|| +", "+ +|| #", "# +|| +", "+ +|| #", "+ #|| +", "# +|| +"];
        Key[] keys = [Key.F3, Key.N, Key.F3, Key.F3, Key.F3.WithShift, Key.N.WithShift, Key.N.WithShift];
        Assert.Equal(expected, keys.Select(MarksAfter));
    }

    [Fact]
    public void A_lone_hit_is_found_again_in_either_direction()
    {
        Log.Write("x\n a\nx");
        Search("a");
        Assert.All([Key.F3, Key.F3, Key.F3.WithShift], key => Assert.Equal("| #|", MarksAfter(key)));
    }

    [Theory]
    [InlineData("absent")]
    [InlineData("x*")]
    [InlineData("31m")]
    public void With_no_hit_the_view_stays_as_it_was(string pattern)
    {
        Search(pattern);
        Assert.False(Log.FindNext());
        Log.Write("\e[31m");
        AddNumbers(0, 10);
        Assert.False(Log.FindNext());
        Assert.False(Log.FindPrevious());
        Assert.Equal("7|8|9", Shown());
        Assert.True(Log.Follow);
    }

    [Fact]
    public void A_search_starts_from_the_view_once_the_reader_has_left_the_hit()
    {
        AddNumbers(0, 50);
        Search("5$");
        Assert.Equal("44|45|46", Press(Key.F3.WithShift));
        Assert.Equal("14|15|16", Press(Key.Home, Key.PageDown, Key.PageDown, Key.F3));
        Assert.Equal("44|45|46", Press(Key.End, Key.F3.WithShift));
    }

    [Fact]
    public void The_view_scrolls_sideways_to_a_hit_and_back()
    {
        Log.Write("山川海森林木山川🚀hit and some more\nhit");
        Search("hit");
        Assert.Equal("川🚀hit and||", Press(Key.F3));
        Assert.Equal("    ###||", Marks());
        Assert.Equal("|###|", MarksAfter(Key.F3));
    }

    [Fact]
    public void A_hit_is_found_in_a_far_row_of_a_wrapped_line_and_may_span_rows()
    {
        Log.WordWrap = true;
        Log.WriteLine($"{new string('-', 54)}hit{new string('-', 100)}");
        Search("hit");
        Assert.Equal("|          #|##", MarksAfter(Key.F3));
    }

    [Fact]
    public void Hits_can_be_stepped_through_before_their_lines_are_laid_out()
    {
        AddNumbers(0, 50);
        Search("5$");
        Assert.True(Log.FindNext());
        Assert.True(Log.FindNext());
        Assert.Equal("14|15|16", Shown());
    }

    [Fact]
    public void The_current_hit_stays_while_lines_come_and_go_until_it_is_dropped()
    {
        Log.MaxLines = 20;
        AddNumbers(0, 20);
        Search("5$");
        Assert.Equal("14|15|16", Press(Key.F3.WithShift));
        AddNumbers(20, 10);
        Assert.Equal("14|15|16", Shown());
        Assert.Equal("| #|", Marks());

        Log.FindNext();
        AddNumbers(30, 30);
        Assert.Equal("40|41|42", Shown());
        Assert.Equal("44|45|46", Press(Key.F3));
    }

    [Fact]
    public void A_hit_that_is_redrawn_away_is_no_longer_marked()
    {
        Log.Write("a long bar: 50%");
        Search("50%");
        Log.FindNext();
        Log.Write("\r\e[Kok");
        Assert.Equal("ok||", Shown());
        Assert.Equal("||", Marks());
    }

    [Fact]
    public void A_hit_is_found_among_a_million_lines()
    {
        AddNumbers(0, 1_000_000);
        Search("^654321$");
        Assert.Equal("654320|654321|654322", Press(Key.F3));
    }

    private void Search(string pattern) => Log.SearchPattern = new Regex(pattern);

    private string MarksAfter(Key key)
    {
        Press(key);
        return Marks();
    }
}
