using System.Buffers;

namespace ColorStrings.Tests.Model;

public class EditTests
{
    public static TheoryData<string> BadCalls => [.. Refusals.Keys];

    private static Dictionary<string, Action<ColorString>> Refusals => new()
    {
        ["Colorize past the end"] = text => text.Colorize("1", 4),
        ["Colorize too long"] = text => text.Colorize("1", 1, int.MaxValue),
        ["Substring before the start"] = text => _ = text.Substring(-1, 1),
        ["Substring too long"] = text => _ = text.Substring(2, 2),
        ["AppendAt past the end"] = text => text.AppendAt(text, 4),
        ["Connect past the end"] = text => text.Connect(text, 1),
        ["Remove past the end"] = text => text.Remove(4, 0),
        ["Remove a negative length"] = text => text.Remove(1, -1),
        ["Rune at the end"] = text => _ = text[3],
        ["Style past the end"] = text => _ = text.StyleAt(4),
    };

    [Fact]
    public void A_reset_lands_at_a_visible_offset() =>
        Assert.Equal(" \e[31mHey \e[1mhi\e[0m! ", Parse(" \e[31mHey \e[1mhi! ").Colorize("0", 7).Join());

    [Theory]
    [InlineData("\e[31mab\e[1mcd\e[0m", "{31|a}{32|b}{1;32|cd}")]
    [InlineData("\e[31mab\e[31mcd\e[0m", "{31|a}{32|b}{31|cd}")]
    public void A_code_flows_until_its_field_is_set_again(string raw, string shown) =>
        Assert.Equal(shown, Shows(Parse(raw).Colorize("32", 1)));

    [Fact]
    public void Restyling_does_not_paint_an_erase() =>
        Assert.Equal("\e[44ma\e[0m\e[K\e[44mb\e[0m", Parse("a\e[Kb").Colorize("44", 0, 2).Render());

    [Theory]
    [InlineData("\e[31mabc", 1, 1, "\e[31mb\e[0m")]
    [InlineData("\e[31mabc", 1, 0, "")]
    [InlineData("a\e[0mb\e[31mc", 0, 2, "ab")]
    [InlineData("\e]8;;u\aab", 1, 1, "\e]8;;u\e\\b\e]8;;\e\\")]
    public void A_substring_is_self_contained(string raw, int position, int length, string piece) =>
        Assert.Equal(piece, Parse(raw).Substring(position, length).Join());

    [Theory]
    [InlineData(InsertStyle.Inherited, "{31|a}{1;31|x}{31|b}")]
    [InlineData(InsertStyle.Own, "{31|a}{1|x}{31|b}")]
    public void Inserted_text_does_not_bleed(InsertStyle style, string shown) =>
        Assert.Equal(shown, Shows(Parse("\e[31mab\e[0m").AppendAt(Parse("\e[1mx"), 1, style)));

    [Fact]
    public void Removing_keeps_the_escapes_at_its_edges() => Assert.Equal("\e[2K\e7c", Parse("\e[2Ka\e[Hb\e7c").Remove(0, 2).Join());

    [Fact]
    public void A_string_can_be_its_own_argument()
    {
        var text = Parse("a\e[1mb");
        Assert.Equal("aa{1|bb}<open 1>", Shows(text.AppendAt(text, 0).Remove(1, 1).AppendAt(Parse("\e[1mb"), 2)));
        Assert.Equal("aabbaabbaabb", text.Append(text, text).Text);
    }

    [Theory]
    [MemberData(nameof(BadCalls))]
    public void A_refused_call_changes_nothing(string call)
    {
        var text = Parse("a\e[1m🚀c");
        Assert.Throws<ArgumentOutOfRangeException>(() => Refusals[call](text));
        Assert.Equal("a\e[1m🚀c", text.Join());
    }

    [Fact]
    public void A_null_part_is_refused_before_any_is_appended()
    {
        var text = Parse("a");
        Assert.Throws<ArgumentNullException>(() => text.Append(Parse("b"), null!));
        Assert.Equal("a", text.Text);
    }

    [Fact]
    public void An_escape_on_a_delimiter_stays_with_the_part_before() =>
        Assert.Equal([("a\e[K", 0), ("", 2), ("\e[1mb\e[0m", 3)],
            Parse("a\e[K,,\e[1mb").Split(',').Select(part => (part.Value.Join(), part.Position)));

    [Fact]
    public void An_escape_inside_a_delimiter_stays_with_the_part_before() =>
        Assert.Equal("a\e[K", Parse("a,\e[K b").Split(", ")[0].Value.Join());

    [Fact]
    public void A_CR_before_an_erase_is_no_line_ending() => Assert.Equal("a\r\e[K", Parse("a\r\e[K\nb").SplitLines()[0].Value.Join());

    [Fact]
    public void An_empty_delimiter_is_refused() => Assert.Throws<ArgumentException>("delimiter", () => Parse("a").Split(""));

    [Fact]
    public void What_was_read_is_not_changed_by_a_later_edit()
    {
        var text = Parse("\e[1mab");
        var (runs, snapshot, clone) = (text.Runs, text.Snapshot(), text.Clone());
        text.Connect(Parse("xy"), 0);
        Assert.Equal(("ab", "\e[1mab", "ab", "xy"), ($"{runs[0].Text}", $"{snapshot}", clone.Text, $"{text.Runs[0].Text}"));
        Assert.NotEqual(snapshot, text.Snapshot());
    }

    [Fact]
    public void Formatting_needs_no_string()
    {
        var (text, writer, bytes) = (Parse("\e[1mé"), new StringWriter(), new ArrayBufferWriter<byte>());
        text.WriteTo(writer);
        text.WriteTo(bytes);
        Assert.Equal("\e[1mé", writer.ToString());
        Assert.Equal("\e[1mé"u8, bytes.WrittenSpan);
        Assert.False(text.TryFormat(new char[4], out _));
        Assert.False(text.TryFormat(new byte[5], out _));
    }

    [Fact]
    public void Warm_edits_and_formatting_allocate_nothing()
    {
        var (text, word, buffer) = (Parse("\e[31mone 🚀 \e[1mtwo\e[K\e[0m three"), Parse("\e[4m🚀w"), new char[200]);
        Assert.Equal(0, Allocated(() =>
            text.Colorize("32", 2).Colorize("44", 1, 9).Connect(word, 3).AppendAt(word, 7).Remove(7, 2).TryFormat(buffer, out _)));
    }

    [Fact]
    public void Memory_follows_the_text_and_marks_rather_than_the_codes_read()
    {
        string raw = string.Concat(Enumerable.Repeat("\e[31m\e[1m", 100_000)) + "ok";
        Assert.InRange(Allocated(() => Parse(raw)), 1, 1000);
    }

    [Fact]
    public void Parts_join_and_append_as_they_come()
    {
        var text = Parse("\e[1ma:b c");
        Assert.Equal("{1|a}:{1|b c}", Shows(ColorString.Join(":", text.Split(":"))));
        Assert.Equal("a:bc", new ColorString().Append(text.Wrap(3)).Text);
        Assert.Equal("a", text.Remove(1).Text);
    }
}
