using System.Text;

namespace ColorStrings.TerminalGui.Log;

/// <summary>
/// What a source has written since its last line feed, kept so that a prompt or progress bar shows before its line ends. Not thread-safe.
/// </summary>
internal sealed class OpenLine
{
    // It is replayed for each frame that is drawn, and a progress bar may run for hours. The finished line is not held to this.
    private const int MaxLength = 16 * 1024;

    private readonly StringBuilder _raw = new();
    private TextStyle _styleAtStart;
    private bool _isFull;

    /// <summary>Whether it takes any cells. Escapes alone, such as a reset after the last line feed, make no line.</summary>
    public bool HasText { get; private set; }

    /// <summary>The text so far with its escapes, opening with the style that the line starts in.</summary>
    public string Raw => Sgr.Open(_styleAtStart) + _raw;

    public void Restart(TextStyle style)
    {
        _raw.Clear();
        _styleAtStart = style;
        _isFull = false;
        HasText = false;
    }

    public void Append(ReadOnlySpan<char> text)
    {
        // Once it is full, only a carriage return can change what shows.
        int start = _isFull ? text.IndexOf('\r') : 0;
        if (start < 0)
            return;

        _raw.Append(text[start..]);
        HasText = HasText || AnsiText.Width(_raw.ToString()) > 0;
        if (_raw.Length > MaxLength)
            Shorten();
    }

    public ColorString ToRow() => Rows.Of(ColorString.ParseLenient(Raw))[^1];

    /// <summary>Drops the early frames of a line that is redrawn, or else the far end of one that is simply long.</summary>
    private void Shorten()
    {
        string raw = _raw.ToString();
        int frameStart = raw.AsSpan().TrimEnd('\r').LastIndexOf('\r');
        if (frameStart > 0)
        {
            var dropped = ColorString.ParseLenient(Sgr.Open(_styleAtStart) + raw[..frameStart]);
            _styleAtStart = dropped.StyleAt(dropped.Length);
            _raw.Remove(0, frameStart);
        }
        _isFull = _raw.Length > MaxLength;
        _raw.Length = Math.Min(_raw.Length, MaxLength);
    }
}
