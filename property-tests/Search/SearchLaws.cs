using System.Text.RegularExpressions;

namespace ColorStrings.PropertyTests.Search;

public class SearchLaws
{
    private static readonly Gen<string> Literal = Any.Of("a", ",", "🚀", ",,", "1;", "m");

    // None of these can match half of a surrogate pair, where we differ from string on purpose.
    private static readonly Gen<Regex> Pattern = Gen.Select(
        Any.Of("a", "[ab]+", "(a|b)(,)?", "(?<x>,)[m1]*", "^", "$", "🚀+", @"(?<=,)", @"\s"),
        Any.Of(RegexOptions.None, RegexOptions.RightToLeft),
        (pattern, options) => new Regex(pattern, options));

    [Fact]
    public void Finding_agrees_with_the_plain_text() => Gen.Select(Any.Coloured, Literal).Holds(input =>
    {
        var (text, value, plain) = (ColorString.Parse(input.Item1), input.Item2, Screen.Of(input.Item1).Text);
        int index = plain.IndexOf(value, StringComparison.Ordinal);
        var regex = new Regex(Regex.Escape(value));
        Assert.Equal(index < 0 ? -1 : plain[..index].EnumerateRunes().Count(), text.IndexOf(value));
        Assert.Equal(text.IndexOf(value), text.IndexOf(regex));
        Assert.Equal(plain.StartsWith(value, StringComparison.Ordinal), text.StartsWith(regex));
        Assert.Equal(plain.EndsWith(value, StringComparison.Ordinal), text.EndsWith(regex));
        Assert.Equal(text.FindAll(value).AsEnumerable(), text.FindAll(regex));
    });

    [Fact]
    public void Replacing_agrees_with_the_plain_text() =>
        Gen.Select(Any.Coloured, Pattern, Any.Of("", "x", "<$0>", "$1$2", "${x}$$", "$9$", "$`|$'", "$+$_", "$&${no}")).Holds(input =>
        {
            var (raw, pattern, replacement) = input;
            var replaced = Screen.Of(ColorString.Parse(raw).Replace(pattern, replacement));
            Assert.Equal(pattern.Replace(Screen.Of(raw).Text, replacement), replaced.Text);
            Assert.Equal(Screen.Of(raw).Open, replaced.Open);
        });

    [Fact]
    public void A_replacement_takes_the_first_style_and_the_rest_keeps_its_look() => Gen.Select(Any.Coloured, Literal).Holds(input =>
    {
        var (text, expected) = (ColorString.Parse(input.Item1), Screen.Of(input.Item1));
        foreach (var (position, length) in text.FindAll(input.Item2).Reverse())
        {
            expected.Cells[position] = expected.Cells[position] with { Rune = "#" };
            expected.Cells.RemoveRange(position + 1, length - 1);
        }
        expected.MustMatch(text.Replace(input.Item2, "#"));
    });

    [Fact]
    public void Replacing_a_match_with_itself_keeps_the_look() =>
        Gen.Select(Any.Coloured, Pattern)
            .Holds(input => Screen.Of(input.Item1).MustMatch(ColorString.Parse(input.Item1).Replace(input.Item2, "$0")));

    [Fact]
    public void Highlighting_restyles_just_the_matches() => Gen.Select(Any.Coloured, Pattern, Any.Codes).Holds(input =>
    {
        var (text, expected) = (ColorString.Parse(input.Item1), Screen.Of(input.Item1));
        foreach (int index in text.FindAll(input.Item2).SelectMany(match => Enumerable.Range(match.Position, match.Length)))
            expected.Cells[index] = expected.Cells[index] with { Look = expected.Cells[index].Look.After(input.Item3) };
        expected.MustMatch(text.Highlight(input.Item2, input.Item3));
        Assert.Equal(expected.Escapes, Screen.Of(text).Escapes);
    });

    [Fact]
    public void Splitting_agrees_with_the_plain_text_and_leaks_nothing() => Gen.Select(Any.Coloured, Pattern).Holds(input =>
    {
        var (whole, parts) = (Screen.Of(input.Item1), ColorString.Parse(input.Item1).Split(input.Item2));
        Assert.Equal(input.Item2.Replace(whole.Text, "|").Split('|'), parts.Select(part => part.Value.Text));
        Assert.All(parts, part => Screen.Of(whole.Cells.GetRange(part.Position, part.Value.Length)).MustMatch(part.Value));
    });
}
