namespace ColorStrings.Tests.Layout;

public class WrappedTextTests
{
    [Theory]
    [InlineData("one  two", 4, 0, 3)]
    [InlineData("abcd\nef", 4, 0, 4)]
    [InlineData("abcdef", 4, 1, 0)]
    [InlineData("abc山", 3, 1, 0)]
    [InlineData("🚀e\u0301x", 2, 0, 2)]
    [InlineData("a\r\n", 2, 0, 1)]
    [InlineData("a\n", 2, 1, 0)]
    [InlineData("", 0, 0, 0)]
    public void A_position_has_a_place(string text, int position, int row, int column) =>
        Assert.Equal(new(row, column), new WrappedText(Parse(text), width: 4).PlaceOf(position));

    [Theory]
    [InlineData("one  two", 0, 9, 3)]
    [InlineData("abcdef", 0, 9, 3)]
    [InlineData("abcdef", 9, 9, 6)]
    [InlineData("abcdef", -1, -1, 0)]
    [InlineData("a\n\nb", 1, 2, 2)]
    public void A_cell_outside_the_text_gives_the_nearest_position_on_its_row(string text, int row, int column, int position) =>
        Assert.Equal(position, new WrappedText(Parse(text), width: 4).PositionAt(new(row, column)));

    [Fact]
    public void A_later_edit_changes_nothing()
    {
        var text = Parse("abcdef");
        var wrapped = new WrappedText(text, width: 4);
        text.Clear();
        Assert.Equal(new(1, 2), wrapped.PlaceOf(6));
        Assert.Throws<ArgumentOutOfRangeException>("position", () => wrapped.PlaceOf(7));
    }
}
