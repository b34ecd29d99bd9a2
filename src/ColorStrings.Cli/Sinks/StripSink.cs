using System.Buffers;
using System.Diagnostics;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Sinks;

/// <summary>Copies text without building its lines.</summary>
internal sealed class StripSink(Stream output, LineEnding newline) : LineSink, IBufferWriter<byte>
{
    // Flattening can make far more text than it has just read.
    private const int MostHeld = 1 << 20;

    private readonly ArrayBufferWriter<byte> _text = new();
    private bool _isUnended;
    private bool _startsFile;

    private byte Newline => newline == LineEnding.Cr ? (byte)'\r' : (byte)'\n';

    public override void BeginFile(string? name) => _startsFile = true;

    public override void Drain(ColorLineParser parser) => parser.ReadText(this);

    public override void Flush()
    {
        if (_text.WrittenCount == 0)
            return;

        // A file's missing last line ending stays missing, unless the next file's first line would run into it.
        if (_startsFile && _isUnended)
            output.Write([Newline]);
        _startsFile = false;

        byte last = _text.WrittenSpan[^1];
        _isUnended = last != '\n' && last != Newline;
        output.Write(_text.WrittenSpan);
        _text.ResetWrittenCount();
    }

    public Span<byte> GetSpan(int sizeHint = 0) => _text.GetSpan(sizeHint);

    public Memory<byte> GetMemory(int sizeHint = 0) => _text.GetMemory(sizeHint);

    public void Advance(int count)
    {
        _text.Advance(count);
        if (_text.WrittenCount > MostHeld)
            Flush();
    }

    protected override void Take(in ColorLine line) => throw new UnreachableException();
}
