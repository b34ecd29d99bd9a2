using System.Runtime.CompilerServices;

namespace ColorStrings.Escapes;

/// <summary>What the sequences other than SGR and links do to the style.</summary>
internal static class EscapeEffects
{
    /// <summary>The fields that a sequence turns off. grep and gcc follow every code with an erase, so that is tried first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fields EndedBy(ReadOnlySpan<char> escape) => escape is "\e[K" ? Fields.None : EndedByRarer(escape);

    /// <summary>Whether it changes no style that lacks line drawing.</summary>
    public static bool SparesCompactStyles(ReadOnlySpan<char> escape) =>
        (EndedBy(escape) & Fields.Sgr) == Fields.None && escape is not LineDrawingSet.On;

    private static Fields EndedByRarer(ReadOnlySpan<char> escape) => escape switch
    {
        // A full or a soft reset of the terminal.
        "\ec" or "\e[!p" => Fields.Reset | Fields.LineDrawing,

        // Any other character set takes the place of line drawing.
        [Controls.Escape, '(', ..] => Fields.LineDrawing,

        // Restoring the cursor restores the set too, and programs save it before they start to draw.
        "\e8" => Fields.LineDrawing,
        _ => Fields.None,
    };

    public static StyleChange ChangeOf(ReadOnlySpan<char> escape) =>
        new(EndedBy(escape), new TextStyle { LineDrawing = escape is LineDrawingSet.On });

    public static TextStyle After(this in TextStyle style, ReadOnlySpan<char> escape) => style.Apply(ChangeOf(escape));
}
