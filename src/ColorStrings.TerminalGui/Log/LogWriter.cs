using System.Text;
using ColorStrings.Streaming;

namespace ColorStrings.TerminalGui.Log;

/// <summary>One source of a log, with a style and an open line of its own. Thread-safe: the text of one call stays together.</summary>
internal sealed class LogWriter(LogBuffer log) : TextWriter
{
    private readonly OpenLine _openLine = new();
    private ColorLineParser _parser = new(new() { Flatten = true, ReuseLines = true });
    private bool _isDisposed;

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer) => Add(buffer, ending: "");

    public override void WriteLine(string? value) => WriteLine(value.AsSpan());

    public override void WriteLine(ReadOnlySpan<char> buffer) => Add(buffer, ending: "\n");

    protected override void Dispose(bool disposing)
    {
        lock (log.Gate)
        {
            if (_openLine.HasText)
                Feed("\n");
            log.Track(_openLine);
            _isDisposed = true;
        }
        log.RaiseChanged();
        base.Dispose(disposing);
    }

    private void Add(ReadOnlySpan<char> text, ReadOnlySpan<char> ending)
    {
        lock (log.Gate)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            Feed(text);
            Feed(ending);
            log.Track(_openLine);
        }
        log.RaiseChanged();
    }

    // The parser gets one line at a time, so that it holds no others if it refuses one.
    private void Feed(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            int lineFeed = text.IndexOf('\n');
            var piece = lineFeed < 0 ? text : text[..(lineFeed + 1)];
            try
            {
                Parse(piece);
            }
            catch (InvalidDataException)
            {
                StopFlattening();
                Parse(piece);
            }
            if (lineFeed < 0)
                _openLine.Append(piece);
            text = text[piece.Length..];
        }
    }

    private void Parse(ReadOnlySpan<char> piece)
    {
        _parser.Write(piece);
        while (_parser.TryReadLine(out var line))
        {
            // This is the start of a line that is about to be refused, and will be read again.
            if (line.Ending == LineEnding.None)
                continue;

            log.Add(line.Value);
            _openLine.Restart(line.StyleAfter);
        }
    }

    /// <summary>
    /// Goes on without playing cursor moves, after some that pass the library's limits. A new flattening parser would have a new budget,
    /// and let a short hostile log fill the memory.
    /// </summary>
    private void StopFlattening()
    {
        _parser = new(new() { ReuseLines = true });
        _parser.Write(_openLine.Raw);
    }
}
