using System.Text;
using ColorStrings.Streaming;

namespace ColorStrings.Terminal;

/// <summary>Gathers raw text into coloured lines, and hands each on once it has ended. Not thread-safe.</summary>
internal sealed class LiveWriter(Action<ColorString> writeLine, Action<LiveWriter> onDisposed) : TextWriter
{
    private ColorLineParser _parser = NewParser();

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        _parser.Write(buffer);
        Drain();
    }

    /// <summary>Hands on a last line that has no ending. Writing may go on, since a logger can outlive the area.</summary>
    public void EndLastLine()
    {
        _parser.Complete();
        Drain();
        _parser = NewParser();
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            EndLastLine();
            onDisposed(this);
        }
        base.Dispose(disposing);
    }

    private static ColorLineParser NewParser() => new(new() { ReuseLines = true });

    private void Drain()
    {
        while (_parser.TryReadLine(out var line))
        {
            if (line.Value.Length > 0 || line.Ending != LineEnding.None)
                writeLine(line.Value);
        }
    }
}
