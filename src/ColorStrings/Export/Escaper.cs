using System.Buffers;

namespace ColorStrings.Export;

/// <summary>Keeps text as text in one language: its special characters are respelt, and controls other than tab become visible.</summary>
internal sealed class Escaper
{
    private const int Latin1Controls = 0xA0;

    private readonly Dictionary<char, string> _spellings = [];
    private readonly SearchValues<char> _special;

    public Escaper(params ReadOnlySpan<(char Character, string Spelling)> spellings)
    {
        for (char c = '\0'; c < Latin1Controls; c++)
        {
            if (char.IsControl(c) && c != '\t')
                _spellings[c] = Controls.Picture(c).ToString();
        }
        foreach (var (character, spelling) in spellings)
            _spellings[character] = spelling;

        _special = SearchValues.Create([.. _spellings.Keys]);
    }

    /// <summary>For HTML and SVG, in text and in attributes with double quotes.</summary>
    public static Escaper Xml { get; } =
        new(('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\r', "&#13;"), ('\uFFFE', "\uFFFD"), ('\uFFFF', "\uFFFD"));

    public void Write(TextWriter output, ReadOnlySpan<char> text)
    {
        for (int found; (found = text.IndexOfAny(_special)) >= 0; text = text[(found + 1)..])
        {
            output.Write(text[..found]);
            output.Write(_spellings[text[found]]);
        }
        output.Write(text);
    }
}
