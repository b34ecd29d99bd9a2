namespace ColorStrings.Tests.Styles;

public class StyleTests
{
    private static readonly TextStyle Loud =
        new() { Attributes = TextAttributes.Bold | TextAttributes.Dim, Foreground = AnsiColor.Red, Link = new("x:y") };

    [Fact]
    public void A_change_turns_on_turns_off_or_leaves()
    {
        var change = new StyleChange { On = TextAttributes.Italic, Off = TextAttributes.Dim, Background = AnsiColor.Blue };
        Assert.Equal("bold italic red on blue link=x:y", Loud.Apply(change).ToString());
        Assert.Equal((TextAttributes.Italic, TextAttributes.Dim, null), (change.On, change.Off, change.Foreground));
        Assert.Equal("not-dim italic on blue", change.ToString());
    }

    [Fact]
    public void A_null_property_leaves_its_field() =>
        Assert.Equal(AnsiColor.Red, Loud.Apply(StyleChange.Reset with { Foreground = null }).Foreground);

    [Fact]
    public void Reset_keeps_the_link() => Assert.Equal(new TextStyle { Link = new("x:y") }, Loud.Apply(StyleChange.Reset));

    [Fact]
    public void The_default_change_does_nothing() => Assert.Equal(Loud, Loud.Apply(default));

    [Fact]
    public void A_link_cannot_end_its_own_sequence() =>
        Assert.Equal("\e]8;id=a%3Bb;https://x/%07%1B\\%C2%9C\e\\", Sgr.Open(new() { Link = new("https://x/\a\e\\\u009C", "a;b") }));

    [Fact]
    public void Setting_the_attributes_of_a_change_replaces_them() =>
        Assert.Equal(
            "not-dim italic",
            $"{new StyleChange { On = TextAttributes.Bold, Off = TextAttributes.Dim } with { On = TextAttributes.Italic }}");
}
