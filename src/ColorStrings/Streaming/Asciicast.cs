using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using ColorStrings.Terminal;

namespace ColorStrings.Streaming;

/// <summary>
/// Reads asciinema's recordings, versions 2 and 3: a line of JSON with the size, and then a line <c>[time, code, data]</c> for each event.
/// </summary>
internal static class Asciicast
{
    /// <summary>Whether a line is the header of one. The size is null if the recorder had none that can be played.</summary>
    public static bool TryReadHeader(ReadOnlySpan<byte> line, out TerminalSize? size)
    {
        size = null;
        if (line is not [(byte)'{', ..] || line.IndexOf("\"version\""u8) < 0)
            return false;

        try
        {
            var header = JsonElement.Parse(line);
            size = NumberIn(header, "version") switch
            {
                2 => SizeIn(header, "width", "height"),
                3 when header.TryGetProperty("term", out var terminal) => SizeIn(terminal, "cols", "rows"),
                _ => null,
            };
        }
        catch (JsonException)
        {
            return false;
        }

        bool isHeader = size is not null;
        size = size is { IsPlayable: true } ? size : null;
        return isHeader;
    }

    /// <summary>Reads one line after the header. What the terminal was sent goes to <paramref name="output"/>.</summary>
    /// <param name="line">The line.</param>
    /// <param name="output">Where the data of an output event goes.</param>
    /// <param name="newSize">The size, if the event is a resize.</param>
    /// <returns>False if the line is broken.</returns>
    public static bool TryReadEvent(ReadOnlySpan<byte> line, IBufferWriter<byte> output, out TerminalSize? newSize)
    {
        newSize = null;
        if (line.TrimStart(" \t"u8) is [] or [(byte)'#', ..])
            return true;

        try
        {
            var json = new Utf8JsonReader(line);
            if (!Next(ref json, JsonTokenType.StartArray) || !Next(ref json, JsonTokenType.Number) || !Next(ref json, JsonTokenType.String))
                return false;

            bool isOutput = json.ValueTextEquals("o"u8);
            bool isResize = json.ValueTextEquals("r"u8);
            if (!json.Read())
                return false;
            if (isOutput)
                CopyData(ref json, output);
            if (isResize)
                newSize = ParseSize(json.GetString());

            json.Skip();
            return Next(ref json, JsonTokenType.EndArray) && !json.Read() && (newSize is not null || !isResize);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    private static void CopyData(ref Utf8JsonReader json, IBufferWriter<byte> output)
    {
        try
        {
            output.Advance(json.CopyString(output.GetSpan(json.ValueSpan.Length)));
        }
        catch (InvalidOperationException) when (json.TokenType == JsonTokenType.String)
        {
            // The reader refuses half of a surrogate pair, which is only a bad character. A regex has all of JSON's escapes.
            Encoding.UTF8.GetBytes(Regex.Unescape(Encoding.UTF8.GetString(json.ValueSpan)), output);
        }
    }

    private static bool Next(ref Utf8JsonReader json, JsonTokenType wanted) => json.Read() && json.TokenType == wanted;

    private static TerminalSize? SizeIn(JsonElement parent, string columnsName, string rowsName) =>
        NumberIn(parent, columnsName) is { } columns && NumberIn(parent, rowsName) is { } rows ? new(columns, rows) : null;

    private static int? NumberIn(JsonElement parent, string name)
    {
        if (parent.ValueKind != JsonValueKind.Object || !parent.TryGetProperty(name, out var value))
            return null;
        return value.ValueKind == JsonValueKind.Number && value.TryGetInt32(out int number) ? number : null;
    }

    private static TerminalSize? ParseSize(string? text)
    {
        if (text?.Split('x') is not [var first, var second])
            return null;
        bool hasColumns = int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int columns);
        bool hasRows = int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int rows);
        return hasColumns && hasRows ? new(columns, rows) : null;
    }
}
