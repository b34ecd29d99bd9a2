using System.Text;
using static System.ConsoleKey;
using static System.ConsoleModifiers;

namespace ColorStrings.Terminal;

/// <summary>
/// Turns keys into a text and a cursor, with readline's everyday keys. It touches no console, so any TUI can use it; for a whole prompt,
/// use <c>LinePrompt</c>. Not thread-safe.
/// </summary>
/// <remarks>Use it if your TUI reads the keys and draws the line itself. Otherwise use a <c>LinePrompt</c>.</remarks>
/// <example>
/// <code>
/// var editor = new LineEditor();
/// editor.Insert("git stash");
/// editor.Press(new('\0', ConsoleKey.W, shift: false, alt: false, control: true));
/// Draw(editor.Text, editor.Cursor);   // "git ", 4
/// </code>
/// </example>
public sealed class LineEditor
{
    private const char UndoCharacter = '\u001F';

    private readonly ColorString _text = new();
    private readonly UndoList _undo = new();
    private ColorString _killed = new();
    private Step _lastStep;
    private char _highSurrogate;
    private int _cursor;

    /// <summary>The kinds of step that join the one before, if that was of the same kind.</summary>
    private enum Step
    {
        Other,
        Typing,
        Killing,
    }

    /// <summary>A copy of the text. Setting it is one edit, and puts the cursor at the end.</summary>
    public ColorString Text
    {
        get => _text.Clone();
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            Replace(0, _text.Length, value, Step.Other);
        }
    }

    /// <summary>The cursor's position. One that is set inside a grapheme moves to its end.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is negative or past the end.</exception>
    public int Cursor
    {
        get => _cursor;
        set => MoveTo(Argument.InRange(value, _text.Length));
    }

    /// <summary>Inserts text at the cursor as one edit, as a paste does. Controls are made visible, and each line ends with LF.</summary>
    public void Insert(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        Replace(_cursor, _cursor, ColorString.FromText(text.Replace("\r\n", "\n").Replace('\r', '\n')), Step.Other);
    }

    /// <summary>Obeys a key. It returns false for one that is left to the caller, such as Enter, Tab, or Up on the first line.</summary>
    public bool Press(ConsoleKeyInfo key)
    {
        if (key.IsText)
            Type(key.KeyChar);
        else if (key.KeyChar == UndoCharacter || key is { Modifiers: Control, Key: Z })
            Undo();
        else if (TargetOfMove(key) is { } target)
            MoveTo(target);
        else
            return TryEdit(key);
        return true;
    }

    private static bool IsInWord(Rune rune) => Rune.IsLetterOrDigit(rune);

    private static bool IsInArgument(Rune rune) => !Rune.IsWhiteSpace(rune);

    private int? TargetOfMove(ConsoleKeyInfo key) => (key.Modifiers & ~Shift, key.Key) switch
    {
        (0, LeftArrow) or (Control, B) => _text.PreviousGrapheme(_cursor),
        (0, RightArrow) or (Control, F) => _text.NextGrapheme(_cursor),
        (Control or Alt, LeftArrow) or (Alt, B) => _text.StartOfWord(_cursor, IsInWord),
        (Control or Alt, RightArrow) or (Alt, F) => _text.EndOfWord(_cursor, IsInWord),
        (0, Home) or (Control, A) => _text.StartOfLine(_cursor),
        (0, End) or (Control, E) => _text.EndOfLine(_cursor),
        (Control, Home) => 0,
        (Control, End) => _text.Length,
        (0, UpArrow) or (Control, P) => _text.PositionAbove(_cursor),
        (0, DownArrow) or (Control, N) => _text.PositionBelow(_cursor),
        _ => null,
    };

    private bool TryEdit(ConsoleKeyInfo key)
    {
        switch (key.Modifiers & ~Shift, key.Key)
        {
            case (0, Backspace) or (Control, H):
                Replace(_text.PreviousGrapheme(_cursor), _cursor, new(), Step.Other);
                return true;
            case (0, Delete) or (Control, D):
                Replace(_cursor, _text.NextGrapheme(_cursor), new(), Step.Other);
                return true;
            case (Control, K):
                // At the end of a line, it joins the next.
                KillTo(Math.Max(_text.EndOfLine(_cursor), _text.NextGrapheme(_cursor)));
                return true;
            case (Control, U):
                KillTo(_text.StartOfLine(_cursor));
                return true;
            case (Control, W):
                KillTo(_text.StartOfWord(_cursor, IsInArgument));
                return true;
            case (Alt or Control, Backspace):
                KillTo(_text.StartOfWord(_cursor, IsInWord));
                return true;
            case (Alt, D) or (Control, Delete):
                KillTo(_text.EndOfWord(_cursor, IsInWord));
                return true;
            case (Control, Y):
                Replace(_cursor, _cursor, _killed, Step.Other);
                return true;
            case (Alt, Enter):
                Insert("\n");
                return true;
            default:
                return false;
        }
    }

    private void Type(char character)
    {
        // A rune beyond U+FFFF comes as two keys.
        string typed = char.IsSurrogatePair(_highSurrogate, character) ? $"{_highSurrogate}{character}" : $"{character}";
        _highSurrogate = character;
        if (!char.IsHighSurrogate(character))
            Replace(_cursor, _cursor, ColorString.FromText(typed), Step.Typing);
    }

    /// <summary>Removes the text between the cursor and a position, and keeps it for Ctrl+Y. Kills in a row are kept together.</summary>
    private void KillTo(int position)
    {
        if (position == _cursor)
            return;

        int start = Math.Min(position, _cursor);
        int end = Math.Max(position, _cursor);
        var before = _lastStep == Step.Killing ? _killed : new();
        _killed = position < _cursor ? _text[start..end] + before : before + _text[start..end];
        Replace(start, end, new(), Step.Killing);
    }

    private void Replace(int start, int end, ColorString replacement, Step step)
    {
        if (start == end && replacement.IsEmpty)
            return;
        if (step != Step.Typing || _lastStep != Step.Typing)
            _undo.Add(new(_text.Snapshot(), _cursor));

        _text.Remove(start, end - start).AppendAt(replacement, start);
        MoveTo(start + replacement.Length);
        _lastStep = step;
    }

    private void Undo()
    {
        if (_undo.TakeLast() is not { } state)
            return;
        _text.Restore(state.Text);
        MoveTo(state.Cursor);
    }

    // An edit can join the graphemes on each side of the cursor into one.
    private void MoveTo(int position)
    {
        _cursor = position == 0 ? 0 : _text.NextGrapheme(position - 1);
        _lastStep = Step.Other;
    }
}
