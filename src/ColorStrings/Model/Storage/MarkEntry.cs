namespace ColorStrings.Storage;

/// <summary>The codes at one UTF-16 index, and the other escape that follows them, if any.</summary>
internal record struct MarkEntry
{
    private const ulong FieldBits = (1ul << FieldShift.End) - 1;

    /// <summary>The state after the codes.</summary>
    public TextStyle Style;

    public string? Escape;

    //  63 ... 33 | 32 .... 0
    //  index     | fields
    // Side by side they would make each entry a fifth larger.
    private ulong _indexAndFields;

    public readonly int Index => (int)(_indexAndFields >> FieldShift.End);

    /// <summary>What the codes set: at least every field that differs from the entry before.</summary>
    public readonly Fields Fields => (Fields)(_indexAndFields & FieldBits);

    /// <summary>Makes this an entry with no codes and no escape. Its style is left for the caller to set.</summary>
    public void Start(int index)
    {
        _indexAndFields = (ulong)index << FieldShift.End;
        Escape = null;
    }

    public void AddFields(Fields fields) => _indexAndFields |= (ulong)fields;

    public void Shift(int distance) => _indexAndFields += (ulong)distance << FieldShift.End;
}
