using ColorStrings.TerminalGui;
using Terminal.Gui.Drawing;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;
using GuiAlignment = Terminal.Gui.ViewBase.Alignment;

namespace ColorStrings.Tests.TerminalGui;

public class LabelTests
{
    [Fact]
    public void A_label_takes_the_size_of_its_text_whenever_that_changes()
    {
        var label = new ColorLabel { Value = Parse("\e[31m山\e[0m_b") };
        using var app = new HeadlessApp(10, 2, label, new Label { X = Pos.Right(label), Text = "<" });
        Assert.Equal("山_b<|", app.Screen());
        Assert.Equal(new Color(ColorName16.Red), app.ForegroundAt(0, 0));
        Assert.Equal(HeadlessApp.Normal, app.AttributeAt(2, 0));

        label.Value = Parse("longer\none");
        Assert.Equal("longer<|one", app.Screen());
        label.Value = Parse("");
        Assert.Equal("<|", app.Screen());
        label.Value = Parse("x");
        Assert.Equal("x<|", app.Screen());
    }

    [Fact]
    public void A_change_of_colour_alone_is_drawn()
    {
        var label = new ColorLabel { Value = Parse("\e[31ma") };
        using var app = new HeadlessApp(4, 1, label);
        label.Value = Parse("\e[32ma");
        app.Screen();
        Assert.Equal(new Color(ColorName16.Green), app.ForegroundAt(0, 0));

        label.Palette = Palette.Xterm;
        app.Screen();
        Assert.Equal(new Color(0, 0xcd, 0), app.ForegroundAt(0, 0));
    }

    [Fact]
    public void The_value_is_copied_in_and_out()
    {
        var value = Parse("ab");
        var label = new ColorLabel { Value = value };
        value.Clear();
        label.Value.Clear();
        Assert.Equal("ab", label.Value.Text);
    }

    [Fact]
    public void Text_is_the_value_without_colours_and_is_literal()
    {
        var label = new ColorLabel { Value = Parse("\e[31mab") };
        using var app = new HeadlessApp(8, 1, label);
        Assert.Equal("ab", label.Text);

        label.Text = "\e[1mc";
        Assert.Equal("␛[1mc", app.Screen());
    }

    [Theory]
    [InlineData("ab", LineAlignment.Center, TruncateAt.End, " ab")]
    [InlineData("山", LineAlignment.Right, TruncateAt.End, "   山")]
    [InlineData("abcdefgh", LineAlignment.Right, TruncateAt.End, "abcd…")]
    [InlineData("abcdefgh", LineAlignment.Left, TruncateAt.Middle, "ab…gh")]
    [InlineData("⌚\ufe0e⌚\ufe0e⌚\ufe0e", LineAlignment.Left, TruncateAt.End, "⌚\ufe0e…")]
    public void Lines_are_aligned_or_cut_to_a_given_width(string text, LineAlignment alignment, TruncateAt at, string expected)
    {
        using var app = new HeadlessApp(9, 1, new ColorLabel { Width = 5, Text = text, LineAlignment = alignment, TruncateAt = at });
        Assert.Equal(expected, app.Screen());
    }

    [Fact]
    public void The_alignments_of_a_view_apply()
    {
        var label = new ColorLabel { Width = 3, Height = 2, Text = "a" };
        using var app = new HeadlessApp(9, 2, label);
        label.TextAlignment = GuiAlignment.End;
        Assert.Equal("  a|", app.Screen());
        label.VerticalTextAlignment = GuiAlignment.End;
        Assert.Equal("|  a", app.Screen());
    }

    [Fact]
    public void Wrapped_text_moves_the_view_below_as_the_screen_is_resized()
    {
        var label = new ColorLabel { Width = Dim.Fill(), WordWrap = true, Value = Parse("one \e[31mtwo three") };
        using var app = new HeadlessApp(8, 4, label, new Label { Y = Pos.Bottom(label), Text = "^" });
        Assert.Equal("one two|three|^|", app.Screen());
        Assert.Equal(new Color(ColorName16.Red), app.ForegroundAt(0, 1));

        app.Driver.SetScreenSize(5, 4);
        Assert.Equal("one|two|three|^", app.Screen());
        app.Driver.SetScreenSize(20, 4);
        Assert.Equal("one two three|^||", app.Screen());
    }

    [Fact]
    public void A_border_and_a_container_fit_around_the_text()
    {
        var frame = new View { Width = Dim.Auto(), Height = Dim.Auto(), BorderStyle = LineStyle.Single };
        frame.Add(new ColorLabel { Text = "山", BorderStyle = LineStyle.Single });
        using var app = new HeadlessApp(9, 5, frame);
        Assert.Equal("┌────┐|│┌──┐│|││山││|│└──┘│|└────┘", app.Screen());
    }

    [Fact]
    public void A_label_too_narrow_for_a_character_still_wraps()
    {
        using var label = new ColorLabel { Width = 1, WordWrap = true, Text = "山 a" };
        using var app = new HeadlessApp(4, 2, label);
        Assert.Equal("|a", app.Screen());
    }

    [Fact]
    public void A_label_at_rest_asks_for_no_more_work()
    {
        var label = new ColorLabel { Width = Dim.Fill(), WordWrap = true, Text = "one two three" };
        using var app = new HeadlessApp(8, 4, label);
        app.Screen();
        Assert.False(label.NeedsLayout || label.NeedsDraw);
    }
}
