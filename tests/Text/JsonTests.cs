using System.Text.Json;
using System.Text.Json.Serialization;

namespace ColorStrings.Tests.TextOperations;

public partial class JsonTests
{
    private const string Raw = "\e[1;31ma\e[K🚀\e]8;id=1;https://x\e\\b";

    public static TheoryData<bool> Generated => [false, true];

    [Theory]
    [MemberData(nameof(Generated))]
    public void Each_type_is_one_string_and_comes_back_whole(bool generated)
    {
        var style = new TextStyle { Attributes = TextAttributes.Bold, Foreground = AnsiColor.Red };
        var saved = new Saved(Parse(Raw), Parse(Raw).Snapshot(), style, new() { Off = TextAttributes.Dim }, AnsiColor.FromIndex(200));
        string json = JsonSerializer.Serialize(saved, Options(generated));
        Assert.Equal(
            [Raw, Raw, "bold red", "not-dim", "color(200)"],
            JsonElement.Parse(json).EnumerateObject().Select(property => property.Value.GetString()));

        var loaded = JsonSerializer.Deserialize<Saved>(json, Options(generated))!;
        Assert.Equal(Raw, loaded.Text!.Join());
        Assert.Equal(saved, loaded with { Text = saved.Text });
    }

    [Theory]
    [MemberData(nameof(Generated))]
    public void They_may_be_keys(bool generated)
    {
        const string Json = """{"bright-red":{"bold on #102030":1}}""";
        var counts = JsonSerializer.Deserialize<Dictionary<AnsiColor, Dictionary<TextStyle, int>>>(Json, Options(generated))!;
        Assert.Equal(1, counts[AnsiColor.BrightRed][Painter.Plain.Bold.BgHex("102030").Style]);
        Assert.Equal(Json, JsonSerializer.Serialize(counts, Options(generated)));
    }

    [Fact]
    public void Null_is_null_where_the_type_allows_it() =>
        Assert.Equal(
            new Saved(null, null, default, default, null),
            JsonSerializer.Deserialize<Saved>("""{"Text":null,"Snapshot":null,"Color":null}"""));

    [Theory]
    [InlineData("Text", "{}", "not StartObject")]
    [InlineData("Text", "\"\\u001b[38m\"", "no colour follows")]
    [InlineData("Snapshot", "\"\\u001b[\"", "unfinished")]
    [InlineData("Style", "null", "not Null")]
    [InlineData("Style", "\"blod\"", "'bold'")]
    [InlineData("Change", "[]", "not StartArray")]
    [InlineData("Color", "31", "not Number")]
    [InlineData("Color", "\"bold\"", "not a colour")]
    public void Anything_else_is_refused_with_where_and_why(string property, string value, string why)
    {
        var fault = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Saved>($"{{\"{property}\":{value}}}"));
        Assert.Contains($"$.{property}", fault.Message);
        Assert.Contains(why, fault.InnerException!.Message);
    }

    private static JsonSerializerOptions Options(bool generated) => generated ? Context.Default.Options : JsonSerializerOptions.Default;

    internal sealed record Saved(ColorString? Text, ColorStringSnapshot? Snapshot, TextStyle Style, StyleChange Change, AnsiColor? Color);

    [JsonSerializable(typeof(Saved))]
    [JsonSerializable(typeof(Dictionary<AnsiColor, Dictionary<TextStyle, int>>))]
    internal sealed partial class Context : JsonSerializerContext;
}
