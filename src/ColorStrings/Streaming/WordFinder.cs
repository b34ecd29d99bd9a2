using System.Buffers;
using System.Collections.Immutable;
using System.Text;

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

/// <summary>Tells how many lines can be passed over in a search. It strips and searches many at once, in UTF-8, and parses none.</summary>
internal sealed class WordFinder
{
    private const int NotSearched = -1;
    private const byte LineFeed = (byte)'\n';
    private const byte LastAscii = 0x7f;

    // The text of the lines in hand, from the one after _lineBefore on. It is in lower case if the words ignore case.
    private byte[]? _text;
    private int _start;
    private int _end;
    private long _lineBefore;

    private Words _words;
    private byte[][] _clues = [];

    // Where each clue next occurs, so that finding one does not mean searching again for the others.
    private int[] _next = [];

    private bool IgnoresCase => _words.Comparison == StringComparison.OrdinalIgnoreCase;

    /// <summary>A number of lines at the start that hold none of the words. The line after them may hold one.</summary>
    /// <param name="lines">Whole lines of valid UTF-8. While any remain from the last call, they must be just those.</param>
    /// <param name="lineBefore">The number of the line before them.</param>
    /// <param name="words">The words.</param>
    public int CountLinesWithout(ReadOnlySpan<byte> lines, long lineBefore, Words words)
    {
        if (words != _words)
            LookFor(words);
        for (; _lineBefore < lineBefore && _start < _end; _lineBefore++)
            _start += _text.AsSpan(_start.._end).IndexOf(LineFeed) + 1;
        if (_start == _end)
            Load(lines, lineBefore);

        var before = _text.AsSpan(_start..FindFirstClue());
        var passed = before[..(before.LastIndexOf(LineFeed) + 1)];
        int count = passed.Count(LineFeed);
        _start += passed.Length;
        _lineBefore += count;
        return count;
    }

    public void Forget() => _start = _end;

    private static void LowerAscii(Span<byte> text)
    {
        while (Ascii.ToLowerInPlace(text, out int lowered) != OperationStatus.Done)
        {
            text = text[lowered..];
            int nextAscii = text.IndexOfAnyInRange<byte>(0, LastAscii);
            if (nextAscii < 0)
                return;
            text = text[nextAscii..];
        }
    }

    private void LookFor(Words words)
    {
        _words = words;
        _clues = [.. words.Any.Select(ClueTo)];
        _next = new int[_clues.Length];
        Forget();
    }

    /// <summary>The bytes that every match of a word starts with. They end at a surrogate, or where case is not ASCII's.</summary>
    private byte[] ClueTo(string word)
    {
        char[] certain = [.. word.TakeWhile(letter => IgnoresCase ? char.IsAscii(letter) : !char.IsSurrogate(letter))];
        byte[] clue = Encoding.UTF8.GetBytes(certain);
        if (IgnoresCase)
            LowerAscii(clue);
        return clue;
    }

    /// <summary>The index of the first clue, or of the end.</summary>
    private int FindFirstClue()
    {
        int first = _end;
        for (int index = 0; index < _next.Length; index++)
        {
            if (_next[index] < _start)
            {
                int found = _text.AsSpan(_start.._end).IndexOf(_clues[index]);
                _next[index] = found < 0 ? _end : _start + found;
            }
            first = Math.Min(first, _next[index]);
        }
        return first;
    }

    private void Load(ReadOnlySpan<byte> lines, long lineBefore)
    {
        Growth.Ensure(ref _text, 0, lines.Length);
        _start = 0;
        _end = AnsiText.Strip(lines, _text);
        _lineBefore = lineBefore;
        Array.Fill(_next, NotSearched);
        if (IgnoresCase)
            LowerAscii(_text.AsSpan(0, _end));
    }
}
