using System.Text;

namespace ColorStrings.PropertyTests.Model;

public class RoundTripLaws
{
    [Fact]
    public void Joining_what_was_parsed_looks_the_same() => Any.Coloured.Holds(raw =>
    {
        var text = ColorString.Parse(raw);
        Screen.Of(raw).MustMatch(text);
        Assert.Equal(text.Snapshot(), ColorString.Parse(text.Join()).Snapshot());
    });

    [Fact]
    public void A_long_text_which_is_sized_first_parses_as_a_short_one()
    {
        // The parser measures an input first from 32,768 characters on.
        string filler = new('x', 40_000);
        Gen.OneOf(Any.Coloured, Any.Noise).Holds(raw =>
            Assert.Equal(filler + ColorString.ParseLenient(raw).Join(), ColorString.ParseLenient(filler + raw).Join()));
    }

    [Fact]
    public void Rendering_looks_the_same_and_is_closed_and_no_longer() => Any.Coloured.Holds(raw =>
    {
        string rendered = ColorString.Parse(raw).Render();
        Screen.Of(raw).Closed().MustMatch(Screen.Of(rendered));
        Assert.InRange(rendered.Length, 0, ColorString.Parse(raw + "\e[0m\e]8;;\a").Join().Length);
    });

    [Fact]
    public void Stripping_leaves_the_visible_text() => Any.Coloured.Holds(raw => Assert.Equal(Screen.Of(raw).Text, AnsiText.Strip(raw)));

    [Fact]
    public void Formatting_gives_the_joined_text_in_both_encodings() => Any.Coloured.Holds(raw =>
    {
        var text = ColorString.Parse(raw);
        string joined = text.Join();

        char[] utf16 = new char[joined.Length];
        Assert.True(text.TryFormat(utf16, out int charsWritten));
        Assert.Equal(joined, new string(utf16, 0, charsWritten));

        byte[] utf8 = new byte[Encoding.UTF8.GetByteCount(joined)];
        Assert.True(text.TryFormat(utf8, out int bytesWritten));
        Assert.Equal(joined, Encoding.UTF8.GetString(utf8, 0, bytesWritten));
    });
}
