using System.Text.RegularExpressions;
using Terminal.Gui.Drivers;
using Terminal.Gui.Input;

namespace ColorStrings.Tests.TerminalGui;

/// <summary>Selecting and copying the lines of a log view.</summary>
public sealed class LogSelectionTests : LogScreen
{
    private const MouseFlags Drag = MouseFlags.LeftButtonPressed | MouseFlags.PositionReport;

    private static readonly Key ShiftUp = Key.CursorUp.WithShift;
    private static readonly Key ShiftDown = Key.CursorDown.WithShift;

    private readonly FakeClipboard _clipboard = new();

    public LogSelectionTests() => App.Driver.Clipboard = _clipboard;

    private string Selected => Log.SelectedText.ReplaceLineEndings("|");

    [Fact]
    public void Shift_and_the_arrows_select_lines_and_stop_following()
    {
        AddNumbers(0, 10);
        Press(ShiftUp, ShiftUp);
        Assert.Equal("|===========|===========", Marks());
        Log.WriteLine("more");
        Assert.Equal("6|7|8", Press(ShiftUp, ShiftUp));
        Assert.Equal("6|7|8|9", Selected);
        Press(ShiftDown);
        Assert.Equal("7|8|9", Selected);
    }

    [Fact]
    public void Pages_and_the_ends_can_be_selected()
    {
        AddNumbers(0, 7);
        Press(Key.Home, Key.CursorDown, Key.PageDown.WithShift);
        Assert.Equal("1|2|3", Selected);
        Assert.Equal("4|5|6", Press(Key.End.WithShift));
        Press(Key.PageUp.WithShift);
        Assert.Equal("1|2|3", Selected);
        Press(Key.Home.WithShift);
        Assert.Equal("0|1", Selected);
        Press(Key.A.WithCtrl);
        Assert.Equal("0|1|2|3|4|5|6", Selected);
    }

    [Fact]
    public void A_selection_begins_at_the_current_hit()
    {
        AddNumbers(0, 10);
        Log.SearchPattern = new Regex("4");
        Press(Key.F3, ShiftDown, ShiftDown);
        Assert.Equal("4|5", Selected);
    }

    [Fact]
    public void The_arrows_move_a_selection_that_is_in_sight_and_otherwise_scroll()
    {
        AddNumbers(0, 10);
        Assert.Equal("7|8|9", Press(ShiftUp, Key.CursorUp));
        Assert.Equal("8", Selected);
        Assert.Equal("1|2|3", Press(Key.Home, Key.CursorDown));
        Assert.Equal("8", Selected);
    }

    [Fact]
    public void A_click_selects_a_line_and_leaves_the_view_following()
    {
        AddNumbers(0, 10);
        Point(1, MouseFlags.LeftButtonPressed);
        Point(1, MouseFlags.LeftButtonReleased);
        AddNumbers(10, 1);
        Assert.Equal("8|9|10", Shown());
        Assert.Equal("8", Selected);

        Point(2, MouseFlags.LeftButtonPressed | MouseFlags.Shift);
        Assert.Equal("8|9|10", Selected);
    }

    [Fact]
    public void A_drag_selects_lines_and_scrolls_past_the_edge()
    {
        AddNumbers(0, 10);
        Press(Key.Home);
        Point(1, MouseFlags.LeftButtonPressed);
        Point(2, Drag);
        Assert.Equal("1|2|3", Point(9, Drag));
        Point(9, MouseFlags.LeftButtonReleased);
        Assert.Equal("1|2|3", Selected);

        Point(1, MouseFlags.LeftButtonPressed);
        Assert.Equal("2", Selected);
    }

    [Fact]
    public void A_wrapped_line_is_selected_and_copied_whole_without_its_styles()
    {
        Log.WordWrap = true;
        Log.SearchPattern = new Regex("two");
        Log.Write("\e[31mone two \e[1mthree 山\nnext");
        Point(1, MouseFlags.LeftButtonPressed);
        Assert.Equal("====+++=====|============|", Marks());
        Press(Key.C.WithCtrl);
        Assert.Equal("one two three 山", _clipboard.GetClipboardData());
    }

    [Fact]
    public void With_no_clipboard_of_the_system_the_terminal_is_asked_to_copy()
    {
        Log.Write("山 a");
        Press(Key.A.WithCtrl);
        Log.NewKeyDownEvent(Key.C.WithCtrl);
        Assert.Contains("\e]52;c;5bGxIGE=\e\\", App.Driver.GetOutput().GetLastOutput());
    }

    [Fact]
    public void Dropped_lines_leave_the_selection()
    {
        Log.MaxLines = 4;
        AddNumbers(0, 4);
        Press(Key.A.WithCtrl);
        AddNumbers(4, 2);
        Shown();
        Assert.Equal("2|3", Selected);
        Log.Clear();
        Assert.Equal("", Selected);
    }

    [Fact]
    public void Keys_with_nothing_to_do_go_on_to_the_application()
    {
        List<Key> passed = [];
        Log.SuperView!.KeyDown += (_, key) =>
        {
            passed.Add(key);
            key.Handled = true;
        };
        Press(ShiftUp, Key.A.WithCtrl);
        AddNumbers(0, 2);
        Press(ShiftUp, Key.C.WithCtrl, Key.Esc);
        Assert.Equal("", Selected);
        Assert.Empty(passed);

        Key[] idle = [Key.Esc, Key.C.WithCtrl, Key.N, Key.F3];
        Press(idle);
        Assert.Equal(idle, passed);
    }
}
