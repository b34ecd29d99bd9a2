using System.Buffers;
using System.Runtime.ExceptionServices;
using System.Text;
using ColorStrings.Screen;
using ColorStrings.Terminal;

namespace ColorStrings.Streaming;

/// <summary>
/// Feeds a log or a recording to a <see cref="Player"/>, one line at a time and only when no output is waiting, so that memory stays flat.
/// A fault ends the replay, and is thrown once the text so far has been read.
/// </summary>
internal sealed class ReplayedLines(LineSource source, ColorLineOptions options) : ILineMaker
{
    private Player _player = NewPlayer(options.ScreenSize, options);

    // The screen that follows the header of a typescript, which was never on it.
    private Player? _nextPlayer;
    private bool _isTypescript;

    // What a recording sent to its terminal.
    private LineSource? _recorded;
    private TerminalSize? _nextSize;

    private ExceptionDispatchInfo? _fault;
    private bool _isPaused;
    private bool _isFinished;
    private int _charsBeforePart;
    private long _linesRead;

    public void Pause() => _isPaused = true;

    public bool TryReadLine(out ColorLine line)
    {
        do
        {
            if (TryReadReady(out line))
                return true;
        }
        while (Advance());
        return false;
    }

    public void ReadText(IBufferWriter<byte> destination)
    {
        try
        {
            do
                _player.Lines.ReadText(destination);
            while (Advance());
        }
        catch (ScreenLimitException limit)
        {
            throw Located(limit);
        }
    }

    private static Player NewPlayer(TerminalSize? size, ColorLineOptions options) =>
        new(size, options.Widths, staysInLine: !options.UsesScreen);

    private bool TryReadReady(out ColorLine line)
    {
        line = default;
        try
        {
            if (!_player.Lines.TryRead(out var text, out var ending, out var styleAfter))
                return false;
            _linesRead++;
            line = new(text, ending, _linesRead, styleAfter);
            return true;
        }
        catch (ScreenLimitException limit)
        {
            throw Located(limit);
        }
    }

    /// <summary>Takes one step that may make lines, or returns false if there is none to take.</summary>
    private bool Advance()
    {
        if (_isFinished)
        {
            _fault?.Throw();
            return false;
        }

        _player = _nextPlayer ?? _player;
        _nextPlayer = null;
        try
        {
            if (_recorded is null ? TryPlayLog() : TryPlayRecording(_recorded))
                return true;
        }
        catch (Exception error) when (error is ScreenLimitException or InvalidDataException)
        {
            _fault = ExceptionDispatchInfo.Capture(error is ScreenLimitException limit ? Located(limit) : error);
            return Finish();
        }
        catch (Exception error) when (error is AnsiFormatException or DecoderFallbackException && options.UsesScreen)
        {
            _fault = ExceptionDispatchInfo.Capture(error);
            return Finish();
        }

        if (source.IsComplete || _fault is not null)
            return Finish();
        if (!_isPaused)
            return false;
        _isPaused = false;
        _player.Pause();
        return true;
    }

    private bool Finish()
    {
        _isFinished = true;
        _player.Finish();
        return true;
    }

    private InvalidDataException Located(ScreenLimitException limit) => new($"{limit.Message}, at line {source.Number}.");

    private bool TryPlayLog()
    {
        if (!source.TryTake(out var line))
            return false;

        bool mayBeHeader = source.Number == 1 && line.IsWhole && !options.Literal;
        if (mayBeHeader && Asciicast.TryReadHeader(line.Bytes, out var recordedSize))
        {
            _player = NewPlayer(options.ScreenSize ?? recordedSize, options);
            _recorded = new(options with { OnLinkDropped = _ => options.OnLinkDropped?.Invoke(source.Number) }, cutsLongLines: true);
        }
        else if (mayBeHeader && options.UsesScreen && line.Ending != LineEnding.None && Typescript.SizeIn(line.Bytes) is { } size)
        {
            _isTypescript = true;
            _nextPlayer = NewPlayer(options.ScreenSize ?? size, options);
            _player = new(size: null, options.Widths, staysInLine: true);
            Play(line);
        }
        else
        {
            if (_isTypescript && Typescript.IsFooter(line.Bytes))
                _player.Play("\r"u8, LineEnding.None);
            Play(line);
        }
        return true;
    }

    private bool TryPlayRecording(LineSource recorded)
    {
        if (recorded.TryTake(out var output))
        {
            Play(output);
            return true;
        }

        if (_nextSize is { } size)
        {
            // What came before the resize has now been played, the start of a line included.
            _player.Resize(size);
            _nextSize = null;
            recorded.IsComplete = false;
            return true;
        }
        if (recorded.IsComplete)
            return false;

        if (!source.TryTake(out var line, isRecorded: true))
        {
            recorded.IsComplete = source.IsComplete;
            return source.IsComplete;
        }

        if (!Asciicast.TryReadEvent(line.Bytes, recorded.Buffer, out var newSize))
            _fault = ExceptionDispatchInfo.Capture(new InvalidDataException($"The recording is broken at line {source.Number}."));
        else if (newSize is { IsPlayable: true } && options.ScreenSize is null)
            _nextSize = newSize;
        recorded.IsComplete = _fault is not null || _nextSize is not null;
        return true;
    }

    private void Play(RawLine line)
    {
        var bytes = line.Bytes;
        if (options.Literal)
            bytes = Encoding.UTF8.GetBytes(ColorString.FromText(Encoding.UTF8.GetString(bytes)).Text);
        else if (options.Strict)
            RefuseBadSequences(line);
        _player.Play(bytes, line.Ending);
    }

    private void RefuseBadSequences(RawLine line)
    {
        string raw = Encoding.UTF8.GetString(line.Bytes);
        int offset = _charsBeforePart;
        _charsBeforePart = line.Ending == LineEnding.None ? offset + raw.Length : 0;

        using var scratch = Scratch.Rent();
        scratch.Text.Edit().Parse(raw).ThrowIfAny(raw, source.Number, offset);
    }
}
