using ColorStrings.PropertyTests.Unicode;
using ColorStrings.Spectre;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace ColorStrings.PropertyTests.Spectre;

public class WidgetLaws
{
    // The neighbours are one cell each, so that Spectre never wraps them, and no generator makes them.
    private const string Before = "\uE000", After = "\uE001";

    private const char ZeroWidthSpace = '\u200B';

    // The least widths at which Spectre gives each neighbour its cell.
    private const int NarrowestTable = 13, NarrowestPanel = 5;

    private static readonly Gen<ColorString> Content =
        Gen.Frequency((5, Any.Mixed(AnyUnicode.Piece)), (1, Any.ColouredProse)).Select(raw => ColorString.ParseLenient(raw));

    private static readonly Gen<int> SpareWidth = Gen.Frequency((1, Gen.Int[0, 3]), (1, Gen.Int[0, 100]));

    [Fact]
    public void Text_in_a_table_keeps_its_neighbours_and_the_frame() =>
        Gen.Select(Content, SpareWidth, Gen.Enum<Justify>()).Holds(input =>
        {
            var (text, spare, alignment) = input;
            string[] rows = Inside(TableAround(text.ToRenderable(), alignment), NarrowestTable + spare);
            Assert.Matches($"^│ {Before} │ .* │ {After} │$", rows[0]);
            Assert.All(rows[1..], row => Assert.Matches("^│   │ .* │   │$", row));
        });

    [Fact]
    public void Text_in_a_panel_keeps_its_neighbours_and_the_frame() => Gen.Select(Content, SpareWidth).Holds(input =>
    {
        var (text, spare) = input;
        var panel = new Panel(new Rows(new Text(Before), text.ToRenderable(), new Text(After)));
        string[] rows = Inside(panel, NarrowestPanel + spare);
        Assert.True(rows.Length >= 3, "The text has no row.");
        Assert.Matches($"^│ {Before} +│$", rows[0]);
        Assert.All(rows, row => Assert.Matches("^│ .* │$", row));
        Assert.Matches($"^│ {After} +│$", rows[^1]);
    });

    [Fact]
    public void With_room_for_each_grapheme_only_spaces_are_lost() =>
        Gen.Select(AnyUnicode.Text, Gen.Int[12, 40]).Holds(input =>
        {
            var (raw, width) = input;
            string text = string.Concat(raw.Where(c => !char.IsControl(c)));
            string shown = ColorString.Parse(text).ToRenderable().ToColorString(width).Text;
            Assert.Equal(WithoutSpaces(text), WithoutSpaces(shown));
        });

    private static string WithoutSpaces(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c != ZeroWidthSpace));

    private static Table TableAround(IRenderable middle, Justify alignment) => new Table()
        .HideHeaders()
        .AddColumns(new TableColumn(""), new TableColumn("") { Alignment = alignment }, new TableColumn(""))
        .AddRow(new Text(Before), middle, new Text(After));

    /// <summary>The rows that a widget draws between the top and the bottom of its frame.</summary>
    private static string[] Inside(IRenderable widget, int width) =>
        widget.ToColorString(width).Text.Replace("\r\n", "\n").TrimEnd('\n').Split('\n')[1..^1];
}
