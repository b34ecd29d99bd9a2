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

    [Fact]
    public void Text_that_Spectre_measures_wider_keeps_the_next_cell()
    {
        var watches = Parse(string.Concat(Enumerable.Repeat("⌚\uFE0E", 12)));
        string shown = new Table().AddColumns("a", "b").AddRow(watches.ToRenderable(), new Text("next")).ToColorString(width: 20).Text;
        Assert.Contains("│ next │", shown, StringComparison.Ordinal);
        Assert.Equal(12, shown.Count(c => c == '⌚'));
    }

    [Theory]
    [InlineData("", "a\n\nb\n")]
    [InlineData("\e[31m\n", "a\n\nb\n")]
    [InlineData("x\n\n", "a\nx\n\nb\n")]
    public void An_empty_line_keeps_its_row(string middle, string shown)
    {
        var rows = new Rows(new Text("a"), Parse(middle).ToRenderable(), new Text("b"));
        Assert.Equal(shown, rows.ToColorString().Text.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void A_character_wider_than_its_room_is_an_ellipsis() =>
        Assert.Equal("a\n{31|…}\nb", Shows(Parse("a\e[31m山\e[0mb").ToRenderable().ToColorString(width: 1)).ReplaceLineEndings("\n"));

    [Theory]
    [InlineData(Justify.Left, "│ ab     │")]
    [InlineData(Justify.Center, "│   ab   │")]
    [InlineData(Justify.Right, "│     ab │")]
    public void A_cell_follows_its_columns_alignment(Justify alignment, string row)
    {
        var table = new Table().AddColumn(new TableColumn("header") { Alignment = alignment }).AddRow(Parse("ab ").ToRenderable());
        Assert.Contains(row, table.ToColorString().Text, StringComparison.Ordinal);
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
