using System.Runtime.Versioning;
using System.Text;

namespace ColorStrings.Terminal;

/// <summary>
/// Reads keys through the system's own calls. <see cref="Console.ReadKey()"/> is not enough here: it turns the escapes in a paste into
/// keys, takes input that is the next reader's, and switches echo back on whenever a child process starts.
/// </summary>
/// <param name="output">The descriptor that is painted on, whose terminal is the one to silence.</param>
[UnsupportedOSPlatform("windows")]
internal sealed class UnixKeyboard(int output) : IKeyboard
{
    private const char ControlC = '\u0003', ControlD = '\u0004', ControlZ = '\u001A', ControlBackslash = '\u001C';

    private readonly Decoder _decoder = Encoding.UTF8.GetDecoder();
    private readonly Queue<char> _decoded = [];
    private TerminalSettings? _beforeReading;
    private bool _hasSilenced;
    private bool _readsEarlierKeys;

    public bool IsPresent { get; } = !Console.IsInputRedirected;

    public bool IsInForeground => Unix.IsInForeground(output);

    public bool IsShared { get; private set; }

    public void SetMode(InputMode mode)
    {
        // A shell that has the terminal has set it as it likes, and the system would stop us for touching it.
        if (!IsInForeground)
        {
            _beforeReading = null;
            _hasSilenced = false;
        }
        else if (mode == InputMode.Untouched)
        {
            _beforeReading?.ApplyTo(Posix.StandardInput);
            _beforeReading = null;
            RestoreEcho();
        }
        else
        {
            Silence();
            if (mode != InputMode.Silent)
                PrepareForReading(isRaw: mode == InputMode.Raw);
        }
    }

    public ConsoleKeyInfo? Read(TimeSpan patience, int surelyWanted)
    {
        Span<byte> bytes = stackalloc byte[surelyWanted];
        Span<char> chars = stackalloc char[Encoding.UTF8.GetMaxCharCount(surelyWanted)];
        while (_decoded.Count == 0)
        {
            int count = Unix.ReadInput(bytes, patience);
            _readsEarlierKeys &= count > 0;
            if (count == 0)
                return null;

            // Linux turns a Ctrl+D that was typed before the terminal became raw into a NUL.
            if (_readsEarlierKeys && surelyWanted == 1 && bytes[0] == 0)
                bytes[0] = (byte)ControlD;
            foreach (char character in chars[.._decoder.GetChars(bytes[..count], chars, flush: false)])
                _decoded.Enqueue(character);
        }
        return new(_decoded.Dequeue(), ConsoleKey.None, shift: false, alt: false, control: false);
    }

    public bool TrySignal(char key, Action beforeStop)
    {
        if (key is ControlC or ControlBackslash)
        {
            Unix.SignalForeground(key == ControlC ? Unix.InterruptSignal : Unix.QuitSignal);
        }
        else if (key == ControlZ && !Unix.IgnoresStop())
        {
            // A parent such as `dotnet run` stops at once, and the shell then takes the terminal.
            beforeStop();
            Unix.SignalForeground(Unix.StopSignal);
        }
        return key is ControlC or ControlZ or ControlBackslash;
    }

    private void Silence()
    {
        if (TerminalSettings.Of(output) is not { Echoes: true } settings)
            return;
        settings.WithEcho(false).ApplyTo(output);
        _hasSilenced = true;
    }

    private void PrepareForReading(bool isRaw)
    {
        if (TerminalSettings.Of(Posix.StandardInput) is not { } current)
            return;
        if (_beforeReading is null)
        {
            _beforeReading = current;
            _readsEarlierKeys = true;
        }

        var wanted = isRaw ? _beforeReading.AsRaw() : _beforeReading.WithoutLines();
        if (!wanted.HasFlagsOf(current))
            wanted.ApplyTo(Posix.StandardInput);
    }

    // Whoever has made the terminal raw since, such as Console.ReadKey, counts on its staying so, and restores it in the end.
    private void RestoreEcho()
    {
        var settings = TerminalSettings.Of(output);
        if (settings is { ReadsLines: false })
            IsShared = true;
        else if (_hasSilenced)
            settings?.WithEcho(true).ApplyTo(output);
        _hasSilenced = false;
    }
}
