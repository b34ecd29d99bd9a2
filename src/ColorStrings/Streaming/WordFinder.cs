using System.Buffers;
using System.Text.Unicode;

namespace ColorStrings.Streaming;

/// <summary>Tells how many lines can be passed over in a search. It strips and searches many at once, and parses none.</summary>
internal sealed class WordFinder
{
    private byte[]? _stripped;
    private char[]? _text;

    // The text of the lines in hand, from the one after _lineBefore on.
    private int _start;
    private int _end;
    private long _lineBefore;

    /// <summary>The number of lines at the start that hold none of the words.</summary>
    /// <param name="lines">Whole lines of valid UTF-8. While any remain from the last call, they must be just those.</param>
    /// <param name="lineBefore">The number of the line before them.</param>
    /// <param name="words">The words.</param>
    public int CountLinesWithout(ReadOnlySpan<byte> lines, long lineBefore, SearchValues<string> words)
    {
        for (; _lineBefore < lineBefore && _start < _end; _lineBefore++)
            _start += _text.AsSpan(_start.._end).IndexOf('\n') + 1;
        if (_start == _end)
            Load(lines, lineBefore);

        var text = _text.AsSpan(_start.._end);
        int found = text.IndexOfAny(words);
        var passed = found < 0 ? text : text[..(text[..found].LastIndexOf('\n') + 1)];
        int count = passed.Count('\n');
        _start += passed.Length;
        _lineBefore += count;
        return count;
    }

    public void Forget() => _start = _end;

    private void Load(ReadOnlySpan<byte> lines, long lineBefore)
    {
        Growth.Ensure(ref _stripped, 0, lines.Length);
        Growth.Ensure(ref _text, 0, lines.Length);
        _start = 0;
        _end = 0;
        _lineBefore = lineBefore;

        // The decoder leaves its vector loop for good at the first character beyond ASCII, so it is given short stretches.
        const int Stretch = 512;
        var bytes = _stripped.AsSpan(0, AnsiText.Strip(lines, _stripped));
        while (!bytes.IsEmpty)
        {
            bool isLast = bytes.Length <= Stretch;
            var stretch = isLast ? bytes : bytes[..Stretch];
            Utf8.ToUtf16(stretch, _text.AsSpan(_end), out int read, out int written, isFinalBlock: isLast);
            bytes = bytes[read..];
            _end += written;
        }
    }
}
