namespace ColorStrings.PropertyTests.Model;

public class CursorLaws
{
    // The cursor searches from where it last was, and must not trust that place when it is sent back.
    [Fact]
    public void A_cursor_finds_styles_in_any_order() => Gen.Select(Any.Coloured, Any.Place.Array[2, 8]).Holds((raw, places) =>
    {
        var expected = Screen.Of(raw);
        var text = ColorString.Parse(raw);
        var cursor = text.Read();
        foreach (var place in places)
        {
            int position = place.PositionIn(text.Length);
            var style = cursor.StyleAt(text.IndexAt(position));
            Assert.Equal(expected.LookAt(position), Screen.Of(Sgr.Open(style)).Open);
        }
    });

    [Fact]
    public void A_cursor_goes_back_by_one_rune()
    {
        var cursor = ColorString.Parse("\e[31ma\e[32mb").Read();
        Assert.Equal(AnsiColor.Green, cursor.StyleAt(1).Foreground);
        Assert.Equal(AnsiColor.Red, cursor.StyleAt(0).Foreground);
    }

    [Fact]
    public void A_step_gathers_the_codes_around_an_escape_that_it_skips()
    {
        var text = ColorString.Parse("\e[31m\e[K\e[32;44mb");
        var cursor = text.Read(text.Whole.WithoutEscapes);
        Assert.True(cursor.MoveNext());
        Assert.Equal(Fields.Foreground | Fields.Background, cursor.Fields);
    }
}
