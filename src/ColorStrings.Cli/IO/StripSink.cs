using System.Buffers;
using System.Diagnostics;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.IO;

/// <summary>Copies text without building its lines.</summary>
internal sealed class StripSink(Stream output) : LineSink
{
    private readonly ArrayBufferWriter<byte> _text = new();
    private bool _isUnended;

    public override void Drain(ColorLineParser parser) => parser.ReadText(_text);

    public override void Flush()
    {
        if (_text.WrittenCount == 0)
            return;

        // Only the end of a file comes without a line feed.
        if (_isUnended)
            output.Write("\n"u8);
        _isUnended = _text.WrittenSpan[^1] != '\n';
        output.Write(_text.WrittenSpan);
        _text.ResetWrittenCount();
    }

    protected override void Take(in ColorLine line) => throw new UnreachableException();
}
