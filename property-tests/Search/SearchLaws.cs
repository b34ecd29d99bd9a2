using System.Text.RegularExpressions;

namespace ColorStrings.PropertyTests.Search;

public class SearchLaws
{
    private static readonly Gen<string> Value = Gen.OneOf(Any.Literal, Any.Of("A", "É", "𝔸", "b"));

    private static readonly Gen<StringComparison> Casing = Any.Of(StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase);

    private static readonly Gen<string> Substitutions = Any.Of("", "x", "<$0>", "$1$2", "${x}$$", "$9$", "$`|$'", "$+$_", "$&${no}");

    [Fact]
    public void A_literal_is_found_where_the_runes_spell_it() =>
        Gen.Select(Any.Coloured, Value, Casing, Any.Place).Holds((raw, value, casing, place) =>
        {
            var text = ColorString.Parse(raw);
            var model = Screen.Of(raw);
            int start = place.PositionIn(model.Length);
            Assert.Equal(model.FindAll(value, casing), text.FindAll(value, casing));
            Assert.Equal(model.IndexOf(value, start, casing), text.IndexOf(value, start, casing));
            Assert.Equal(model.Text.Contains(value, casing), text.Contains(value, casing));
            Assert.Equal(model.Text.StartsWith(value, casing), text.StartsWith(value, casing));
            Assert.Equal(model.Text.EndsWith(value, casing), text.EndsWith(value, casing));
        });

    [Fact]
    public void A_pattern_is_found_where_it_matches_the_plain_text() => Gen.Select(Any.Coloured, Any.Pattern).Holds((raw, pattern) =>
    {
        var text = ColorString.Parse(raw);
        var matches = Screen.Of(raw).FindAll(pattern);
        int first = matches.Count == 0 ? -1 : matches[0].Position;
        Assert.Equal(matches, text.FindAll(pattern));
        Assert.Equal(first, text.IndexOf(pattern));
        Assert.Equal(first >= 0, text.Contains(pattern));
        Assert.Equal(first == 0, text.StartsWith(pattern));
    });

    [Fact]
    public void A_pattern_that_spells_a_literal_is_found_as_the_literal() =>
        Gen.Select(Any.Coloured, Any.Literal, Any.Place).Holds((raw, value, place) =>
        {
            var text = ColorString.Parse(raw);
            var model = Screen.Of(raw);
            var pattern = new Regex(Regex.Escape(value));
            int start = place.PositionIn(model.Length);
            Assert.Equal(model.IndexOf(value, start), text.IndexOf(pattern, start));
            Assert.Equal(model.Text.EndsWith(value, StringComparison.Ordinal), text.EndsWith(pattern));
        });

    [Fact]
    public void Replacing_gives_the_text_that_the_regex_gives() =>
        Gen.Select(Any.Coloured, Any.Pattern, Substitutions).Holds((raw, pattern, replacement) =>
        {
            var model = Screen.Of(raw);
            var replaced = Screen.Of(ColorString.Parse(raw).Replace(pattern, replacement));
            Assert.Equal(pattern.Replace(model.Text, replacement), replaced.Text);
            Assert.Equal(model.Open, replaced.Open);
        });

    [Fact]
    public void A_replacement_starts_from_the_first_style_and_the_rest_keeps_its_look() =>
        Gen.Select(Any.Coloured, Value, Casing, Any.Coloured).Holds((raw, value, casing, replacement) =>
        {
            var model = Screen.Of(raw);
            var expected = model.Replaced(model.FindAll(value, casing), replacement);
            expected.MustMatch(Comparison.ParseAndRead(raw).Replace(value, ColorString.Parse(replacement), casing));
        });

    [Fact]
    public void Replacing_leaves_the_very_codes_that_overwriting_or_removing_does()
    {
        var twoRunes = Gen.Select(Any.Escape.Array[0, 2], Any.Escape.Array[0, 2], Any.Escape.Array[0, 2],
            (before, between, after) => $"{string.Concat(before)}x{string.Concat(between)}y{string.Concat(after)}");
        Gen.Select(Any.Mixed(Any.Of("a", "b", "ab")), twoRunes).Holds((raw, replacement) =>
        {
            var overwritten = ColorString.Parse(raw);
            var removed = ColorString.Parse(raw);
            foreach (var (count, match) in Screen.Of(raw).FindAll("ab").Index())
            {
                overwritten.Connect(ColorString.Parse(replacement), match.Position);
                removed.Remove(match.Position - count * match.Length, match.Length);
            }
            Assert.Equal(overwritten.Join(), ColorString.Parse(raw).Replace("ab", ColorString.Parse(replacement)).Join());
            Assert.Equal(removed.Join(), ColorString.Parse(raw).Replace("ab", "").Join());
        });
    }

    [Fact]
    public void A_group_keeps_its_own_styles() => Gen.Select(Any.Coloured, Any.Pattern).Holds((raw, pattern) =>
    {
        var model = Screen.Of(raw);
        int lastGroup = pattern.GetGroupNumbers()[^1];
        var replacements = model.Matches(pattern).Select(match =>
        {
            var whole = model.Locate(match);
            var group = model.Locate(match.Groups[lastGroup]);
            var dash = new Cell("-", model.LookToReplace(whole));
            return Screen.Of([.. CellsOf(group), dash, .. CellsOf(whole)]);
        });

        var expected = model.Replaced(model.FindAll(pattern), [.. replacements]);
        expected.MustMatch(Comparison.ParseAndRead(raw).Replace(pattern, $"${lastGroup}-$0"));

        List<Cell> CellsOf(TextMatch range) => model.Cells.GetRange(range.Position, range.Length);
    });

    [Fact]
    public void Highlighting_a_literal_restyles_just_its_runes() =>
        Gen.Select(Any.Coloured, Value, Casing, Any.Codes).Holds((raw, value, casing, codes) =>
        {
            var expected = Screen.Of(raw);
            expected.Highlight(expected.FindAll(value, casing), codes);
            expected.MustMatch(Comparison.ParseAndRead(raw).Highlight(value, codes, casing));
        });

    [Fact]
    public void Highlighting_a_pattern_restyles_just_the_matches() =>
        Gen.Select(Any.Coloured, Any.Pattern, Any.Codes).Holds((raw, pattern, codes) =>
        {
            var expected = Screen.Of(raw);
            expected.Highlight(expected.FindAll(pattern), codes);
            expected.MustMatch(Comparison.ParseAndRead(raw).Highlight(pattern, codes));
        });
}
