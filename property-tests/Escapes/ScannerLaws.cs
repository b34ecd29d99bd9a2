using System.Text;
using ColorStrings.Escapes;

namespace ColorStrings.PropertyTests.Escapes;

public class ScannerLaws
{
    private static readonly Gen<string> Dialects =
        Any.Of("\u0001", "\u0002", "\u000F", "\e[m", "\e_bk;", "\ek", "\ePtmux;", "\e\e", "\e]R", "\e]P0282", "828", "\e(0", "\e(B");

    private static readonly Gen<string> WellFormedNoise = Gen.OneOf(Any.Noise, Dialects).Array[1, 4]
        .Select(parts => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(string.Concat(parts))));

    private static readonly Gen<int> ChunkSize = Gen.Int[1, 9];

    [Fact]
    public void Lenient_parsing_takes_anything_and_gives_what_strict_parsing_accepts() => Any.Noise.Holds(raw =>
    {
        var text = ColorString.ParseLenient(raw);
        Assert.DoesNotContain('\e', text.Text);
        Assert.Equal(text.Join(), ColorString.Parse(text.Join()).Join());
        Screen.Of(text).MustMatch(text);
    });

    [Fact]
    public void Strict_parsing_agrees_or_points_at_the_sequence() => WellFormedNoise.Holds(raw =>
    {
        if (ColorString.TryParse(raw, out var text))
        {
            Assert.Equal(ColorString.ParseLenient(raw).Snapshot(), text.Snapshot());
            return;
        }

        var error = Assert.Throws<AnsiFormatException>(() => ColorString.Parse(raw));
        Assert.Equal(error.Sequence, raw.Substring(error.Offset, error.Sequence.Length));
        Assert.StartsWith("\e", error.Sequence, StringComparison.Ordinal);
    });

    // The enumerator takes none of the scanner's shortcuts: no blocks of bits, no simple CSI, no fixed-size copies.
    [Fact]
    public void The_fast_walk_agrees_with_the_plain_one_in_both_encodings() => WellFormedNoise.Holds(raw =>
    {
        var (whole, plain) = (new StringBuilder(), new StringBuilder());
        foreach (var token in AnsiText.EnumerateTokens(raw))
        {
            whole.Append(token.Span);
            plain.Append(token.Kind == AnsiTokenKind.Text ? token.Span : ObeyedControls(token.Span.ToString()));
        }

        byte[] utf8 = Encoding.UTF8.GetBytes(raw), stripped = new byte[utf8.Length];
        Assert.Equal(raw, whole.ToString());
        Assert.Equal(plain.ToString(), AnsiText.Strip(raw));
        Assert.Equal(plain.ToString(), ColorString.ParseLenient(raw).Text);
        Assert.Equal(plain.ToString(), Encoding.UTF8.GetString(stripped, 0, AnsiText.Strip(utf8, stripped)));
    });

    [Fact]
    public void The_tracker_ends_in_the_parsed_style_however_it_is_cut() => Gen.Select(WellFormedNoise, ChunkSize).Holds((raw, size) =>
    {
        var text = ColorString.ParseLenient(raw);
        var ofChars = new StyleTracker();
        var ofBytes = new StyleTracker();
        foreach (char[] chunk in raw.Chunk(size))
            ofChars.Write(chunk);
        foreach (byte[] chunk in Encoding.UTF8.GetBytes(raw).Chunk(size))
            ofBytes.Write(chunk);
        Assert.Equal(text.StyleAt(text.Length), ofChars.Style);
        Assert.Equal(text.StyleAt(text.Length), ofBytes.Style);
    });

    [Fact]
    public void Escapes_taken_out_go_back_where_they_were() => Any.Coloured.Holds(raw =>
    {
        var (text, escapes) = AnchoredEscapes.Extract(raw);
        Assert.Equal(Screen.Of(raw).Text, text);
        Assert.Equal(raw, AnchoredEscapes.Insert(text, escapes));
    });

    private static string ObeyedControls(string sequence)
    {
        static bool IsObeyed(char c) => c is < ' ' and not ('\u0018' or '\u001A');
        string start = string.Concat(sequence.Skip(1).TakeWhile(c => IsObeyed(c) || c == '\u007F'));
        bool isString = sequence.ElementAtOrDefault(1 + start.Length) is ']' or 'P' or 'X' or '^' or '_' or 'k';
        return string.Concat((isString ? start : sequence[1..]).Where(IsObeyed));
    }
}
