using ColorStrings.Spectre;
using Spectre.Console;

namespace ColorStrings.Tests.Spectre;

public class SpectreTests
{
    [Fact]
    public void A_panel_fits_around_a_programs_output()
    {
        var output = Parse("10%\r\e[K\e[31m山川\e[0m\tok\r\n\e]0;title\a🧑‍🚀 \e]8;;https://a.test\adone\e]8;;\a\n");
        Assert.Equal(
            "┌────────────┐\n│ {31|山川}    ok │\n│ 🧑‍🚀 {link=https://a.test|done}    │\n└────────────┘\n",
            Shows(new Panel(output.ToRenderable()).ToColorString()).ReplaceLineEndings("\n"));
    }

    [Fact]
    public void A_table_cell_wraps_to_its_column()
    {
        var table = new Table().AddColumn("log").AddRow(Parse("\e[1mone two 山川海 three").ToRenderable());
        var lines = table.ToColorString(width: 12).TrimEnd().SplitLines();
        Assert.Single(lines.Select(line => line.Value.Width).Distinct());
        Assert.Contains("│ {1|山川海}   │", lines.Select(line => Shows(line.Value)));
    }

    [Theory]
    [InlineData("bold italic underline red on color(200)")]
    [InlineData("dim blink inverse hidden strike #ff0000")]
    [InlineData("black")]
    [InlineData("plain")]
    public void Styles_convert_both_ways(string words) =>
        Assert.Equal(words, Painter.Parse(words).Style.ToSpectre().ToTextStyle().ToString());

    [Fact]
    public void A_Spectre_style_can_be_named_in_a_theme()
    {
        var theme = MarkupTheme.Empty.With("note", Style.Parse("bold orange1").ToTextStyle());
        Assert.Equal("{1;38;5;214|a}", Shows(ColorMarkup.Parse("[note]a", MarkupSyntax.Default.WithTheme(theme))));
    }
}
