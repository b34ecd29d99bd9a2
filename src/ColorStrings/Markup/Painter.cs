using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>
/// A reusable style to paint text with, built by chaining: <c>Painter.Plain.Bold.Red.Paint("failed")</c>. Immutable and thread-safe.
/// </summary>
public sealed class Painter
{
    private readonly bool _onlyWithColor;
    private string? _open;
    private string? _close;

    private Painter(TextStyle style, ColorLevel level, bool onlyWithColor) =>
        (Style, Level, _onlyWithColor) = (style, level, onlyWithColor);

    /// <summary>The start of a chain: no style, at <see cref="ColorLevel.TrueColor"/>.</summary>
    public static Painter Plain { get; } = new(default, ColorLevel.TrueColor, onlyWithColor: false);

    /// <summary>The style that it paints with.</summary>
    public TextStyle Style { get; }

    /// <summary>The level that its colours are brought down to.</summary>
    public ColorLevel Level { get; }

    /// <summary>This painter, but giving nothing at all when its level is <see cref="ColorLevel.None"/>: for decoration.</summary>
    public Painter OnlyWithColor => new(Style, Level, onlyWithColor: true);

    /// <summary>A painter from words such as <c>bold red</c>, <c>bgBlue</c> or <c>bg#102030</c>, in any case.</summary>
    /// <exception cref="MarkupException">A word is not known.</exception>
    public static Painter Parse(string words) => Plain.With(MarkupSyntax.Default.ParseStyle(words));

    /// <summary>This painter after a change.</summary>
    public Painter With(StyleChange change) => new(Style.Apply(change), Level, _onlyWithColor);

    /// <summary>This painter for a terminal of another level.</summary>
    public Painter WithLevel(ColorLevel level) => new(Style, Argument.Defined(level), _onlyWithColor);

    /// <summary>
    /// Paints raw text, which may be painted already: after an inner style ends, this one resumes. The result closes by specific codes,
    /// not a reset, and also around each line ending.
    /// </summary>
    public string Paint(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (Level == ColorLevel.None)
            return _onlyWithColor ? "" : AnsiText.Strip(text);
        if (text.Length == 0 || text.AsSpan().ContainsAny(Controls.Escape, '\n'))
            return PaintNested(text);
        return string.Concat(_open ??= Sgr.Open(Style.Downsample(Level)), text, _close ??= Sgr.Close(Style.Downsample(Level)));
    }

    /// <summary>A new, self-contained string with this style under the text's own.</summary>
    public ColorString Paint(ColorString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var painted = new ColorString();
        if (Level != ColorLevel.None || !_onlyWithColor)
            painted.AddOver(text, Style);
        return Level == ColorLevel.TrueColor ? painted.Closed() : ColorString.ParseLenient(painted.Render(Level));
    }

    private string PaintNested(string text)
    {
        using var inner = Scratch.Parse(text);
        using var painted = Scratch.Rent();
        painted.Text.AddOver(inner.Text, Style);

        using var output = CharBuffer.Rent();
        var encoder = new AnsiEncoder(output, Level) { AvoidsReset = true };
        encoder.WriteSlice(painted.Text, painted.Text.Whole, closeEachLine: true);
        encoder.Close();
        return output.ToString();
    }
}
