using System.Text.Json;

namespace ColorStrings.Recordings;

/// <summary>
/// Reads asciinema's first format, one JSON object on any number of lines:
/// <c>{"version": 1, "width": 80, "height": 24, "stdout": [[delay, data], …]}</c>. It is read as it comes, so the frames must follow the
/// other three members, as they do in asciinema's files.
/// </summary>
internal sealed class AsciicastVersion1 : IRecording
{
    private static readonly string[] Members = ["version", "width", "height", "duration", "command", "title", "env", "stdout"];

    private static readonly JsonTokenType[] Frame =
        [JsonTokenType.StartArray, JsonTokenType.Number, JsonTokenType.String, JsonTokenType.EndArray];

    private readonly Dictionary<string, int> _numbers = [];

    // What the JSON reader has yet to get through, since a very long line may be cut inside a token.
    private byte[] _unread = [];
    private JsonReaderState _state;
    private string _member = "";
    private int _placeInFrame;
    private bool _isOpen;
    private bool _hasStarted;
    private bool _hasEnded;

    public bool IsCutShort => !_hasEnded;

    public Verdict Read(RawLine line, IScreenEvents screen)
    {
        if (_hasEnded || (!_isOpen && line.Bytes is not [(byte)'{', ..]))
            return Verdict.Foreign;

        _isOpen = true;
        if (!TryReadTokens([.. _unread, .. line.Bytes, .. line.Ending.AsUtf8()], screen) || _unread.Length > Limits.LineLength)
        {
            _hasEnded = true;
            return _hasStarted ? Verdict.Broken : Verdict.Foreign;
        }
        if (_hasStarted)
            return Verdict.Taken;
        return _hasEnded ? Verdict.Foreign : Verdict.Undecided;
    }

    private bool TryReadTokens(ReadOnlySpan<byte> text, IScreenEvents screen)
    {
        try
        {
            var json = new Utf8JsonReader(text, isFinalBlock: false, _state);
            while (json.Read())
            {
                bool isInFrames = _member == "stdout" && json.CurrentDepth > 1;
                if (!(isInFrames ? TryReadInFrame(ref json, screen) : TryReadOutsideFrames(ref json)))
                    return false;
            }
            _state = json.CurrentState;
            _unread = text[(int)json.BytesConsumed..].ToArray();
            return true;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    private bool TryReadOutsideFrames(ref Utf8JsonReader json)
    {
        switch (json.CurrentDepth, json.TokenType)
        {
            case (0, JsonTokenType.EndObject):
                _hasEnded = true;
                return true;
            case (1, JsonTokenType.PropertyName):
                // Other JSON is given up at once, so that its lines are not held back.
                _member = json.GetString()!;
                return Members.Contains(_member) || _numbers.ContainsKey("version");
            case (1, JsonTokenType.Number) when !_hasStarted && json.TryGetInt32(out int number):
                _numbers[_member] = number;
                return _member != "version" || number == 1;
            default:
                return true;
        }
    }

    private bool TryReadInFrame(ref Utf8JsonReader json, IScreenEvents screen)
    {
        if (json.TokenType != Frame[_placeInFrame])
            return false;
        _placeInFrame = (_placeInFrame + 1) % Frame.Length;
        if (json.TokenType != JsonTokenType.String)
            return true;

        if (!_hasStarted && !TryStart(screen))
            return false;
        json.CopyTo(screen.Output);
        return true;
    }

    private bool TryStart(IScreenEvents screen)
    {
        if (!_numbers.ContainsKey("version") || !_numbers.TryGetValue("width", out int width))
            return false;
        if (!_numbers.TryGetValue("height", out int height))
            return false;

        _hasStarted = true;
        screen.DropHeader();
        screen.StartScreen(new(width, height));
        return true;
    }
}
