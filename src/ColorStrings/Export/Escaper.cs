using System.Buffers;

namespace ColorStrings.Export;

/// <summary>Keeps text as text in one language: its special characters are respelt, and controls other than tab become visible.</summary>
internal sealed class Escaper
{
    private const int Latin1Controls = 0xA0;

    private readonly Dictionary<char, string> _spellings = [];

    // A set within ASCII is searched several times as fast as any other.
    private readonly SearchValues<char> _verbatim;

    public Escaper(params ReadOnlySpan<(char Character, string Spelling)> spellings)
    {
        for (char c = '\0'; c < Latin1Controls; c++)
        {
            if (char.IsControl(c) && c != '\t')
                _spellings[c] = Controls.Picture(c).ToString();
        }
        foreach (var (character, spelling) in spellings)
            _spellings[character] = spelling;

        _verbatim = SearchValues.Create([.. Enumerable.Range(' ', 0x80 - ' ').Select(code => (char)code).Except(_spellings.Keys)]);
    }

    /// <summary>For HTML and SVG, in text and in attributes with double quotes.</summary>
    public static Escaper Xml { get; } =
        new(('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\r', "&#13;"), ('\uFFFE', "\uFFFD"), ('\uFFFF', "\uFFFD"));

    /// <summary>Writes text, and returns true if it was all printable ASCII that needed no respelling.</summary>
    public bool Write(TextWriter output, ReadOnlySpan<char> text)
    {
        bool isVerbatim = true;
        int searched = 0;
        while (text[searched..].IndexOfAnyExcept(_verbatim) is >= 0 and var found)
        {
            isVerbatim = false;
            searched += found + 1;
            if (_spellings.TryGetValue(text[searched - 1], out string? spelling))
            {
                output.Write(text[..(searched - 1)]);
                output.Write(spelling);
                text = text[searched..];
                searched = 0;
            }
        }
        output.Write(text);
        return isVerbatim;
    }
}
