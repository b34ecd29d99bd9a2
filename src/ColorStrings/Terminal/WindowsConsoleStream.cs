using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace ColorStrings.Terminal;

/// <summary>
/// UTF-8 to or from a Windows console. It goes by the console's UTF-16 calls, which ignore the code page, so that need not be changed
/// under the other programs that share it.
/// </summary>
[SupportedOSPlatform("windows")]
internal sealed partial class WindowsConsoleStream(nint handle) : Stream
{
    // Older consoles refuse a call that passes much more.
    private const int CharsForOneCall = 8 * 1024;
    private const char ControlZ = '\u001A';

    // These keep the start of a character whose end comes with the next call.
    private readonly Decoder _decoder = Encoding.UTF8.GetDecoder();
    private readonly Encoder _encoder = Encoding.UTF8.GetEncoder();
    private readonly char[] _chars = new char[CharsForOneCall];
    private ReadOnlyMemory<byte> _unread;
    private bool _isInsideLine;

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <summary>Waits for a typed line. One that starts with Ctrl+Z is the end of the input, as in Windows's own tools.</summary>
    public override int Read(Span<byte> buffer)
    {
        while (_unread.IsEmpty)
        {
            if (!ReadConsoleW(handle, _chars, _chars.Length, out int count, control: 0))
                throw new IOException(Marshal.GetLastPInvokeErrorMessage());
            var typed = _chars.AsSpan(0, count);
            if (typed.IsEmpty || (typed[0] == ControlZ && !_isInsideLine))
                return 0;

            _isInsideLine = typed[^1] != '\n';
            byte[] bytes = new byte[_encoder.GetByteCount(typed, flush: false)];
            _encoder.GetBytes(typed, bytes, flush: false);
            _unread = bytes;
        }

        int given = Math.Min(_unread.Length, buffer.Length);
        _unread.Span[..given].CopyTo(buffer);
        _unread = _unread[given..];
        return given;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            _decoder.Convert(buffer, _chars, flush: false, out int bytesUsed, out int charCount, out _);
            WriteAll(_chars.AsSpan(0, charCount));
            buffer = buffer[bytesUsed..];
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private void WriteAll(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            if (!WriteConsoleW(handle, text, text.Length, out int written, reserved: 0))
                throw new IOException(Marshal.GetLastPInvokeErrorMessage());
            text = text[written..];
        }
    }

    [LibraryImport("kernel32.dll", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool ReadConsoleW(nint console, Span<char> buffer, int length, out int read, nint control);

    [LibraryImport("kernel32.dll", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteConsoleW(nint console, ReadOnlySpan<char> text, int length, out int written, nint reserved);
}
