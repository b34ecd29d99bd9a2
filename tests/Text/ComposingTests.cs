using System.Globalization;
using System.Runtime.CompilerServices;

namespace ColorStrings.Tests.TextOperations;

public class ComposingTests
{
    private readonly ColorString _red = Parse("\e[31m山");

    [Fact]
    public void Adding_leaves_both_sides_alone_and_an_open_style_flows_on()
    {
        var plain = Parse("b");
        Assert.Equal("\e[31m山b", (_red + plain).Join());
        Assert.Equal(["\e[31m山", "b"], [_red.Join(), plain.Join()]);
    }

    [Fact]
    public void A_part_of_a_split_prints_as_its_value_and_keeps_its_look_in_a_hole()
    {
        var part = Parse("a:\e[31m山").Split(':')[1];
        Assert.Equal("\e[31m山\e[0m", part.ToString());
        Assert.Equal("< {31|山}>", Shows(ColorString.Create($"<{part,3}>")));
        Assert.Equal("{1;31|山}", Shows(ColorMarkup.Parse($"[bold]{part}[/]")));
        Assert.Equal("{1;31|山}", Shows(MarkupTemplate.Parse("[bold]{0}[/]").Render(ColorLevel.TrueColor, part)));
    }

    [Fact]
    public void Concat_always_gives_a_new_string()
    {
        Assert.NotSame(_red, ColorString.Concat(_red));
        Assert.Equal("a\e[31m山", ColorString.Concat(new List<ColorString> { Parse("a"), _red }).Join());
        Assert.Equal("x", ColorString.Concat().Append("x").Join());
        Assert.True(ColorString.Concat().IsEmpty);
        Assert.False(_red.IsEmpty);
    }

    [Theory]
    [InlineData("\e[1m-\e[0m=", 2, "{1|-}={1|-}=")]
    [InlineData("a\e[1mb", 2, "a{1|bab}<open 1>")]
    [InlineData("\e[1ma", 0, "")]
    public void Repeat_is_concatenation(string raw, int count, string shows) => Assert.Equal(shows, Shows(Parse(raw).Repeat(count)));

    [Theory]
    [InlineData(-1)]
    [InlineData(int.MaxValue)]
    public void Repeat_refuses_an_impossible_count(int count) =>
        Assert.Throws<ArgumentOutOfRangeException>(nameof(count), () => _red.Repeat(count));

    [Fact]
    public void A_range_counts_runes_and_is_self_contained()
    {
        var text = Parse("\e[31m🚀a🚀b");
        Assert.Equal("\e[31ma🚀\e[0m", text[1..^1].Join());
        Assert.Equal("b", text[^1].ToString());
        Assert.Throws<ArgumentOutOfRangeException>(() => text[..5]);
    }

    [Fact]
    public void A_coloured_hole_keeps_its_look_and_paints_nothing_else()
    {
        var slice = Parse("\e[4mabc").AsSlice(1, 1);
        Assert.Equal("{31|山}  | {31|山}|{4|b}", Shows(ColorString.Create($"{_red,-4}|{_red.Snapshot(),3}|{slice}")));
        Assert.Equal("{31|山}", Shows(ColorString.Create($"{(object)_red,1}")));
    }

    [Fact]
    public void All_else_is_literal_and_is_padded_as_it_is_shown()
    {
        string hostile = "\e[1m";
        var text = ColorString.Create($"\a[b]{{{hostile,5}}}{"山",-3}{255:X}{null}{hostile.AsSpan(1)}{"🚀"[0]}{"🚀"[1]}");
        Assert.Equal("␇[b]{ ␛[1m}山 FF[1m🚀", text.Join());
    }

    [Fact]
    public void A_huge_alignment_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(
            "alignment", () => ColorString.Format(FormattableStringFactory.Create("{0,-1000001}", _red)));

