using System.Runtime.CompilerServices;

namespace ColorStrings.Storage;

/// <summary>
/// Well-formed UTF-16 text that knows its runes. Inside the library an <em>index</em> counts UTF-16 characters and a
/// <em>position</em> counts runes; a sorted list of the surrogate pairs converts between them.
/// </summary>
internal struct RuneBuffer
{
    private char[]? _chars;
    private int[]? _pairIndexes;
    private int _pairCount;

    public int CharCount { get; private set; }

    public readonly int RuneCount => CharCount - _pairCount;

    public readonly int Capacity => _chars?.Length ?? 0;

    public readonly ReadOnlySpan<char> Chars => _chars.AsSpan(0, CharCount);

    /// <summary>The text and the room after it.</summary>
    public readonly Span<char> CharsAndSpare => _chars;

    public readonly ReadOnlyMemory<char> Memory => _chars.AsMemory(0, CharCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int PositionOf(int index) => _pairCount == 0 ? index : index - PairsBefore(index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int IndexOf(int position) => _pairCount == 0 ? position : position + PairsBeforePosition(position);

    public void Clear()
    {
        CharCount = 0;
        _pairCount = 0;
    }

    public void TrimExcess() => _chars = Chars.ToArray();

    public void Append(ReadOnlySpan<char> text)
    {
        text.CopyTo(Reserve(text.Length));
        Commit(text.Length);
    }

    /// <summary>Appends part of another buffer, which already knows where its pairs are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(in RuneBuffer source, int start, int end)
    {
        source.Chars[start..end].CopyTo(Reserve(end - start));
        if (source._pairCount > 0)
            CopyPairs(source, start, end);
        CharCount += end - start;
    }

    /// <summary>Room after the text. What is written there counts once it is committed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<char> Reserve(int count)
    {
        Growth.Ensure(ref _chars, CharCount, count);
        return _chars.AsSpan(CharCount, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Commit(int count, bool mayHavePairs = true)
    {
        if (mayHavePairs)
            NotePairs(_chars.AsSpan(CharCount, count), CharCount);
        CharCount += count;
    }

    public void Replace(int start, int end, in RuneBuffer replacement)
    {
        int growth = replacement.CharCount - (end - start);
        int firstPair = PairsBefore(start);
        int endPair = PairsBefore(end);
        Growth.Splice(ref _chars, CharCount, start..end, replacement.Chars);
        Growth.Splice(ref _pairIndexes, _pairCount, firstPair..endPair, replacement._pairIndexes.AsSpan(0, replacement._pairCount));
        CharCount += growth;
        _pairCount += replacement._pairCount - (endPair - firstPair);

        foreach (ref int index in _pairIndexes.AsSpan(firstPair, replacement._pairCount))
            index += start;
        foreach (ref int index in _pairIndexes.AsSpan((firstPair + replacement._pairCount).._pairCount))
            index += growth;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void NotePairs(ReadOnlySpan<char> text, int offset)
    {
        int searched = 0;
        while (Utf16.IndexOfSurrogate(text[searched..]) is >= 0 and var found)
        {
            AddPair(offset + searched + found);
            searched += found + 2;
        }
    }

    private void CopyPairs(in RuneBuffer source, int start, int end)
    {
        foreach (int index in source._pairIndexes.AsSpan(source.PairsBefore(start)..source._pairCount))
        {
            if (index >= end)
                return;
            AddPair(CharCount + index - start);
        }
    }

    private void AddPair(int index)
    {
        Growth.Ensure(ref _pairIndexes, _pairCount, 1);
        _pairIndexes[_pairCount] = index;
        _pairCount++;
    }

    private readonly int PairsBefore(int index)
    {
        int found = _pairIndexes.AsSpan(0, _pairCount).BinarySearch(index);
        return found < 0 ? ~found : found;
    }

    private readonly int PairsBeforePosition(int position)
    {
        int low = 0;
        int high = _pairCount;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int positionOfPair = _pairIndexes![middle] - middle;
            if (positionOfPair < position)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
}
