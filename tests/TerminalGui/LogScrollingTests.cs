using Terminal.Gui.Drawing;
using Terminal.Gui.Input;

namespace ColorStrings.Tests.TerminalGui;

/// <summary>Which lines a log view shows. The screen has three rows.</summary>
public sealed class LogScrollingTests : LogScreen
{
    private int _nextNumber;

    [Fact]
    public void The_view_follows_new_lines_in_their_colours()
    {
        Add(2);
        Assert.Equal("0|1|", Shown());
        Add(8);
        Log.Write("\e[31mopen");
        Assert.Equal("8|9|open", Shown());
        Assert.Equal(new Color(ColorName16.Red), App.ForegroundAt(0, 2));
    }

    [Fact]
    public void A_view_at_rest_asks_for_no_more_work()
    {
        Add(10);
        Shown();
        Shown();
        int frames = 0;
        Log.DrawingContent += (_, _) => frames++;
        Shown();
        Shown();
        Assert.Equal(0, frames);
    }

    [Fact]
    public void Scrolling_up_stops_following_until_the_end_is_reached_again()
    {
        Add(10);
        Assert.Equal("6|7|8", Press(Key.CursorUp));
        Add(1);
        Assert.Equal("6|7|8", Shown());
        Assert.False(Log.Follow);

        Assert.Equal("8|9|10", Press(Key.PageDown));
        Add(1);
        Assert.Equal("9|10|11", Shown());
    }

    [Fact]
    public void Keys_and_the_wheel_scroll()
    {
        Add(20);
        Assert.Equal("14|15|16", Press(Key.PageUp));
        Assert.Equal("0|1|2", Press(Key.Home));
        Assert.Equal("1|2|3", Press(Key.CursorDown));
        App.App.Mouse.RaiseMouseEvent(new Mouse { ScreenPosition = new(1, 1), Flags = MouseFlags.WheeledDown });
        Assert.Equal("2|3|4", Shown());
        Assert.Equal("17|18|19", Press(Key.End));
    }

    [Fact]
    public void Keys_that_come_within_one_turn_each_count()
    {
        Add(20);
        Press(Key.Home);
        Log.NewKeyDownEvent(Key.End);
        Log.NewKeyDownEvent(Key.CursorUp);
        Assert.Equal("16|17|18", Shown());
    }

    [Fact]
    public void The_scroll_bar_scrolls_and_stops_following()
    {
        Add(20);
        Shown();
        Log.VerticalScrollBar.Value = 5;
        Add(1);
        Assert.Equal("5|6|7", Shown());
    }

    [Fact]
    public void The_scroll_bar_shows_where_the_view_is()
    {
        App.Driver.SetScreenSize(3, 5);
        Add(90);
        Assert.Equal("85▲|86░|87░|88█|89▼", App.Screen());
        Press(Key.Home);
        Assert.Equal("0 ▲|1 █|2 ░|3 ░|4 ▼", App.Screen());
        Press(Key.End);
        Assert.Equal("85▲|86░|87░|88█|89▼", App.Screen());
    }

    [Fact]
    public void Wide_lines_scroll_sideways_as_far_as_the_widest()
    {
        Log.WriteLine("\t山川海森林木end");
        Assert.Equal("山川海森林木||", Press(Key.CursorRight));
        Assert.Equal(" 海森林木end||", Press(Key.CursorRight));
        Assert.Equal("     山川海||", Press(Key.CursorLeft));
    }

    [Fact]
    public void Following_can_be_turned_off_before_any_line()
    {
        Log.Follow = false;
        Shown();
        Add(10);
        Assert.Equal("0|1|2", Shown());
    }

    [Fact]
    public void A_reader_stays_at_the_same_text_while_old_lines_are_dropped()
    {
        Log.MaxLines = 10;
        Add(10);
        Assert.Equal("4|5|6", Press(Key.PageUp));
        Add(3);
        Assert.Equal("4|5|6", Shown());
        Add(5);
        Assert.Equal("8|9|10", Shown());
    }

    [Fact]
    public void A_resize_keeps_the_end_in_sight()
    {
        Add(10);
        Shown();
        App.Driver.SetScreenSize(12, 5);
        Assert.Equal("5|6|7|8|9", Shown());
        App.Driver.SetScreenSize(12, 2);
        Assert.Equal("8|9", Shown());
        Add(1);
        Assert.Equal("9|10", Shown());
    }

    [Fact]
    public void A_cleared_view_is_empty_and_follows_again()
    {
        Add(10);
        Press(Key.Home);
        Log.Clear();
        Assert.Equal("||", App.Screen());
        Add(10);
        Assert.Equal("17|18|19", Shown());

        Press(Key.Home);
        Log.Clear();
        Add(10);
        Assert.Equal("27|28|29", Shown());
    }

    [Fact]
    public void Lines_from_another_thread_are_drawn_on_the_next_turn()
    {
        foreach (string expected in new[] { "2|3|4", "7|8|9" })
        {
            var writer = new Thread(() => Add(5));
            writer.Start();
            writer.Join();
            Assert.Equal(expected, Shown());
        }
    }

    [Fact]
    public void Lines_that_came_while_the_view_was_away_show_when_it_is_back()
    {
        var container = Log.SuperView!;
        Add(1);
        container.Remove(Log);
        Add(9);
        Shown();
        container.Add(Log);
        Assert.Equal("7|8|9", Shown());
        Add(1);
        Assert.Equal("8|9|10", Shown());
    }

    [Fact]
    public void Any_mix_of_lines_keys_and_resizes_shows_the_rows_that_arithmetic_gives()
    {
        const int Kept = 500;
        Log.MaxLines = Kept;
        Add(100);
        var random = new Random(1);
        int height = 3;
        int top = 97;
        bool follows = true;
        for (int step = 0; step < 500; step++)
        {
            int choice = random.Next(8);
            Shown();
            if (choice < 3)
            {
                Add(random.Next(1, 30));
            }
            else if (choice < 7)
            {
                (Key Key, int Rows)[] moves = [(Key.CursorUp, -1), (Key.CursorDown, 1), (Key.PageUp, -height), (Key.End, Kept)];
                var move = moves[choice - 3];
                Press(move.Key);
                bool isStuckAtEnd = move.Key == Key.CursorDown && top + height == _nextNumber;
                top += move.Rows;
                follows = isStuckAtEnd ? follows : top + height >= _nextNumber;
            }
            else
            {
                height = random.Next(2, 12);
                App.Driver.SetScreenSize(12, height);
            }

            int lastTop = _nextNumber - height;
            top = follows ? lastTop : Math.Clamp(top, Math.Max(_nextNumber - Kept, 0), lastTop);
            Assert.Equal($"{step}: {string.Join('|', Enumerable.Range(top, height))}", $"{step}: {Shown()}");
        }
    }

    [Fact]
    public void Both_ends_of_a_million_lines_can_be_reached()
    {
        Add(1_000_000);
        Assert.Equal("999997|999998|999999", Shown());
        Assert.Equal("0|1|2", Press(Key.Home));
    }

    private void Add(int count)
    {
        AddNumbers(_nextNumber, count);
        _nextNumber += count;
    }
}
