namespace ColorStrings.PropertyTests.Layout;

public class PlaceLaws
{
    private static readonly Gen<string> Text =
        Any.Of("a", "bc", "defgh", " ", "  ", "山", "\t", "\n", "\e[31m", "-").Array[0, 14].Select(string.Concat);

    private static readonly Gen<WrapOptions> Options = Gen.Select(
        Gen.Enum<WrapMode>(), Gen.Enum<Alignment>(), Gen.Bool, Any.Of<string?>(null, "* ", "   "), Any.Of<string?>(null, ">"),
        (mode, alignment, keepsSpaces, indent, pad) => new WrapOptions
        {
            Mode = mode,
            Alignment = alignment,
            KeepSpaces = keepsSpaces,
            Indent = indent is null ? null : ColorString.FromText(indent),
            Pad = pad is null ? null : ColorString.FromText(pad),
        });

    [Fact]
    public void Each_letter_is_on_the_cell_that_its_position_gives_and_that_cell_gives_the_position() =>
        Gen.Select(Text, Gen.Int[5, 14], Options).Holds((raw, width, options) =>
        {
            var text = ColorString.Parse(raw);
            var wrapped = new WrappedText(text, width, options);
            Assert.Equal(text.Wrap(width, options).Select(line => line.Render()), wrapped.Lines.Select(line => line.Render()));
            foreach (var (position, letter) in text.Text.Index().Where(entry => !char.IsWhiteSpace(entry.Item)))
            {
                var place = wrapped.PlaceOf(position);
                Assert.Equal(letter, CellsOf(wrapped.Lines[place.Row].Text)[place.Column]);
                Assert.Equal(position, wrapped.PositionAt(place));
                Assert.Equal(position, wrapped.PositionAt(place with { Column = place.Column + (letter == '山' ? 1 : 0) }));
            }
        });

    [Fact]
    public void Places_follow_the_order_of_positions() => Gen.Select(Text, Gen.Int[5, 14], Options).Holds((raw, width, options) =>
    {
        var text = ColorString.Parse(raw);
        var wrapped = new WrappedText(text, width, options);
        var places = Enumerable.Range(0, text.Length + 1).Select(wrapped.PlaceOf).ToList();
        Assert.Equal(places.OrderBy(place => place.Row).ThenBy(place => place.Column), places);
    });

    /// <summary>A character for each cell of a row.</summary>
    private static string CellsOf(string row) => row.Aggregate("", (cells, letter) => letter switch
    {
        '\t' => cells.PadRight((cells.Length / 8 + 1) * 8),
        '山' => cells + "山 ",
        _ => cells + letter,
    });
}
