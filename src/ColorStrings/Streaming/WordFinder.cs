using System.Collections.Immutable;

namespace ColorStrings.Streaming;

/// <summary>Words to look for, and how to compare them.</summary>
internal readonly record struct Words(ImmutableArray<string> Any, StringComparison Comparison)
{
    /// <summary>Whether both find the same lines, even if they are in different arrays.</summary>
    public bool AreSameAs(Words other) =>
        Comparison == other.Comparison && (Any == other.Any || Any.AsSpan().SequenceEqual(other.Any.AsSpan()));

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

/// <summary>Tells how much of a stream can be passed over in a search, without parsing it.</summary>
internal sealed class WordFinder
{
    private Words _words;
    private WordBytes[] _wordBytes = [];

    // The offset in the stream before which each word does not occur, so that finding one does not mean searching again for the others.
    private long[] _next = [];

    /// <summary>The length of some lines at the start that hold none of the words. The line after them may hold one.</summary>
    /// <param name="lines">Whole lines of valid UTF-8. While any remain from the last call, they must be just those.</param>
    /// <param name="offset">Where they start in the stream.</param>
    /// <param name="words">The words.</param>
    public int LengthWithout(ReadOnlySpan<byte> lines, long offset, Words words)
    {
        if (!words.AreSameAs(_words))
            LookFor(words);

        int first = lines.Length;
        for (int index = 0; index < _wordBytes.Length; index++)
        {
            if (_next[index] <= offset)
                _next[index] = offset + _wordBytes[index].IndexIn(lines);
            first = Math.Min(first, (int)(_next[index] - offset));
        }

        return lines[..first].LastIndexOf((byte)'\n') + 1;
    }

    private void LookFor(Words words)
    {
        _words = words;
        bool ignoresCase = words.Comparison == StringComparison.OrdinalIgnoreCase;
        _wordBytes = [.. words.Any.Select(word => new WordBytes(word, ignoresCase))];
        _next = new long[_wordBytes.Length];
    }
}
