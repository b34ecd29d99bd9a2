using System.Text;
using System.Text.Unicode;

namespace ColorStrings.Cli.IO;

/// <summary>
/// Buffered UTF-8 text. Exporters write many short pieces, and encoding each straight into the byte buffer is faster than what
/// <see cref="StreamWriter"/> does: copy them, and then encode a block that has left the ASCII fast path at its first other character.
/// </summary>
internal sealed class Utf8Writer(Stream output) : TextWriter
{
    private readonly byte[] _bytes = new byte[256 * 1024];
    private int _count;
    private char _highSurrogate;

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value)
    {
        ReadOnlySpan<char> pair = [_highSurrogate, value];
        if (char.IsHighSurrogate(value))
            _highSurrogate = value;
        else
            Write(char.IsLowSurrogate(value) ? pair : pair[1..]);
    }

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        Ascii.FromUtf16(buffer, _bytes.AsSpan(_count), out int done);
        _count += done;
        while (done < buffer.Length)
        {
            Utf8.FromUtf16(buffer[done..], _bytes.AsSpan(_count), out int read, out int written);
            (done, _count) = (done + read, _count + written);
            if (done < buffer.Length)
                Flush();
        }
    }

    public override void Flush()
    {
        var pending = _bytes.AsSpan(0, _count);
        _count = 0;
        output.Write(pending);
    }
}
