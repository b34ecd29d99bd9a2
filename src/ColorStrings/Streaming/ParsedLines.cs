using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using ColorStrings.Escapes;

namespace ColorStrings.Streaming;

/// <summary>Parses each line as it is, from the style that the line before left open.</summary>
internal sealed class ParsedLines(LineSource source, ColorLineOptions options) : ILineMaker
{
    private readonly ColorString _line = new();
    private readonly WordFinder _finder = new();
    private char[]? _chars;
    private TextStyle _carried;

    private LineSource Source => source;

    public bool TryReadLine(out ColorLine line)
    {
        var lines = source.PeekOrdinaryLines();
        LineEnding ending;
        if (!lines.IsEmpty)
        {
            ending = ParseFirst(lines);
        }
        else if (!TryParseAny(out ending))
        {
            line = default;
            return false;
        }

        _carried = _line.Read().OpenStyle;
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
        while (source.PeekOrdinaryLines() is { IsEmpty: false } lines)
        {
            destination.Advance(AnsiText.Strip(lines, destination.GetSpan(lines.Length + UnitBlock.Length)));
            source.Skip(lines);
        }
        while (TryReadLine(out var line))
            WriteText(line, destination);
    }

    /// <summary>Passes over lines that hold none of the words, as far as that can be done without parsing them.</summary>
    public void SkipLinesWithout(Words words)
    {
        while (source.PeekOrdinaryLines() is { IsEmpty: false } lines)
        {
            int length = _finder.LengthWithout(lines, source.Offset, words);
            _carried = CarriedStyle.After(lines[..length], _carried, source.MayOutlastReset);
            source.Skip(lines[..length]);
            if (length < lines.Length)
                return;
        }
    }

    /// <summary>Moves the next lines to a reader that has none left, if they fill enough bytes and are all ordinary.</summary>
    public bool TryHandOver(ParsedLines other, int leastBytes)
    {
        var lines = source.PeekOrdinaryLines();
        if (lines.IsEmpty || lines.Length < leastBytes)
            return false;
        other._carried = _carried;
        _carried = CarriedStyle.After(lines, _carried, source.MayOutlastReset);
        source.HandOver(other.Source);
        return true;
    }

    private static void WriteText(in ColorLine line, IBufferWriter<byte> destination)
    {
        Encoding.UTF8.GetBytes(line.Value.AsSpan(), destination);
        destination.Write(line.Ending.AsUtf8());
    }

    /// <summary>Parses an ordinary line where it lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LineEnding ParseFirst(ReadOnlySpan<byte> lines)
    {
        int length = _line.Edit().ParseLine(lines, _carried);
        bool endsWithCrLf = lines[length] == '\r';
        source.SkipLine(length + (endsWithCrLf ? 2 : 1));
        return endsWithCrLf ? LineEnding.CrLf : LineEnding.Lf;
    }

    private bool TryParseAny(out LineEnding ending)
    {
        bool hasLine = source.TryTake(out var raw) && raw is not { Bytes: [], Ending: LineEnding.None };
        ending = raw.Ending;
        if (!hasLine)
            return false;

        bool isOnlyLine = source.Number == 1 && ending == LineEnding.None;
        if (isOnlyLine && !options.Literal && raw.Bytes.Contains((byte)'\r'))
            options.OnOnlyCarriageReturns?.Invoke();

        Growth.Ensure(ref _chars, 0, raw.Bytes.Length);
        var chars = _chars.AsSpan(0, Encoding.UTF8.GetChars(raw.Bytes, _chars));
        if (options.Literal)
        {
            _line.Clear().Edit().AddUntrusted(chars, default);
            return true;
        }

        var fault = _line.Edit().Parse(chars, _carried);
        if (!options.Strict)
            return true;

        // A caller may read on after the fault.
        _carried = _line.Read().OpenStyle;
        fault.ThrowIfAny(chars, source.Number);
        return true;
    }

    // Codes can stand between the halves of a CRLF, as in a diff of a Windows file. An erase cannot: it needs the CR before it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EndsWithReturnAndCodes() => _line.AsSpan().EndsWith('\r') && !_line.Read().HasEscapeAt(_line.AsSpan().Length);
}
