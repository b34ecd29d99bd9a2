using System.Buffers;
using System.Text;

namespace ColorStrings.Streaming;

/// <summary>Parses each line as it is, from the style that the line before left open.</summary>
internal sealed class ParsedLines(LineSource source, ColorLineOptions options) : ILineMaker
{
    private readonly ColorString _line = new();
    private char[]? _chars;
    private TextStyle _carried;

    public bool TryReadLine(out ColorLine line)
    {
        line = default;
        if (!source.TryTake(out var raw) || raw is { Bytes: [], Ending: LineEnding.None })
            return false;

        bool isOnlyLine = source.Number == 1 && raw.Ending == LineEnding.None;
        if (isOnlyLine && !options.Literal && raw.Bytes.Contains((byte)'\r'))
            options.OnOnlyCarriageReturns?.Invoke();
        Parse(raw.Bytes);

        var ending = raw.Ending;
        if (ending == LineEnding.Lf && EndsWithReturnAndCodes())
        {
            ending = LineEnding.CrLf;
            _line.Remove(_line.Length - 1, 1);
        }
        line = new(_line.Edit().Close(), ending, source.Number, _carried);
        return true;
    }

    public void ReadText(IBufferWriter<byte> destination)
    {
        while (source.Number < LineSource.DoubtfulLines && TryReadLine(out var early))
            WriteText(early, destination);
        AnsiText.Strip(source.TakeOrdinaryLines(), destination);
        while (TryReadLine(out var line))
            WriteText(line, destination);
    }

    private static void WriteText(in ColorLine line, IBufferWriter<byte> destination)
    {
        Encoding.UTF8.GetBytes(line.Value.AsSpan(), destination);
        destination.Write(line.Ending.AsUtf8());
    }

    private void Parse(ReadOnlySpan<byte> bytes)
    {
        Growth.Ensure(ref _chars, 0, bytes.Length);
        var raw = _chars.AsSpan(0, Encoding.UTF8.GetChars(bytes, _chars));
        if (options.Literal)
        {
            _line.Clear().Edit().AddUntrusted(raw, default);
            return;
        }

        // A surrogate pair is shorter than its bytes, so equal lengths rule one out.
        var fault = _line.Edit().Parse(raw, _carried, hasNoSurrogates: raw.Length == bytes.Length);
        _carried = _line.Read().OpenStyle;
        if (options.Strict)
            fault.ThrowIfAny(raw, source.Number);
    }

    // Codes can stand between the halves of a CRLF, as in a diff of a Windows file. An erase cannot: it needs the CR before it.
    private bool EndsWithReturnAndCodes() => _line.AsSpan().EndsWith('\r') && !_line.Read().HasEscapeAt(_line.AsSpan().Length);
}
