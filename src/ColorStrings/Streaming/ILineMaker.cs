using System.Buffers;

namespace ColorStrings.Streaming;

/// <summary>Makes coloured lines of what a <see cref="LineSource"/> has ready.</summary>
internal interface ILineMaker
{
    /// <summary>Reads the next line, whose value is valid until the next call.</summary>
    bool TryReadLine(out ColorLine line);

    /// <summary>Reads every line that is ready, and writes just its text and ending.</summary>
    void ReadText(IBufferWriter<byte> destination);
}
