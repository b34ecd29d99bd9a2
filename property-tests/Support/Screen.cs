using System.Text;
using System.Text.RegularExpressions;

namespace ColorStrings.PropertyTests;

internal readonly record struct Cell(string Rune, Look Look)
{
    public override string ToString() => Look == Look.Plain ? Rune : $"{{{Look}|{Rune}}}";
}

/// <summary>A sequence that is neither SGR nor a link, with the number of runes before it and the style that it is written in.</summary>
internal readonly record struct OtherEscape(int Position, string Sequence, Look Look);

/// <summary>
/// The naive model: a list of (rune, style), the style left open, and the other escapes. It reads only well-formed input.
/// </summary>
internal sealed partial class Screen
{
    public List<Cell> Cells { get; private init; } = [];

    public List<OtherEscape> Escapes { get; } = [];

    public Look Open { get; set; } = Look.Plain;

    public int Length => Cells.Count;

    public string Text => string.Concat(Cells.Select(cell => cell.Rune));

    [GeneratedRegex(@"\e\[(?<sgr>[0-9:;]*)m|\e\]8;(?<link>[^\a\e]*)(?:\a|\e\\)"
        + @"|(?<other>\e\[[0-?]*[ -/]*[@-~]|\e\]R|\e\][^\a\e]*(?:\a|\e\\)|\e[PX^_][^\e]*\e\\|\ek[^\a\e]*(?:\a|\e\\)|\e[ -/]*[0-~])"
        + @"|(?<control>\x01(?=\e)|[\x02\x0F])|(?<rune>[\uD800-\uDBFF]?[^\e])|(?<broken>\e)")]
    private static partial Regex Token { get; }

    public static Screen Of(ColorString text) => Of(text.Join());

    public static Screen Of(IEnumerable<Cell> cells) => new() { Cells = [.. cells] };

    public static Screen Of(string raw, Look? start = null)
    {
        var screen = new Screen { Open = start ?? Look.Plain };
        bool followsSequence = false;
        foreach (Match token in Token.Matches(raw))
        {
            bool isAttached = token.Groups["control"].Success && (followsSequence || token.Value == "\u0001");
            followsSequence = isAttached || token.Value[0] == '\e';
            Assert.False(token.Groups["broken"].Success, "A sequence is broken.");
            if (token.Groups["sgr"] is { Success: true } codes)
            {
                screen.Open = screen.Open.After(codes.Value);
            }
            else if (token.Groups["link"] is { Success: true } link)
            {
                string url = link.Value.Split(';', 2)[1];
                screen.Open = screen.Open.With("link", url == "" ? null : PercentEncoded(link.Value));
            }
            else if (token.Groups["other"].Success || isAttached)
            {
                screen.AddEscape(token.Value);
            }
            else
            {
                screen.Cells.Add(new(token.Value, screen.Open));
            }
        }
        return screen;
    }

    /// <summary>Raw text with codes typed just before the rune at a position.</summary>
    public static string Typing(string raw, string codes, int position) =>
        raw.Insert(Token.Matches(raw).Where(token => token.Groups["rune"].Success).ElementAtOrDefault(position)?.Index
            ?? raw.Length, $"\e[{codes}m");

    public Look LookAt(int position) => position < Cells.Count ? Cells[position].Look : Open;

    /// <summary>Such as <c>a(\e[K in colour4=41){sgr1=on|b}&lt;sgr1=on&gt;</c>, with the open style last.</summary>
    public override string ToString()
    {
        var shown = new StringBuilder();
        for (int position = 0; position <= Length; position++)
        {
            foreach (var escape in Escapes.Where(escape => escape.Position == position))
                shown.Append('(').Append(escape.Sequence).Append(" in ").Append(escape.Look).Append(')');
            if (position < Length)
                shown.Append(Cells[position]);
        }
        return $"{shown}<{Open}>";
    }

    private static string PercentEncoded(string link) =>
        string.Concat(Encoding.UTF8.GetBytes(link).Select(code => code is >= 32 and <= 126 ? $"{(char)code}" : $"%{code:X2}"));

    private void AddEscape(string sequence)
    {
        bool switchesDrawing = sequence == "\e(0" || (sequence == "\e(B" && Open.Fields.ContainsKey("drawing"));
        if (!switchesDrawing)
            Escapes.Add(new(Cells.Count, sequence, Open));

        bool resets = sequence is "\ec" or "\e[!p";
        if (resets)
            Open = Open.After("0");
        if (resets || sequence == "\e8" || sequence[1..].StartsWith('('))
            Open = Open.With("drawing", sequence == "\e(0" ? "on" : null);
    }
}
