using System.ComponentModel;
using System.Text.RegularExpressions;

namespace ColorStrings.Tests.Styles;

public class StyleWordTests
{
    [Theory]
    [InlineData("plain")]
    [InlineData("bold dim curly-underline font3 superscript line-drawing bright-red on color(200) underline-color=#010203")]
    [InlineData("link=https://x/?a=(1),b link-id=a(b")]
    [InlineData("link=\"x:a \"\"b\"\" [c]\" link-id=\"a b\"")]
    [InlineData("link=\"x:a\u00A0\"")]
    public void A_style_parses_its_own_words(string words) => Assert.Equal(words, TextStyle.Parse(words).ToString());

    [Theory]
    [InlineData("")]
    [InlineData("reset")]
    [InlineData("reset bold not-line-drawing not-link")]
    [InlineData("not-bold not-underline not-font1 not-superscript default on default underline-color=default")]
    public void A_change_parses_its_own_words(string words) => Assert.Equal(words, StyleChange.Parse(words).ToString());

    [Fact]
    public void A_link_that_ends_in_any_space_comes_back()
    {
        var style = new TextStyle { Link = new("x:a\u3000") };
        Assert.Equal(style, TextStyle.Parse(style.ToString()));
    }

    [Fact]
    public void Every_pair_of_codes_comes_back_from_its_words()
    {
        string[] codes = [.. Enumerable.Range(0, 108).Except([38, 48, 58]).Select(code => $"{code}"), "4:3", "38;5;1", "58;2;1;2;3"];
        foreach (var change in codes.SelectMany(_ => codes, (first, second) => Sgr.Parse($"{first};{second}")))
        {
            var style = default(TextStyle).Apply(change);
            Assert.Equal(change, StyleChange.Parse(change.ToString()));
            Assert.Equal(style, TextStyle.Parse(style.ToString()));
        }
    }

    [Fact]
    public void Every_colour_comes_back_from_its_name()
    {
        var basic = Enumerable.Range(0, 16).Select(AnsiColor.FromBasic);
        var indexed = Enumerable.Range(0, 256).Select(AnsiColor.FromIndex);
        Assert.All([default, AnsiColor.FromRgb(0, 1, 2), .. basic, .. indexed], color => Assert.Equal(color, AnsiColor.Parse($"{color}")));
        Assert.Equal(AnsiColor.BrightRed, AnsiColor.Parse("Light Red"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("31")]
    [InlineData("bold")]
    [InlineData("on red")]
    [InlineData("not-red")]
    [InlineData("red blue")]
    [InlineData("red on")]
    public void A_colour_is_exactly_one_colour(string text)
    {
        Assert.False(AnsiColor.TryParse(text, out _));
        Assert.Throws<FormatException>(() => AnsiColor.Parse(text));
    }

    [Theory]
    [InlineData("1;31", true, "bold red")]
    [InlineData(";1", true, "bold")]
    [InlineData("bold red", true, "bold red")]
    [InlineData("", true, "plain")]
    [InlineData("1;108", false, "plain")]
    [InlineData("bold rde", false, "plain")]
    [InlineData(null, false, "plain")]
    public void TryParse_takes_codes_or_words(string? text, bool isValid, string words)
    {
        Assert.Equal(isValid, TextStyle.TryParse(text, out var style));
        Assert.Equal(words, style.ToString());
    }

    [Fact]
    public void A_configuration_binder_can_read_them()
    {
        Assert.Equal(AnsiColor.Red, Bound<AnsiColor>("red"));
        Assert.Equal(Painter.Plain.Bold.Style, Bound<TextStyle>("bold"));
        Assert.Equal(StyleChange.Reset, Bound<StyleChange>("0"));

        static object? Bound<T>(string setting) => TypeDescriptor.GetConverter(typeof(T)).ConvertFromInvariantString(setting);
    }

    [Fact]
    public void Edits_take_words_a_style_or_a_painter()
    {
        var painter = Painter.Plain.Bold.Hex("00f").WithLevel(ColorLevel.Basic);
        var style = TextStyle.Parse("1;34");
        var pattern = new Regex("b");
        Func<ColorString, ColorString>[] edits =
        [
            text => text.Colorize("bold blue", 1), text => text.Colorize(style, 1), text => text.Colorize(painter, 1),
            text => text.Colorize("bold blue", 1, 1), text => text.Colorize(style, 1, 1), text => text.Colorize(painter, 1, 1),
            text => text.Highlight("b", "bold blue"), text => text.Highlight("b", style), text => text.Highlight("b", painter),
            text => text.Highlight(pattern, "bold blue"), text => text.Highlight(pattern, style), text => text.Highlight(pattern, painter),
        ];
        Assert.All(edits, edit => Assert.Equal("{4|a}{1;4;34|b}", Shows(edit(Parse("\e[4mab\e[0m")))));
    }

    [Fact]
    public void Empty_codes_are_a_reset() => Assert.Equal("{4|a}b", Shows(Parse("\e[4mab").Colorize("", 1)));

    [Theory]
    [InlineData("108", AnsiFormatError.CodeTooLarge, "over 107")]
    [InlineData("1;x", AnsiFormatError.NotANumber, "not a number")]
    [InlineData("-1", AnsiFormatError.NotANumber, "'-1'")]
    [InlineData("bold rde", AnsiFormatError.NotANumber, "the nearest known is 'red'")]
    public void A_bad_style_in_an_edit_is_an_AnsiFormatException(string style, AnsiFormatError reason, string message)
    {
        var fault = Assert.Throws<AnsiFormatException>(() => Parse("a").Colorize(style, 0));
        Assert.Equal((reason, style), (fault.Reason, fault.Sequence));
        Assert.Contains(message, fault.Message);
        Assert.Throws<AnsiFormatException>(() => Parse("a").Highlight("a", style));
    }
}
