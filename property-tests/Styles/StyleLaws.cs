namespace ColorStrings.PropertyTests.Styles;

public class StyleLaws
{
    private static readonly Gen<TextStyle> Style =
        Any.Escape.Array[0, 5].Select(escapes => ColorString.Parse(string.Concat(escapes)).StyleAt(0));

    [Fact]
    public void A_transition_arrives_and_is_no_longer_than_starting_over() => Gen.Select(Style, Style).Holds((from, to) =>
    {
        string transition = Sgr.Transition(from, to);
        Assert.Equal(Screen.Of(Sgr.Open(to)).Open, Screen.Of(Sgr.Open(from) + transition).Open);
        if (from.Link == to.Link)
            Assert.InRange(transition.Length, 0, Math.Max(Sgr.Open(to with { Link = null }).Length + "0;".Length, "\e[0m".Length));
    });

    [Fact]
    public void Closing_ends_what_opening_starts() =>
        Style.Holds(style => Assert.Equal(Look.Plain, Screen.Of(Sgr.Open(style) + Sgr.Close(style)).Open));

    [Fact]
    public void Two_changes_compose() => Gen.Select(Style, Any.Codes, Any.Codes).Holds((style, firstCodes, secondCodes) =>
    {
        var first = Sgr.Parse(firstCodes);
        var second = Sgr.Parse(secondCodes);
        Assert.Equal(style.Apply(first).Apply(second), style.Apply(first.Then(second)));
        Assert.Equal(Sgr.Parse($"{firstCodes};{secondCodes}"), first.Then(second));
    });

    [Fact]
    public void A_style_is_read_back_from_its_name() =>
        Style.Holds(style => Assert.Equal(style, Painter.Parse(style.ToString()).Style));
}
