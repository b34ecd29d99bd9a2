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
internal sealed class ReplayedLines : ILineMaker
{
    private readonly LineSource _source;
    private readonly ColorLineOptions _options;
    private readonly WorkBudget _budget = new();

    // The first is being read and the last played. A typescript has several, since its header and footer were never on its screen.
    private readonly Queue<Player> _players = [];
    private Player _player;
    private bool _isInTypescript;
    private bool _expectsHeader = true;
    private long _lastLineOnMainScreen;

    // What a recording sent to its terminal.
    private LineSource? _recorded;
    private TerminalSize? _nextSize;

    private ExceptionDispatchInfo? _fault;
    private bool _isPaused;
    private bool _isFinished;
    private int _charsBeforePart;
    private long _linesRead;

    public ReplayedLines(LineSource source, ColorLineOptions options)
    {
        _source = source;
        _options = options;
        _player = new(options.ScreenSize, options.Widths, _budget, staysInLine: !options.UsesScreen);
        _players.Enqueue(_player);
    }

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
                _players.Peek().Lines.ReadText(destination);
            while (Advance());
        }
        catch (ScreenLimitException limit)
        {
            throw Located(limit);
        }
    }

    private bool TryReadReady(out ColorLine line)
    {
        line = default;
        try
        {
            if (!_players.Peek().Lines.TryRead(out var text, out var ending, out var styleAfter))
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
        if (_players.Count > 1)
        {
            _players.Dequeue();
            return true;
        }
        if (_isFinished)
        {
            _fault?.Throw();
            return false;
        }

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
        catch (Exception error) when (error is AnsiFormatException or DecoderFallbackException && _options.UsesScreen)
        {
            _fault = ExceptionDispatchInfo.Capture(error);
            return Finish();
        }

        if (_source.IsComplete || _fault is not null)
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
        _budget.Lift();
        FinishScreen();
        return true;
    }

    private void FinishScreen()
    {
        if (_player.IsOnAlternateScreen)
            _options.OnAlternateScreenNotLeft?.Invoke(_lastLineOnMainScreen);
        _player.Finish();
    }

    private void StartScreen(TerminalSize? size, bool staysInLine)
    {
        FinishScreen();
        _player = new(size, _options.Widths, _budget, staysInLine);
        _players.Enqueue(_player);
    }

    private void PlayOffScreen(RawLine line, TerminalSize? nextSize)
    {
        StartScreen(size: null, staysInLine: true);
        Play(line);
        StartScreen(_options.ScreenSize ?? nextSize, staysInLine: false);
    }

    private InvalidDataException Located(ScreenLimitException limit) => new($"{limit.Message}, at line {_source.Number}.");

    private bool TryPlayLog()
    {
        if (!_source.TryTake(out var line))
            return false;

        bool mayBeHeader = _expectsHeader && line.IsWhole && !_options.Literal;
        _expectsHeader = false;
        if (mayBeHeader && Asciicast.TryReadHeader(line.Bytes, out var recordedSize))
        {
            StartScreen(_options.ScreenSize ?? recordedSize, staysInLine: !_options.UsesScreen);
            _recorded = new(_options with { OnLinkDropped = _ => _options.OnLinkDropped?.Invoke(_source.Number) }, cutsLongLines: true);
        }
        else if (mayBeHeader && _options.UsesScreen && Typescript.SizeIn(line.Bytes) is { } size)
        {
            _isInTypescript = true;
            PlayOffScreen(line, size);
        }
        else if (_isInTypescript && Typescript.IsFooter(line.Bytes))
        {
            // Another recording may have been appended.
            _isInTypescript = false;
            _expectsHeader = true;
            PlayOffScreen(line, nextSize: null);
        }
        else
        {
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
            // What came before the resize has now been played, with the start of a line unless that cuts a sequence.
            _player.Resize(size);
            _nextSize = null;
            recorded.IsComplete = false;
            return true;
        }
        if (recorded.IsComplete)
            return false;

        if (!_source.TryTake(out var line, isRecorded: true))
        {
            recorded.IsComplete = _source.IsComplete;
            return _source.IsComplete;
        }

        if (!Asciicast.TryReadEvent(line.Bytes, recorded.Buffer, out var newSize))
            _fault = ExceptionDispatchInfo.Capture(new InvalidDataException($"The recording is broken at line {_source.Number}."));
        else if (newSize is { IsPlayable: true } && _options.ScreenSize is null)
            _nextSize = newSize;
        recorded.IsComplete = _fault is not null || (_nextSize is not null && !recorded.EndsInsideSequence);
        return true;
    }

    private void Play(RawLine line)
    {
        var bytes = line.Bytes;
        if (_options.Literal)
            bytes = Encoding.UTF8.GetBytes(ColorString.FromText(Encoding.UTF8.GetString(bytes)).Text);
        else if (_options.Strict)
            RefuseBadSequences(line);
        if (!_player.IsOnAlternateScreen)
            _lastLineOnMainScreen = _source.Number;
        _player.Play(bytes, line.Ending);
    }

    private void RefuseBadSequences(RawLine line)
    {
        string raw = Encoding.UTF8.GetString(line.Bytes);
        int offset = _charsBeforePart;
        _charsBeforePart = line.Ending == LineEnding.None ? offset + raw.Length : 0;

        using var scratch = Scratch.Rent();
        scratch.Text.Edit().Parse(raw).ThrowIfAny(raw, _source.Number, offset);
    }
}
