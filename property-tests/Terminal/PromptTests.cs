using ColorStrings.Terminal;

namespace ColorStrings.PropertyTests.Terminal;

/// <summary>Examples of the prompt. They are here because they need the naive terminal, and a keyboard of their own.</summary>
public sealed class PromptTests : IDisposable
{
    private const string Up = "\e[A", Down = "\e[B", Left = "\e[D", ControlR = "\u0012";

    private readonly PromptStage _stage = new(columns: 20, rows: 6);

    public void Dispose() => _stage.Dispose();

    [Theory]
    [InlineData("ab cd\e[1;5DX", "ab Xcd")]
    [InlineData("ab cd\e\e[DX", "ab Xcd")]
    [InlineData("ab cd\e[1;3D\e[1;2DX", "abX cd")]
    [InlineData("ab cd\eb\eb\edX", "X cd")]
    [InlineData("ab cd\e\u007F", "ab ")]
    [InlineData("ab\e[1~X\e[4~Y\eOHZ\e[8~!", "ZXabY!")]
    [InlineData("a\e[15~\e[[A\eOP\e[I\e[2$\e[?1;2cb", "ab")]
    [InlineData("ab\b\u001F", "ab")]
    [InlineData("a\tb", "a\tb")]
    [InlineData("a\e\rb", "a\nb")]
    [InlineData("a\u0003b", "b")]
    [InlineData("ab\u0001\u0004", "b")]
    [InlineData("\e[200~a\r\n\u0003\e[A\e[201\e\e[201~!", "a\n␃␛[A␛[201␛!")]
    public void A_terminal_s_keys_are_understood(string keys, string line) => Assert.Equal([line], _stage.Type(keys + "\r").Run());

    [Fact]
    public void Control_C_on_an_empty_line_is_a_signal_and_control_D_ends()
    {
        _stage.Type("a\u0003\u0003\u001A\u0004next");
        Assert.Null(_stage.ReadLine(TestContext.Current.CancellationToken));
        Assert.Equal(("^C^Z", "next", "‸"), (_stage.Signals, _stage.Unread, _stage.Shown));
    }

    [Fact]
    public void A_large_paste_is_one_paint_and_one_undo()
    {
        string paste = string.Concat(Enumerable.Repeat("0123456789", 100_000));
        int paints = 0;
        _stage.Prompt.Highlight = text => Counted(text);
        _stage.Type("a").Then(() => paints = 0).Type($"\e[200~{paste}\e[201~").Then(() => Assert.Equal(1, paints))
            .Then(() => Assert.InRange(_stage.Writes[^1].Length, 1, 400)).Type("\u001F").MustShow(">a‸").Run();

        ColorString Counted(ColorString text)
        {
            paints++;
            return text;
        }
    }

    [Fact]
    public void A_text_taller_than_the_screen_scrolls_no_more_than_its_cursor_makes_it()
    {
        _stage.Live.Update(ColorString.FromText("status"));
        _stage.Type("\e[200~1\r2\r3\r4\r5\r6\r7\e[201~").MustShow("3|4|5|6|7‸|status")
            .Type(Up + Up + Up + Up).MustShow("3‸|4|5|6|7|status")
            .Type(Up).MustShow("2‸|3|4|5|6|status").Run();
    }

    [Fact]
    public void A_tab_reaches_its_stop_and_a_full_row_sends_the_cursor_to_the_next() => _stage
        .Type("a\tb" + Left).MustShow(">a      ‸b")
        .Type("\u0005cdefghijklm").MustShow(">a      bcdefghijklm|‸")
        .Type(Left).MustShow(">a      bcdefghijkl‸m").Run();

    [Fact]
    public void The_right_prompt_gives_way_and_is_not_left_behind()
    {
        _stage.Prompt.RightPrompt = ColorString.FromText("12:04\nignored");
        _stage.Type("0123456789abc").MustShow(">0123456789abc‸ 12:04")
            .Type("d").MustShow(">0123456789abcd‸")
            .Type("\u0015x\r").MustShow(">x|>‸              12:04")
            .Then(() => _stage.Prompt.RightPrompt = ColorString.FromText("12:05")).MustShow(">x|>‸              12:05").Run();
    }

    [Fact]
    public void A_prompt_keeps_its_links_and_open_style_and_cannot_move_the_cursor()
    {
        _stage.Prompt.Prompt = ColorString.Parse("\e[2J\e]8;;file:///a\aa\e]8;;\a\e[A\n\e[31m>");
        _stage.Prompt.Highlight = text => text.Highlight("b", "bold");
        _stage.Type("bc\r").Then(() => Assert.Contains("\e]8;;file:///a", _stage.Writes[^1])).Run();
        Assert.Equal(["a", "{colour3=31|>}{colour3=31 sgr1=on|b}{colour3=31|c}"], _stage.Terminal.Lines());
    }

    [Fact]
    public void History_is_browsed_without_losing_what_was_typed()
    {
        _stage.Type("one\r \rtwo\rtwo\r\u000Cnew" + Up + "!" + Up + Up).Then(() => Assert.EndsWith("|>one‸", _stage.Shown))
            .Type(Down).Then(() => Assert.EndsWith("|>two!‸", _stage.Shown))
            .Type(Down + Down).Then(() => Assert.EndsWith("|>new‸", _stage.Shown)).Run();
        Assert.Equal(["one", "two"], _stage.Prompt.History);
    }

