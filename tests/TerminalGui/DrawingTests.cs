using ColorStrings.TerminalGui;
using Terminal.Gui.Drawing;
using Terminal.Gui.ViewBase;
using GuiAttribute = Terminal.Gui.Drawing.Attribute;

namespace ColorStrings.Tests.TerminalGui;

public class DrawingTests
{
    [Theory]
    [InlineData("ab\ncd\r\nef", 1, -1, "< cd   >|  ef")]
    [InlineData("abcdefghij\nk\nl", 0, 0, "<abcdef>| k")]
    [InlineData("山川海森", -1, 0, "< 川海 >|")]
    [InlineData("50%\r\e[K100%\e]0;title\a\a", 0, 0, "<100%  >|")]
    [InlineData("\e(0lqk\e(B", 0, 0, "<┌─┐   >|")]
    [InlineData("a\tb", -4, 0, "<    b >|")]
    [InlineData("a\e[8m山\e[28mb", 0, 0, "<a  b  >|")]
    [InlineData("a\u200b\u202eb\u009bc", 0, 0, "<abc   >|")]
    [InlineData("x\e[31m\u0301y", 0, 0, "<x\u0301y    >|")]
    [InlineData("👍🏽⌚\ufe0ex", 0, 0, "<👍🏽⌚\ufe0ex >|")]
    [InlineData("a\e[99999999Cb", 0, 0, "<ab    >|")]
    public void Text_shows_as_on_a_terminal_and_stays_in_its_view(string raw, int column, int row, string expected)
    {
        var view = Drawing(view => view.DrawColorString(column, row, ColorString.ParseLenient(raw)));
        using var app = new HeadlessApp(8, 2, new View { Text = "<", Width = 1, Height = 1 }, view, RightEdge());
        Assert.Equal(expected, app.Screen());
    }

    [Fact]
    public void The_current_attribute_shows_through_and_is_current_afterwards()
    {
        var selected = new GuiAttribute(ColorName16.Black, ColorName16.Cyan);
        using var app = new HeadlessApp(8, 2, Drawing(view =>
        {
            view.SetAttribute(selected);
            view.DrawColorString(0, 0, Parse("a\e[31mb"));
            view.AddStr("c");
        }));

        Assert.Equal(" abc|", app.Screen());
        Assert.Equal(selected, app.AttributeAt(1, 0));
        Assert.Equal(new GuiAttribute(ColorName16.Red, ColorName16.Cyan), app.AttributeAt(2, 0));
        Assert.Equal(selected, app.AttributeAt(3, 0));
    }

    [Fact]
    public void Only_web_links_reach_the_screen_and_none_leaks()
    {
        using var app = new HeadlessApp(8, 2, Drawing(view =>
        {
            view.DrawColorString(0, 0, Parse("\e]8;;file:///etc\e\\a\e]8;;https://example.com/\e\\b"));
            view.AddStr("c");
        }));

        var cells = app.Driver.GetOutputBuffer();
        Assert.Equal([null, "https://example.com/", null], Enumerable.Range(1, 3).Select(column => cells.GetCellUrl(column, 0)));
    }

    private static View RightEdge() => new() { X = 7, Text = ">", Width = 1, Height = 1 };

    private static View Drawing(Action<View> draw)
    {
        var view = new View { X = 1, Width = 6, Height = 2 };
        view.DrawingContent += (_, _) => draw(view);
        return view;
    }
}
