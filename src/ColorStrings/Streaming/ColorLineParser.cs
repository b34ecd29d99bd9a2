using System.Buffers;
using System.Text;
using System.Text.Unicode;
using ColorStrings.Escapes;

namespace ColorStrings.Streaming;

/// <summary>
/// Turns chunks from a process or socket into lines. A chunk may end anywhere, and style and links carry from line to line.
/// Write a chunk, read until no line is ready, and repeat; at the end call <see cref="Complete"/> and read again. Not thread-safe.
/// </summary>
public sealed class ColorLineParser
{
    // A wrong guess at the encoding shows by the second line.
    private const int DoubtfulLines = 2;

    private readonly ColorLineOptions _options;
    private readonly LineBuffer _buffer = new();
    private readonly Utf8Transcoder _transcoder;
    private readonly ColorString _parsed = new();
    private readonly Flattener? _flattener;
    private char[]? _chars;
    private TextStyle _carried;
    private long _linesRead;
    private long _nextSizeCheck = Limits.SequenceLength;
    private bool _isComplete;
    private bool _readsTextOnly;
    private bool _reportedInvalidBytes;

    /// <summary>Makes a parser for one stream.</summary>
    public ColorLineParser(ColorLineOptions? options = null)
    {
        _options = options ?? new();
        _transcoder = new(_options.Encoding, _buffer);
        _flattener = _options.Flatten ? new(_options.Widths) : null;
    }

    /// <summary>Adds a chunk of bytes.</summary>
    /// <exception cref="InvalidOperationException">The input is already complete.</exception>
    public void Write(ReadOnlySpan<byte> bytes) => Open().Write(bytes, isLast: false);

    /// <summary>Adds a chunk of decoded text. A stream comes as bytes or as text, not both.</summary>
    /// <exception cref="InvalidOperationException">The input is already complete.</exception>
    public void Write(ReadOnlySpan<char> text) => Open().Write(text, isLast: false);

    /// <summary>Ends the input, so that a last line with no line feed can be read.</summary>
    public void Complete()
    {
        _transcoder.Write(ReadOnlySpan<byte>.Empty, isLast: true);
        _transcoder.Write(ReadOnlySpan<char>.Empty, isLast: true);
        _isComplete = true;
    }

    /// <summary>Reads the next line, or returns false if none has ended yet.</summary>
    /// <exception cref="InvalidDataException">The line passes one of the <see cref="Limits"/>.</exception>
    /// <exception cref="AnsiFormatException">Reading is strict, and a sequence is not valid.</exception>
    /// <exception cref="DecoderFallbackException">Reading is strict, and bytes are not valid.</exception>
    /// <exception cref="InvalidOperationException"><see cref="ReadText"/> has been used.</exception>
    public bool TryReadLine(out ColorLine line) =>
        _readsTextOnly
            ? throw new InvalidOperationException("ReadText has passed over styles, so no more lines can be read.")
            : Next(out line);

    /// <summary>
    /// Reads every line that is ready, and writes only its text and ending, as UTF-8. It is several times as fast as reading the lines,
    /// partly because it does not follow their style, so lines cannot be read after it.
    /// </summary>
    /// <inheritdoc cref="TryReadLine" path="/exception"/>
    public void ReadText(IBufferWriter<byte> destination)
    {
        ArgumentNullException.ThrowIfNull(destination);
        _readsTextOnly = true;
        int length = _buffer.WholeLinesLength();
        if (length > 0 && length <= Limits.SequenceLength && _options is { Strict: false, Flatten: false, Literal: false }
            && Utf8.IsValid(_buffer.Unread[..length]) && (_linesRead >= DoubtfulLines || !_buffer.Unread[..length].Contains((byte)0)))
        {
            var lines = Take(length);
            _linesRead += lines.Count((byte)'\n');
            AnsiText.Strip(lines, destination);
        }

        while (Next(out var line))
        {
            Encoding.UTF8.GetBytes(line.Value.AsSpan(), destination);
            Encoding.UTF8.GetBytes(line.Ending.AsText(), destination);
        }
    }

