using ColorStrings.TerminalGui;
using Terminal.Gui.Drawing;
using GuiAttribute = Terminal.Gui.Drawing.Attribute;
using GuiStyle = Terminal.Gui.Drawing.TextStyle;

namespace ColorStrings.Tests.TerminalGui;

public class StyleTests
{
    [Fact]
    public void A_basic_colour_keeps_its_code_on_a_terminal_of_16_colours() => Assert.All(Enumerable.Range(0, 16), index =>
    {
        var color = AnsiColor.FromBasic(index).ToTerminalGui();
        int code = index < 8 ? 30 + index : 82 + index;
        Assert.Equal($"\e[{code}m", global::Terminal.Gui.Drivers.EscSeqUtils.CSI_SetForegroundColor(color.GetAnsiColorCode()));
        Assert.Equal(AnsiColor.FromBasic(index), color.ToAnsiColor());
    });

    [Fact]
    public void Other_colours_become_rgb()
    {
        Assert.Equal(new Color(255, 135, 0), AnsiColor.FromIndex(208).ToTerminalGui());
        Assert.Equal(new Color(1, 2, 3), AnsiColor.FromRgb(1, 2, 3).ToTerminalGui());
        Assert.Equal(new Color(0, 0, 3), AnsiColor.FromRgb(0, 0, 3).ToTerminalGui());
        Assert.Equal(new Color(0xec, 0x6a, 0x6e), AnsiColor.Red.ToTerminalGui(Palette.Dark));
        Assert.Equal(Color.None, AnsiColor.Default.ToTerminalGui(Palette.Dark));
    }

    [Theory]
    [InlineData("0", GuiStyle.None)]
    [InlineData("1", GuiStyle.Bold)]
    [InlineData("2", GuiStyle.Faint)]
    [InlineData("3", GuiStyle.Italic)]
    [InlineData("4", GuiStyle.Underline)]
    [InlineData("5", GuiStyle.Blink)]
    [InlineData("7", GuiStyle.Reverse)]
    [InlineData("1;9;31;48;2;1;2;3", GuiStyle.Bold | GuiStyle.Strikethrough)]
    public void A_style_that_both_have_goes_there_and_back(string codes, GuiStyle expected)
    {
        var attribute = StyleOf(codes).ToAttribute();
        Assert.Equal(expected, attribute.Style);
        Assert.Equal(StyleOf(codes), attribute.ToTextStyle());
    }

    [Fact]
    public void A_style_that_only_we_have_becomes_the_nearest() =>
        Assert.Equal(GuiStyle.Underline | GuiStyle.Blink, StyleOf("4:3;6;53").ToAttribute().Style);

    [Fact]
    public void What_is_under_shows_where_the_style_sets_nothing()
    {
        var under = new GuiAttribute(new Color(1, 1, 1), new Color(2, 2, 2), GuiStyle.Italic);
        var expected = new GuiAttribute(new Color(ColorName16.Red), new Color(2, 2, 2), GuiStyle.Italic | GuiStyle.Bold);
        Assert.Equal(expected, StyleOf("1;31").ToAttribute(under));
    }

    private static TextStyle StyleOf(string codes) => Parse($"\e[{codes}mx").StyleAt(0);
}
