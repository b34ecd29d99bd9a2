using System.Collections.Immutable;
using System.Text.Unicode;

namespace ColorStrings.Streaming;

/// <summary>Words to look for, and how to compare them.</summary>
internal readonly record struct Words(ImmutableArray<string> Any, StringComparison Comparison)
{
    public bool AreIn(ReadOnlySpan<char> text)
    {
        foreach (string word in Any)
        {
            if (text.Contains(word, Comparison))
                return true;
        }
        return false;
    }
}

/// <summary>Tells how many lines can be passed over in a search. It strips and searches many at once, and parses none.</summary>
internal sealed class WordFinder
{
    private const int NotSearched = -1;

    private byte[]? _stripped;
    private char[]? _text;

    // The text of the lines in hand, from the one after _lineBefore on.
    private int _start;
    private int _end;
    private long _lineBefore;

    // Where each word next occurs, so that finding one does not mean searching again for the others.
    private Words _words;
    private int[] _next = [];

    /// <summary>The number of lines at the start that hold none of the words.</summary>
    /// <param name="lines">Whole lines of valid UTF-8. While any remain from the last call, they must be just those.</param>
    /// <param name="lineBefore">The number of the line before them.</param>
    /// <param name="words">The words.</param>
    public int CountLinesWithout(ReadOnlySpan<byte> lines, long lineBefore, Words words)
    {
        for (; _lineBefore < lineBefore && _start < _end; _lineBefore++)
            _start += _text.AsSpan(_start.._end).IndexOf('\n') + 1;
        if (_start == _end)
            Load(lines, lineBefore);

        var before = _text.AsSpan(_start..FindFirst(words));
        var passed = before[..(before.LastIndexOf('\n') + 1)];
        int count = passed.Count('\n');
        _start += passed.Length;
        _lineBefore += count;
        return count;
    }

    public void Forget() => _start = _end;

    /// <summary>The index of the first word, or of the end.</summary>
    private int FindFirst(Words words)
    {
        if (words != _words)
        {
            _words = words;
            _next = [.. words.Any.Select(_ => NotSearched)];
        }

        int first = _end;
        for (int index = 0; index < _next.Length; index++)
        {
            if (_next[index] < _start)
            {
                int found = _text.AsSpan(_start.._end).IndexOf(words.Any[index], words.Comparison);
                _next[index] = found < 0 ? _end : _start + found;
            }
            first = Math.Min(first, _next[index]);
        }
        return first;
    }

    private void Load(ReadOnlySpan<byte> lines, long lineBefore)
    {
        Growth.Ensure(ref _stripped, 0, lines.Length);
        Growth.Ensure(ref _text, 0, lines.Length);
        _start = 0;
        _end = 0;
        _lineBefore = lineBefore;
        Array.Fill(_next, NotSearched);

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
