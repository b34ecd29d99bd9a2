namespace ColorStrings;

/// <summary>
/// Remembers the objects made from recent short spans, since a log repeats a few escapes and links endlessly.
/// Entries are immutable, so threads may race on a slot.
/// </summary>
internal sealed class SpanCache<T>(Func<string, T> create)
{
    private const int Slots = 256;
    private const int LongestKey = 512;

    private readonly Entry?[] _entries = new Entry?[Slots];

    public T Get(ReadOnlySpan<char> key)
    {
        if (key.Length > LongestKey)
            return create(key.ToString());

        uint hash = 0;
        foreach (char c in key)
            hash = hash * 31 + c;

        var entry = _entries[hash % Slots];
        if (entry is null || !key.SequenceEqual(entry.Key))
        {
            string text = key.ToString();
            entry = new(text, create(text));
            _entries[hash % Slots] = entry;
        }
        return entry.Value;
    }

    private sealed record Entry(string Key, T Value);
}
