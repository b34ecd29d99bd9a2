using System.Buffers;
using System.Globalization;
using System.Text.Json;
using ColorStrings.Terminal;

namespace ColorStrings.Recordings;

/// <summary>
/// Reads asciinema's recordings, versions 2 and 3: a line of JSON with the size, and then a line <c>[time, code, data]</c> for each event.
/// Other JSON has a version, a width and a height too, so only the first event shows that the input is a recording.
/// </summary>
internal sealed class Asciicast : IRecording
{
    private readonly ArrayBufferWriter<byte> _longEvent = new();
    private TerminalSize? _size;
    private bool _hasStarted;

    private Verdict Unreadable => _hasStarted ? Verdict.Broken : Verdict.Foreign;

    private Verdict NothingToPlay => _hasStarted ? Verdict.Taken : Verdict.Undecided;

    public Verdict Read(RawLine line, IScreenEvents screen)
    {
        if (_size is null)
        {
            _size = line.IsWhole ? SizeInHeader(line.Bytes) : null;
            return _size is null ? Verdict.Foreign : Verdict.Undecided;
        }
        if (line.IsWhole)
            return ReadEvent(line.Bytes, screen);

        if (line.StartsLine)
            _longEvent.ResetWrittenCount();
        if (_longEvent.WrittenCount > Limits.LineLength)
            return Unreadable;
        _longEvent.Write(line.Bytes);
        return line.EndsLine ? ReadEvent(_longEvent.WrittenSpan, screen) : NothingToPlay;
    }

    private static TerminalSize? SizeInHeader(ReadOnlySpan<byte> line)
    {
        if (line is not [(byte)'{', ..] || line.IndexOf("\"version\""u8) < 0)
            return null;

        try
        {
            var header = JsonElement.Parse(line);
            return NumberIn(header, "version") switch
            {
                2 => SizeIn(header, "width", "height"),
                3 when header.TryGetProperty("term", out var terminal) => SizeIn(terminal, "cols", "rows"),
                _ => null,
            };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private Verdict ReadEvent(ReadOnlySpan<byte> line, IScreenEvents screen)
    {
        if (line.TrimStart(" \t"u8) is [] or [(byte)'#', ..])
            return NothingToPlay;
        if (!TryParse(line, out var parsed))
            return Unreadable;

        if (!_hasStarted)
        {
            _hasStarted = true;
            screen.DropHeader();
            screen.StartScreen(_size);
        }
        if (parsed.IsOutput)
            parsed.Data.CopyTo(screen.Output);
        if (parsed.NewSize is { } size)
            screen.Resize(size);
        return Verdict.Taken;
    }

    private static bool TryParse(ReadOnlySpan<byte> line, out Event parsed)
    {
        parsed = default;
        try
        {
            var json = new Utf8JsonReader(line);
            if (!Next(ref json, JsonTokenType.StartArray) || !Next(ref json, JsonTokenType.Number) || !Next(ref json, JsonTokenType.String))
                return false;

            bool isResize = json.ValueTextEquals("r"u8);
            parsed.IsOutput = json.ValueTextEquals("o"u8);
            if (!json.Read() || (parsed.IsOutput && json.TokenType != JsonTokenType.String))
                return false;
            parsed.Data = json;
            parsed.NewSize = isResize ? ParseSize(json.GetString()) : null;

            json.Skip();
            return Next(ref json, JsonTokenType.EndArray) && !json.Read() && (parsed.NewSize is not null || !isResize);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return false;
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

    private ref struct Event
    {
        public bool IsOutput;
        public Utf8JsonReader Data;
        public TerminalSize? NewSize;
    }
}
