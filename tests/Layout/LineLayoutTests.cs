using System.Globalization;

namespace ColorStrings.Tests.Layout;

public class LineLayoutTests
{
    private const string Rainbow = "\e[31mab\e[32mcd\e[33mef\e[34mgh";

    [Theory]
    [InlineData(Rainbow, 3, TruncateAt.End, "…", "{31|ab}{32|…}")]
    [InlineData(Rainbow, 3, TruncateAt.Start, "…", "{33|…}{34|gh}")]
    [InlineData(Rainbow, 5, TruncateAt.Middle, "…", "{31|ab}{32|…}{34|gh}")]
    [InlineData("山川海", 4, TruncateAt.End, "…", "山…")]
    [InlineData("kiwi", 4, TruncateAt.End, "…", "kiwi")]
    [InlineData("kiwi", 2, TruncateAt.End, "...", "ki")]
    [InlineData("kiwi", 0, TruncateAt.Middle, "…", "")]
    [InlineData("kiwi\r\nfig\n", 3, TruncateAt.End, "…", "ki…\r\nfig\n")]
    public void Truncating_marks_the_cut(string raw, int width, TruncateAt at, string ellipsis, string shown) =>
        Assert.Equal(shown, Shows(Parse(raw).Truncate(width, at, ellipsis)));

    [Theory]
    [InlineData("\e[1mbuild\e[0m finished early", 12, TruncateAt.End, "{1|build}…")]
    [InlineData("build finished early", 15, TruncateAt.End, "build finished…")]
    [InlineData("a well-known fact", 10, TruncateAt.End, "a…")]
    [InlineData("  finished early", 6, TruncateAt.End, "  fin…")]
    [InlineData("山川海。空", 7, TruncateAt.End, "山川…")]
    [InlineData("build finished early", 12, TruncateAt.Start, "…early")]
    [InlineData("build finished early", 15, TruncateAt.Start, "…finished early")]
    [InlineData("build finished", 5, TruncateAt.Start, "…shed")]
    [InlineData("the build was done early", 15, TruncateAt.Middle, "the…done early")]
    [InlineData("one two", 7, TruncateAt.End, "one two")]
    [InlineData("one two", 1, TruncateAt.Middle, "…")]
    public void Truncating_can_keep_words_whole(string raw, int width, TruncateAt at, string shown) =>
        Assert.Equal(shown, Shows(Parse(raw).TruncateWords(width, at)));

    [Theory]
    [InlineData("\e[44m山川海", 1, 4, "{44| 川 }")]
    [InlineData("a\tb", 6, 3, "  b")]
    [InlineData("ab", 5, 3, "")]
    public void Slicing_columns_fills_half_cells(string raw, int start, int width, string shown) =>
        Assert.Equal(shown, Shows(Parse(raw).SliceColumns(start, width)));

    [Fact]
    public void Padding_is_plain_and_counts_cells()
    {
        var text = Parse("\e[42m山");
        Assert.Equal(" {42|山}  ", Shows(text.Align(5, Alignment.Center)));
        Assert.Equal((" {42|山}", "{42|山} ", "{42|山}"), (Shows(text.PadLeft(3)), Shows(text.PadRight(3)), Shows(text.PadLeft(1))));
        Assert.Equal("山… ", Parse("山川海").Fit(4).Text);
    }

    [Fact]
    public void White_space_is_added_and_removed_by_line()
    {
        Assert.Equal("  {1|a}\n\n  {1|b}\n", Shows(Parse("\e[1ma\n\nb\n").Indent(2)));
        Assert.Equal("a{44|   }b", Shows(Parse("a\e[44m\t\e[0mb").ExpandTabs(new() { TabSize = 4 })));
        Assert.Equal(" \u0301a", Parse("  \u0301a").Trim().Text);
        var padded = Parse(" \e[1m a \e[0m\n");
        Assert.Equal(("{1|a}", "{1|a }\n", " {1| a}"), (Shows(padded.Trim()), Shows(padded.TrimStart()), Shows(padded.TrimEnd())));
    }

    [Fact]
    public void Case_changes_leave_the_codes_alone()
    {
        var text = Parse("\e[31m\"mi\e[0mx it");
        Assert.Equal("\e[31m\"MI\e[0mX IT", text.ToUpper().Join());
        Assert.Equal(("\"Mix It", "\"Mix it"), (text.ToTitleCase().Text, text.Capitalize().Text));
        Assert.Equal("3rd", Parse("3rd").Capitalize().Text);
        Assert.Equal("ab", Parse("AB").ToLower(CultureInfo.InvariantCulture).Text);
    }

    [Theory]
    [InlineData(0, "")]
    [InlineData(1, "{1|a}")]
    [InlineData(3, "{1|a}, b and c")]
    public void A_list_has_a_different_last_separator(int count, string shown) =>
        Assert.Equal(shown, Shows(ColorString.JoinList(", ", " and ", new[] { Parse("\e[1ma"), Parse("b"), Parse("c") }.Take(count))));

    [Theory]
    [InlineData(30, "NORMAL    src/main.c      12:4")]
    [InlineData(22, "NORMAL src/main.c 12:4")]
    [InlineData(18, "NORMAL …ain.c 12:4")]
    [InlineData(15, "NORMAL     12:4")]
    [InlineData(9, "NORMAL   ")]
    [InlineData(3, "NO…")]
    [InlineData(0, "")]
    public void A_status_bar_shrinks_and_then_drops_the_least_important(int width, string shown) =>
        Assert.Equal(shown, new StatusBar().Layout(
        width,
        new(Parse("NORMAL"), Alignment.Left, Priority: 2),
        new(Parse("src/main.c"), Alignment.Center) { TruncateAt = TruncateAt.Start },
        new(Parse("12:4"), Alignment.Right, Priority: 1)).Text);

    [Fact]
    public void A_status_bar_shows_through_its_segments() =>
        Assert.Equal(
            "{31;44|a}{44| }", Shows(new StatusBar { Style = Painter.Plain.BgBlue.Style }.Layout(2, new StatusSegment(Parse("\e[31ma")))));
}