    [Fact]
    public void History_is_searched_backwards()
    {
        foreach (string line in (string[])["make a", "ls", "remake", "remake"])
            _stage.Prompt.History.Add(line);
        var lines = _stage.Type("new" + ControlR + "ma").MustShow("(search) ma: re‸make")
            .Type(ControlR).MustShow("(search) ma: ‸make a")
            .Type("x").MustShow("(failed search) max:| ‸make a")
            .Type("\u007F").MustShow("(search) ma: re‸make")
            .Type("\u0007").MustShow(">new‸")
            .Type(ControlR + "ls\u0003").MustShow(">new‸")
            .Type(ControlR + "\e[200~s\e[201~\u0005 -l\r" + ControlR + "e a\r").Run();
        Assert.Equal(["ls -l", "make a"], lines);
        Assert.Equal([">ls -l", ">make a"], _stage.Terminal.Lines());
    }

    [Fact]
    public void Tab_completes_as_far_as_the_choices_agree_and_lists_them()
    {
        string[] choices = ["start", "status", "stash", "src/", "\e[2J"];
        _stage.Prompt.Complete = (before, word) =>
            choices.Where(choice => before == "go " && choice.StartsWith(word, StringComparison.Ordinal));
        _stage.Type("go st\t").MustShow(">go sta‸|start   status|stash")
            .Type("t").MustShow(">go stat‸")
            .Type("\t").MustShow(">go status ‸")
            .Type("\t").MustShow(">go status ‸")
            .Type("\u0017sr\t").MustShow(">go src/‸")
            .Type("\u0017\t").MustShow(">go ‸|start   status|stash   src/|␛[2J").Run();
    }

    [Fact]
    public void Choices_that_do_not_fit_are_counted()
    {
        _stage.Prompt.Complete = (_, _) => Enumerable.Range(0, 100).Select(number => $"{number}-choice");
        _stage.Type("x\t").Then(() => Assert.StartsWith(">x‸|0-choice|1-choice|2-choice|3-choice|", _stage.Shown))
            .Then(() => Assert.EndsWith("… 96 more", ColorString.Parse(_stage.Writes[^1]).Text.TrimEnd('\r'))).Run();
    }

    [Fact]
    public void A_callback_that_throws_leaves_the_terminal_sane_and_later_keys_unread()
    {
        _stage.Prompt.Complete = (_, _) => throw new FormatException();
        _stage.Type("a").Type("\tb\r");
        Assert.Throws<FormatException>(() => _stage.ReadLine(TestContext.Current.CancellationToken));
        Assert.Equal(("‸", InputMode.BetweenReads), (_stage.Shown, _stage.Mode));
        Assert.Equal(["b"], _stage.Run());
    }

    [Fact]
    public void A_read_that_is_cancelled_inside_a_paste_hands_the_paste_to_the_next()
    {
        using var cancellation = new CancellationTokenSource();
        _stage.Type("\e[200~a").Then(cancellation.Cancel).Type("\rb\e[201~\r");
        Assert.Throws<OperationCanceledException>(() => _stage.ReadLine(cancellation.Token));
        Assert.Equal(["a\nb"], _stage.Run());
    }

    [Fact]
    public void Only_one_read_runs_at_a_time_and_none_outlives_the_area()
    {
        static void Read(PromptStage stage) => stage.ReadLine(TestContext.Current.CancellationToken);
        _stage.Then(() => Assert.Throws<InvalidOperationException>(() => Read(_stage))).Type("a").MustShow(">a‸").Then(_stage.Dispose);
        Assert.Throws<ObjectDisposedException>(() => Read(_stage));
        Assert.Equal(("‸", InputMode.Untouched), (_stage.Shown, _stage.Mode));
        Assert.Contains("\e[?2004l", _stage.Writes[^1]);
    }

    [Fact]
    public void A_program_s_own_cursor_stays_on_its_cell_below_pending_rows()
    {
        _stage.Live.UpdateWithCursor([ColorString.FromText("one\ntwo"), ColorString.FromText("three")], new(1, 2));
        _stage.Live.WriteLine("log");
        _stage.Live.CreateWriter("child:").Write("5%");
        Assert.Equal(("log|child:5%|one|tw‸o|three", false), (_stage.Shown, _stage.Terminal.IsCursorHidden));
        _stage.Live.Dispose();
        Assert.Equal("log|child:5%|one|two|three|‸", _stage.Shown);
    }

    [Fact]
    public void While_a_signal_may_end_the_process_each_paint_leaves_the_terminal_fit_for_the_shell()
    {
        _stage.Live.Update(ColorString.FromText("running"));
        _stage.Live.Display.PrepareToDie();
        _stage.Live.WriteLine("log");
        _stage.Live.Update(ColorString.FromText("stopping"));
        Assert.Equal(("log|stopping|‸", false, InputMode.Untouched), (_stage.Shown, _stage.Terminal.IsCursorHidden, _stage.Mode));
        _stage.Live.Display.Survive();
        Assert.Equal(("log|‸stopping", true, InputMode.Silent), (_stage.Shown, _stage.Terminal.IsCursorHidden, _stage.Mode));
    }
}
