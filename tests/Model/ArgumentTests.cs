using System.Buffers;

namespace ColorStrings.Tests.Model;

public class ArgumentTests
{
    private readonly ColorString _text = Parse("a🚀c");

    [Fact]
    public void Making_a_string_refuses_null_by_name()
    {
        Refusal.OfNull("text", () => _ = ColorString.Parse(null!));
        Refusal.OfNull("text", () => _ = ColorString.ParseLenient(null!));
        Refusal.OfNull("text", () => _ = ColorString.FromText(null!));
        Refusal.OfNull("separator", () => _ = ColorString.Join((ColorString)null!, _text));
        Refusal.OfNull("parts", () => _ = ColorString.Join(_text, (IEnumerable<ColorString>)null!));
        Refusal.OfNull("parts", () => _ = ColorString.Join(_text, _text, null!));
    }

    [Fact]
    public void Editing_refuses_null_by_name()
    {
        Refusal.OfNull("parts", () => _text.Append((IEnumerable<ColorString>)null!));
        Refusal.OfNull("other", () => _text.AppendAt(null!, 0));
        Refusal.OfNull("other", () => _text.Connect(null!, 0));
        Refusal.OfNull("snapshot", () => _text.Restore(null!));
    }

    [Fact]
    public void Overwriting_past_the_end_names_what_the_caller_passed()
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>("other", () => Parse("idle").Connect(Parse("busy"), 1));
        Assert.StartsWith("4 runes at 1 would pass the end, at 4.", error.Message);
    }

    [Fact]
    public void Writing_refuses_null_by_name()
    {
        Refusal.OfNull("writer", () => _text.WriteTo((TextWriter)null!));
        Refusal.OfNull("utf8Writer", () => _text.WriteTo((IBufferWriter<byte>)null!));
    }

    [Fact]
    public void Splitting_refuses_null_by_name()
    {
        ColorString nothing = null!;
        Refusal.OfNull("text", () => _ = nothing.EnumerateSplit(","));
        Refusal.OfNull("text", () => _ = nothing.SplitLines());
        Refusal.OfNull("text", () => _ = nothing.SplitByStyle());
    }

    [Fact]
    public void A_delimiter_may_not_start_or_end_inside_a_rune()
    {
        var error = Assert.Throws<ArgumentException>("delimiter", () => _text.Split("\uDE80c"));
        Assert.Contains("surrogate pair", error.Message);
        Assert.Throws<ArgumentException>("delimiter", () => _text.Split("a\uD83D"));
    }

    [Fact]
    public void Trying_to_parse_gives_a_string_only_for_valid_text()
    {
        Assert.True(ColorString.TryParse("\e[1ma", out var parsed));
        Assert.Equal("\e[1ma", parsed.Join());
        Assert.False(ColorString.TryParse("a\e[1", out parsed));
        Assert.Null(parsed);
        Assert.False(ColorString.TryParse(null, out parsed));
        Assert.Null(parsed);
    }

    [Fact]
    public void A_range_that_passes_the_end_is_blamed_on_its_length()
    {
        Assert.Throws<ArgumentOutOfRangeException>("length", () => _text.Substring(2, 2));
        Assert.Throws<ArgumentOutOfRangeException>("length", () => _text.Colorize("1", 2, 2));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("\e7")]
    public void Joining_more_runes_or_marks_than_a_string_can_hold_is_refused(string unit)
    {
        var part = Parse(string.Concat(Enumerable.Repeat(unit, 1 << 14)));
        Assert.Throws<OverflowException>(() => ColorString.Join("", Enumerable.Repeat(part, 1 << 17)));
    }

    [Fact]
    public void A_destination_that_is_too_short_counts_as_unwritten()
    {
        Assert.False(_text.TryFormat(new char[3], out int written));
        Assert.Equal(0, written);
    }
}
