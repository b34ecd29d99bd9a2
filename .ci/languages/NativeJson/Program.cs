// Reads settings with generated code alone, and prints them again.
using System.Text.Json;
using System.Text.Json.Serialization;
using ColorStrings;

var settings = JsonSerializer.Deserialize(args[0], Context.Default.Settings)!;
Console.WriteLine(JsonSerializer.Serialize(settings, Context.Default.Settings));

internal sealed record Settings(
    ColorString Text, ColorStringSnapshot Snapshot, StyleChange Change, Dictionary<AnsiColor, TextStyle> Styles);

[JsonSerializable(typeof(Settings))]
internal sealed partial class Context : JsonSerializerContext;
