using ColorStrings;

namespace StatusPrompt;

/// <summary>A line of input and its cursor, which moves by graphemes.</summary>
internal sealed class LineEditor
{
    private readonly Stack<(ColorStringSnapshot Text, int Cursor)> _undo = [];
    private string _highSurrogate = "";

    public ColorString Text { get; } = new();

    public int Cursor { get; private set; }

    public int UndoDepth => _undo.Count;

    public void Press(ConsoleKeyInfo key)
    {
        switch (key.Key)
        {
            case ConsoleKey.LeftArrow: Cursor = Text.PreviousGrapheme(Cursor); break;
            case ConsoleKey.RightArrow: Cursor = Text.NextGrapheme(Cursor); break;
            case ConsoleKey.Home: Cursor = 0; break;
            case ConsoleKey.End: Cursor = Text.Length; break;
            case ConsoleKey.Backspace: Replace(Text.PreviousGrapheme(Cursor), Cursor, ""); break;
            case ConsoleKey.Delete: Replace(Cursor, Text.NextGrapheme(Cursor), ""); break;
            case ConsoleKey.Enter: Replace(0, Text.Length, ""); break;
            case ConsoleKey.U when key.Modifiers == ConsoleModifiers.Control: Undo(); break;
            default: Type(key.KeyChar); break;
        }
    }

    // An emoji arrives as two keys.
    private void Type(char character)
    {
        if (!char.IsControl(character) && !char.IsHighSurrogate(character))
            Replace(Cursor, Cursor, _highSurrogate + character);
        _highSurrogate = char.IsHighSurrogate(character) ? $"{character}" : "";
    }

    private void Replace(int start, int end, string typed)
    {
        if (start == end && typed.Length == 0)
            return;
        _undo.Push((Text.Snapshot(), Cursor));
        var inserted = ColorString.FromText(typed);
        Text.Remove(start, end - start).AppendAt(inserted, start);
        Cursor = start + inserted.Length;
    }

    private void Undo()
    {
        if (!_undo.TryPop(out var earlier))
            return;
        Text.Restore(earlier.Text);
        Cursor = earlier.Cursor;
    }
}
