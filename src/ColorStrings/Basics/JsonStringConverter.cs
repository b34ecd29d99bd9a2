using System.Text.Json;
using System.Text.Json.Serialization;

namespace ColorStrings.Json;

/// <summary>
/// Writes a value as the one JSON string that its <c>ToString</c> gives, and parses it back, also as the key of a dictionary.
/// </summary>
/// <remarks>
/// The library's texts, styles and colours name it in an attribute, so there is nothing to register. It is public because code made by
/// the JSON source generator has to construct it.
/// </remarks>
/// <typeparam name="T">A type that parses its own <c>ToString</c>.</typeparam>
public sealed class JsonStringConverter<T> : JsonConverter<T> where T : IParsable<T>
{
    /// <inheritdoc/>
    /// <exception cref="JsonException">The JSON is not a string, or the string is not valid. The inner exception says why.</exception>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            if (reader.TokenType is not (JsonTokenType.String or JsonTokenType.PropertyName))
                throw new FormatException($"A {typeof(T).Name} is a JSON string, not {reader.TokenType}.");
            return T.Parse(reader.GetString()!, provider: null);
        }
        catch (FormatException fault)
        {
            // Given no message, the serializer writes one with the path and the line.
            throw new JsonException(message: null, fault);
        }
    }

    /// <inheritdoc/>
    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WriteStringValue(value.ToString());
    }

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WritePropertyName(value.ToString()!);
    }
}
