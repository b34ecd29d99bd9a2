using System.Runtime.CompilerServices;
using ColorStrings.Escapes;

namespace ColorStrings.Streaming;

/// <summary>
/// Writes coloured text to a stream as UTF-8, with the fewest codes, so that every line is self-contained. Each piece has its own look,
/// whatever came before. Output is buffered until <see cref="Flush"/>. Not thread-safe.
/// </summary>
/// <remarks>Use it to write a whole log fast. For a program's own messages, use a <c>StyledWriter</c>.</remarks>
/// <example>
/// <code>
/// using var writer = new ColorLineWriter(Console.OpenStandardOutput());
/// writer.Write(ColorString.Parse("\e[31mfailed"));
/// writer.EndLine();   // Writes "\e[31mfailed\e[0m\n".
/// </code>
/// </example>
public sealed class ColorLineWriter : IDisposable
{
    // Few enough to stay in the fastest cache until they are encoded.
    private const int HeldChars = 8 * 1024;

    private readonly Stream _stream;
    private readonly Utf8Writer _bytes;
    private readonly CharBuffer _output = new();
    private AnsiEncoder _encoder;
    private bool _isDisposed;

    /// <summary>Makes a writer for a terminal of the given level. It never closes the stream.</summary>
    public ColorLineWriter(Stream stream, ColorLevel level = ColorLevel.TrueColor)
    {
        ArgumentNullException.ThrowIfNull(stream);
        _stream = stream;
        _bytes = new(stream);
        _encoder = new(_output, Argument.Defined(level));
    }

    /// <summary>Adds text to the line.</summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void Write(ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        Write(text, text.Whole);
    }

    /// <summary>Adds part of a string to the line.</summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void Write(ColorSlice slice) => Write(slice.Source, slice.Extent);

    /// <summary>Closes whatever is open, and ends the line.</summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void EndLine(LineEnding ending = LineEnding.Lf)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _encoder.Close();
        if (ending == LineEnding.Lf)
            _output.Write('\n');
        else
            _output.Write(ending.AsText());

        if (_output.Length >= HeldChars)
            Encode();
    }

    /// <summary>Sends what has been written, and flushes the stream.</summary>
    /// <exception cref="ObjectDisposedException">The writer has been disposed.</exception>
    public void Flush()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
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
        Send();
        _stream.Flush();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(ColorString text, Extent extent)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (extent.EscapesEnd == 0 && extent.End == 0)
            return;

        _encoder.Write(text, extent, closeEachLine: text.AsSpan()[extent.Start..extent.End].Contains('\n'));
        if (_output.Length >= HeldChars)
            Encode();
    }

    private void Send()
    {
        Encode();
        _bytes.Flush();
    }

    private void Encode()
    {
        var chars = _output.Written;
        _output.Length = 0;
        _bytes.Write(chars);
    }
}
