namespace ColorStrings.Streaming;

/// <summary>What striking a cell again does, as a pager shows it.</summary>
[Flags]
internal enum Strikes : byte
{
    None = 0,
    Bold = 1,
    Underline = 2,
}

/// <summary>A grapheme of a line, to be printed.</summary>
internal readonly record struct Glyph(int Index, int Length, short Width, Strikes Strikes)
{
    public Glyph Struck(Strikes more) => this with { Strikes = Strikes | more };
}

/// <summary>Reads the typewriter emphasis of manual pages: a character, a backspace, and the same character or an underscore.</summary>
internal static class Overstrike
{
    /// <summary>The glyph at <paramref name="index"/>, with whatever strikes it at once, before <paramref name="limit"/>.</summary>
    public static Glyph Read(ReadOnlySpan<char> text, int index, int limit, int column, WidthOptions options, out int end)
    {
        var glyph = At(text, index, column, options);
        end = index + glyph.Length;
        while (glyph.Width > 0 && text[end..].StartsWith('\b'))
        {
            // Formatters differ on whether a wide character takes one backspace or two.
            int next = end + (glyph.Width == 2 && text[end..].StartsWith("\b\b") ? 2 : 1);
            if (next >= limit || char.IsControl(text[next]) || char.IsControl(text[glyph.Index]))
                break;

            var second = At(text, next, column, options);
            var under = text.Slice(glyph.Index, glyph.Length);
            var over = text.Slice(next, second.Length);
            if (under.SequenceEqual(over) && over is not " ")
                glyph = glyph.Struck(over is "_" && FollowsUnderline(text, index) ? Strikes.Underline : Strikes.Bold);
            else if (under is "_" && second.Width > 0)
                glyph = second.Struck(glyph.Strikes | Strikes.Underline);
            else if (over is "_")
                glyph = glyph.Struck(Strikes.Underline);
            else
                break;
            end = next + second.Length;
        }
        return glyph;
    }

    public static TextStyle Apply(Strikes strikes, in TextStyle style) => strikes == Strikes.None ? style : style with
    {
        Attributes = style.Attributes | ((strikes & Strikes.Bold) != 0 ? TextAttributes.Bold : 0),
        Underline = (strikes & Strikes.Underline) != 0 ? UnderlineStyle.Straight : style.Underline,
    };

    // An underscore over an underscore could be either; it goes with the word it is in.
    private static bool FollowsUnderline(ReadOnlySpan<char> text, int index) => text[..index] is [.., '_', '\b', not '_'];

    private static Glyph At(ReadOnlySpan<char> text, int index, int column, WidthOptions options)
    {
        var (length, width) = Cells.At(text, index, column, options);
        return new(index, length, (short)width, Strikes.None);
    }
}