    [Fact]
    public void A_formattable_string_means_what_the_handler_makes_of_it()
    {
        FormattableString text = $"{{0}}{_red,-3}{{{"{0}"}}}{255,3:X}";
        Assert.Equal("{0}{31|山} {{0}} FF", Shows(ColorString.Format(text)));
    }

    [Fact]
    public void The_holes_of_formattable_markup_are_data_in_any_syntax()
    {
        string name = "[/]{-}";
        Assert.Equal("{1|[/]{-} }{1;31|山}", Shows(ColorMarkup.Format($"[bold]{name,-7}{_red}")));
        Assert.Equal("{1|[/]{-}}.", Shows(ColorMarkup.Format($"{{b}}{name}{{-}}.", MarkupSyntax.Curly)));
    }

    [Fact]
    public void An_appended_string_is_literal_and_takes_the_open_style() =>
        Assert.Equal("\e[31m山␛[0m", _red.Append("\e[0m").Append((string?)null).Join());

    [Fact]
    public void An_appended_interpolation_lies_over_the_open_style() =>
        Assert.Equal("{31|山}{1;31|a}{31|.}{1;31|a}<open 31>", Shows(_red.Append($"{Parse("\e[1ma")}.{Parse("\e[1ma")}")));

    [Theory]
    [InlineData("🚀ab🚀ab", "ab", 6, 4)]
    [InlineData("🚀ab🚀ab", "ab", 5, 4)]
    [InlineData("🚀ab🚀ab", "ab", 4, 1)]
    [InlineData("🚀ab🚀ab", "🚀", 3, 3)]
    [InlineData("🚀ab🚀ab", "ab", 1, -1)]
    [InlineData("🚀a", "", 2, 2)]
    [InlineData("", "a", 0, -1)]
    public void LastIndexOf_searches_backwards_in_runes(string text, string value, int start, int position) =>
        Assert.Equal(position, Parse(text).LastIndexOf(value, start));

    [Fact]
    public void LastIndexOf_matches_across_colours()
    {
        var text = Parse("🚀ab a\e[1mb");
        Assert.Equal(4, text.LastIndexOf("AB", StringComparison.OrdinalIgnoreCase));
        Assert.Equal(4, text.LastIndexOf(new System.Text.RegularExpressions.Regex("a.")));
        Assert.Throws<ArgumentOutOfRangeException>("start", () => text.LastIndexOf("a", 7));
    }

    [Fact]
    public void Split_follows_the_rules_of_string_and_loses_no_escape()
    {
        var cases =
            from plain in (string[])["", " ", ",", "a", "a,b,c", ",,a,, b , ,c ,", " 🚀 ,,, ", "a  b ,  "]
            from delimiter in (string[])[",", ",,", " "]
            from count in (int[])[0, 1, 2, 3, int.MaxValue]
            from options in Enumerable.Range(0, 4)
            select (plain, delimiter, count, (StringSplitOptions)options);

        foreach (var (plain, delimiter, count, options) in cases)
        {
            string[] titles = [.. Enumerable.Range(0, plain.EnumerateRunes().Count() + 1).Select(Title)];
            var text = Parse("\e[31m" + string.Concat(plain.EnumerateRunes().Select((rune, index) => titles[index] + rune)) + titles[^1]);
            var parts = text.Split(delimiter, count, options);

            Assert.Equal(plain.Split(delimiter, count, options), parts.Select(part => part.Value.Text));
            Assert.All(parts, part => Assert.Equal(Shows(text.Substring(part.Position, part.Value.Length)), Shows(part.Value)));
            Assert.Equal(parts.IsEmpty ? [] : titles, parts.SelectMany(part => part.Value.Marks).SelectMany(mark => mark.Escapes));
        }

        static string Title(int number) => $"\e]0;{number.ToString(CultureInfo.InvariantCulture)}\a";
    }

    [Fact]
    public void An_escape_on_a_delimiter_stays_with_the_part_before() =>
        Assert.Equal(["a\e[K", "b,c"], Parse("a\e[K,b,c").Split(',', 2).Select(part => part.Value.Join()));
}
