namespace ColorStrings.Terminal;

internal sealed record EditorState(ColorStringSnapshot Text, int Cursor);

/// <summary>An editor's earlier states. The oldest go when there are too many characters, as after a long paste and many edits.</summary>
internal sealed class UndoList
{
    private const int MostCharacters = 16 << 20;

    private readonly List<EditorState> _states = [];
    private long _characters;

    public void Add(EditorState state)
    {
        _states.Add(state);
        _characters += state.Text.Text.Length;
        while (_characters > MostCharacters && _states.Count > 1)
            TakeAt(0);
    }

    public EditorState? TakeLast() => _states.Count == 0 ? null : TakeAt(_states.Count - 1);

    private EditorState TakeAt(int index)
    {
        var state = _states[index];
        _states.RemoveAt(index);
        _characters -= state.Text.Text.Length;
        return state;
    }
}
