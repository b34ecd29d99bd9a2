using System.Buffers;
using System.Text.Unicode;
using ColorStrings.Escapes;

namespace ColorStrings.Streaming;

/// <summary>
/// Writes coloured text to a stream as UTF-8, with the fewest codes, so that every line is self-contained. Each piece has its own look,
/// whatever came before. Output is buffered until <see cref="Flush"/>. Not thread-safe.
/// </summary>
public sealed class ColorLineWriter : IDisposable
{
    private const int FlushLength = 128 * 1024;
    private const int Stretch = 512;

    private readonly Stream _stream;
    private readonly CharBuffer _output = new();
    private AnsiEncoder _encoder;
    private int _hint;
    private bool _isDisposed;

    /// <summary>Makes a writer for a terminal of the given level. It never closes the stream.</summary>
    public ColorLineWriter(Stream stream, ColorLevel level = ColorLevel.TrueColor)
    {
        ArgumentNullException.ThrowIfNull(stream);
        _stream = stream;
        _encoder = new(_output, Argument.Defined(level));
    }

    /// <summary>Adds text to the line.</summary>
    public void Write(ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        Write(new ColorSlice(text, text.Whole));
    }

    /// <summary>Adds part of a string to the line.</summary>
    public void Write(ColorSlice slice)
    {
        if (slice.Extent == default)
            return;
        _hint = _encoder.WriteSlice(slice.Source, slice.Extent, closeEachLine: slice.Text.Contains('\n'), _hint);
        if (_output.Length >= FlushLength)
            Send();
    }

    /// <summary>Closes whatever is open, and ends the line.</summary>
    public void EndLine(LineEnding ending = LineEnding.Lf)
    {
        _encoder.WriteText(ending.AsText(), default);
        _hint = 0;
        if (_output.Length >= FlushLength)
            Send();
    }

    /// <summary>Sends what has been written, and flushes the stream.</summary>
    public void Flush()
    {
        Send();
        _stream.Flush();
    }

    /// <summary>Closes whatever is open, and flushes.</summary>
    public void Dispose()
    {
        if (_isDisposed)
            return;
        _isDisposed = true;
        _encoder.Close();
        Flush();
    }

    private void Send()
    {
        var chars = _output.Written;
        _output.Length = 0;
        byte[] bytes = ArrayPool<byte>.Shared.Rent(3 * FlushLength);
        while (!chars.IsEmpty)
        {
            // The encoder leaves its vector loop for good at the first character beyond ASCII, so it is given short stretches.
            int filled = 0;
            while (!chars.IsEmpty && filled <= bytes.Length - 3 * Stretch)
            {
                Utf8.FromUtf16(chars[..Math.Min(chars.Length, Stretch)], bytes.AsSpan(filled), out int read, out int written,
                    isFinalBlock: chars.Length <= Stretch);
                chars = chars[read..];
                filled += written;
            }
            _stream.Write(bytes, 0, filled);
        }
        ArrayPool<byte>.Shared.Return(bytes);
    }
}