    private bool Next(out ColorLine line)
    {
        var bytes = Take(_buffer.FirstLineLength());
        if (bytes.IsEmpty)
        {
            line = default;
            return false;
        }

        _linesRead++;
        var ending = bytes.EndsWith("\r\n"u8) ? LineEnding.CrLf : bytes[^1] == '\n' ? LineEnding.Lf : LineEnding.None;
        bytes = bytes[..^ending.AsText().Length];
        CheckSize(bytes, _linesRead);
        var raw = Decode(bytes);

        // A surrogate pair is shorter than its bytes, so equal lengths rule one out.
        Parse(raw, hasNoSurrogates: raw.Length == bytes.Length);

        // Codes can stand between the halves of a CRLF, as in a diff of a Windows file.
        if (ending == LineEnding.Lf && _parsed.AsSpan().EndsWith('\r'))
        {
            ending = LineEnding.CrLf;
            _parsed.Remove(_parsed.Length - 1, 1);
        }

        _parsed.Edit().Close();
        var value = _flattener?.Flatten(_parsed, _linesRead) ?? _parsed;
        line = new(_options.ReuseLines ? value : value.Clone(), ending, _linesRead, _carried);
        return true;
    }

    private static void CheckSize(ReadOnlySpan<byte> line, long number)
    {
        if (line.Length <= Limits.SequenceLength)
            return;
        foreach (var token in AnsiText.EnumerateTokens(line))
        {
            if (token.Kind != AnsiTokenKind.Text && token.Span.Length > Limits.SequenceLength)
                throw new InvalidDataException($"An escape sequence at line {number} is longer than the limit of 16 MiB.");
        }
        if (line.Length > Limits.LineLength && Encoding.UTF8.GetCharCount(line) > Limits.LineLength)
            throw new InvalidDataException($"The text at line {number} is longer than the limit of 64 Mi characters a line.");
    }

    private Utf8Transcoder Open() => _isComplete ? throw new InvalidOperationException("The input is already complete.") : _transcoder;

    private ReadOnlySpan<byte> Take(int length)
    {
        if (length == 0 && !_isComplete)
        {
            // An endless line is refused as it grows. Its last bytes may yet turn out to be part of a character or of the ending.
            if (_buffer.Unread.Length > _nextSizeCheck)
            {
                CheckSize(_buffer.Unread[..^4], _linesRead + 1);
                _nextSizeCheck = _buffer.Unread.Length * 5L / 4;
            }
            return [];
        }

        _nextSizeCheck = Limits.SequenceLength;
        var bytes = _buffer.Take(length == 0 ? _buffer.Unread.Length : length);
        return _linesRead == 0 && bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
    }

    private ReadOnlySpan<char> Decode(ReadOnlySpan<byte> bytes)
    {
        Growth.Ensure(ref _chars, 0, bytes.Length);
        if (Utf8.ToUtf16(bytes, _chars, out _, out int length, replaceInvalidSequences: false) == OperationStatus.Done
            && !(_linesRead <= DoubtfulLines && _transcoder.GuessedUtf8 && EncodingDetector.LooksMisread(bytes)))
        {
            return _chars.AsSpan(0, length);
        }

        if (_options.Strict)
            throw new DecoderFallbackException($"Bytes at line {_linesRead}, offset {length} are not valid in the encoding.");
        if (!_reportedInvalidBytes)
            _options.OnInvalidBytes?.Invoke(_linesRead);
        _reportedInvalidBytes = true;
        return _chars.AsSpan(0, Encoding.UTF8.GetChars(bytes, _chars));
    }

    private void Parse(ReadOnlySpan<char> raw, bool hasNoSurrogates)
    {
        if (_options.Literal)
        {
            _parsed.Clear().Edit().AddUntrusted(raw, default);
            return;
        }

        var fault = _parsed.Edit().Parse(raw, _carried, hasNoSurrogates);
        _carried = _parsed.Read().OpenStyle;
        if (_options.Strict)
            fault.ThrowIfAny(raw, _linesRead);
    }
}
