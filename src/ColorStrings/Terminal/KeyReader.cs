using System.Text;

namespace ColorStrings.Terminal;

/// <summary>A key, or else a whole paste.</summary>
internal readonly record struct Keystroke(ConsoleKeyInfo Key, string? Paste = null);

/// <summary>Turns the characters that a terminal sends into keys and pastes.</summary>
internal sealed class KeyReader(IKeyboard keyboard)
{
    private const string PasteStart = "200~", PasteEnd = "\e[201~";
    private const int LongestSequence = 64;

    // The Escape key sends what starts every sequence, so only the silence after it tells the two apart.
    private static readonly TimeSpan AfterEscape = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan InsideSequence = TimeSpan.FromMilliseconds(500);

    private StringBuilder? _paste;
    private int _matchedOfPasteEnd;

    /// <summary>The next key or paste, or null if none is whole in time.</summary>
    /// <exception cref="EndOfStreamException">The terminal has gone.</exception>
    public Keystroke? Read(TimeSpan patience)
    {
        if (_paste is null && ReadKey(patience, mayHaveAlt: true) is { } key)
            return new(key);
        return _paste is not null && ReadRestOfPaste(_paste, patience) is { } paste ? new(default, paste) : null;
    }

    private static ConsoleKeyInfo Key(ConsoleKey key, ConsoleModifiers modifiers = 0, char character = '\0') => new(
        character,
        key,
        shift: modifiers.HasFlag(ConsoleModifiers.Shift),
        alt: modifiers.HasFlag(ConsoleModifiers.Alt),
        control: modifiers.HasFlag(ConsoleModifiers.Control));

    private static ConsoleKeyInfo KeyOf(char character) => character switch
    {
        '\r' or '\n' => Key(ConsoleKey.Enter),
        '\t' => Key(ConsoleKey.Tab),
        '\u007F' => Key(ConsoleKey.Backspace),
        >= '\u0001' and <= '\u001A' => Key(ConsoleKey.A + (character - 1), ConsoleModifiers.Control, character),
        >= 'a' and <= 'z' => Key(ConsoleKey.A + (character - 'a'), character: character),
        _ => Key(ConsoleKey.None, character: character),
    };

    /// <summary>The key of a sequence such as <c>1;5D</c>, whose second number is one more than the bits of its modifiers.</summary>
    private static ConsoleKeyInfo KeyOf(string sequence)
    {
        const int Shift = 1, Alt = 2, Control = 4;
        string[] numbers = sequence[..^1].Split(';');
        var key = (sequence[^1], numbers[0]) switch
        {
            ('A', _) => ConsoleKey.UpArrow,
            ('B', _) => ConsoleKey.DownArrow,
            ('C', _) => ConsoleKey.RightArrow,
            ('D', _) => ConsoleKey.LeftArrow,
            ('H', _) or ('~', "1" or "7") => ConsoleKey.Home,
            ('F', _) or ('~', "4" or "8") => ConsoleKey.End,
            ('~', "3") => ConsoleKey.Delete,
            ('M', "") => ConsoleKey.Enter,
            _ => ConsoleKey.None,
        };
        int bits = numbers is [_, var second] && int.TryParse(second, out int number) ? number - 1 : 0;
        return new('\0', key, shift: (bits & Shift) != 0, alt: (bits & Alt) != 0, control: (bits & Control) != 0);
    }

    private ConsoleKeyInfo? ReadKey(TimeSpan patience, bool mayHaveAlt)
    {
        if (keyboard.Read(patience, surelyWanted: 1) is not { } first)
            return null;
        if (first.KeyChar == Controls.Escape)
            return ReadAfterEscape(mayHaveAlt);

        bool isDecoded = first.KeyChar == '\0' || first.Modifiers.HasFlag(ConsoleModifiers.Alt);
        return isDecoded ? first : KeyOf(first.KeyChar);
    }

    private ConsoleKeyInfo? ReadAfterEscape(bool mayHaveAlt)
    {
        char? second = keyboard.Read(AfterEscape, surelyWanted: 1)?.KeyChar;
        if (second is '[' or 'O')
            return ReadSequence();
        if (second is null || !mayHaveAlt)
            return Key(ConsoleKey.Escape);

        var withoutAlt = second == Controls.Escape ? ReadAfterEscape(mayHaveAlt: false) : KeyOf(second.Value);
        return withoutAlt is { } key ? Key(key.Key, key.Modifiers | ConsoleModifiers.Alt) : null;
    }

    /// <summary>Reads up to the final. It returns null at the start of a paste, and no key at all for a sequence that is unknown.</summary>
    private ConsoleKeyInfo? ReadSequence()
    {
        string sequence = "";
        while (sequence.Length < LongestSequence && keyboard.Read(InsideSequence, surelyWanted: 1) is { } next)
        {
            sequence += next.KeyChar;
            if (sequence == PasteStart)
            {
                _paste = new();
                return null;
            }

            // The Linux console's function keys have a second bracket, and rxvt ends some keys with a dollar sign.
            if (next.KeyChar is >= '@' or '$' && sequence != "[")
                return sequence[0] == '[' ? default : KeyOf(sequence);
        }
        return Key(ConsoleKey.None);
    }

    private string? ReadRestOfPaste(StringBuilder paste, TimeSpan patience)
    {
        while (keyboard.Read(patience, surelyWanted: PasteEnd.Length - _matchedOfPasteEnd) is { KeyChar: var character })
        {
            paste.Append(character);
            if (character == PasteEnd[_matchedOfPasteEnd])
                _matchedOfPasteEnd++;
            else
                _matchedOfPasteEnd = character == PasteEnd[0] ? 1 : 0;
            if (_matchedOfPasteEnd < PasteEnd.Length)
                continue;

            _matchedOfPasteEnd = 0;
            _paste = null;
            return paste.ToString(0, paste.Length - PasteEnd.Length);
        }
        return null;
    }
}
