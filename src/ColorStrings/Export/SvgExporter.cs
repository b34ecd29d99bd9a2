using System.Globalization;

namespace ColorStrings.Export;

/// <summary>How to draw SVG. Immutable.</summary>
public sealed record SvgOptions
{
    /// <summary>The colours; <see cref="Palette.Dark"/> unless set.</summary>
    public Palette Palette { get; init; } = Palette.Dark;

    /// <summary>How to measure.</summary>
    public WidthOptions Widths { get; init; } = WidthOptions.Default;

    /// <inheritdoc cref="HtmlOptions.ExactColors"/>
    public bool ExactColors { get; init; }
}

/// <summary>
/// Draws a terminal picture, with every character on a grid of 9 by 20 pixel cells whatever the font. The picture's size comes first in
/// the file, so nothing is written until <see cref="RunRenderer.Complete"/>.
/// </summary>
/// <remarks>
/// Text past <see cref="Limits.PictureLength"/> or <see cref="Limits.PictureLines"/> throws <see cref="InvalidDataException"/>, and no
/// picture is written.
/// </remarks>
public sealed class SvgExporter(TextWriter output, SvgOptions? options = null) : RunRenderer(output)
{
    private const int CellWidth = 9, CellHeight = 20, Baseline = 15, FontSize = 15, Margin = 12;
    private const string Fonts = "ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace";

    private readonly SvgOptions _options = options ?? new();
    private readonly List<Line> _lines = [];
    private ColorString _line = new();
    private long _length;

    private bool IsTooLarge => _length > Limits.PictureLength || _lines.Count > Limits.PictureLines;

    /// <inheritdoc/>
    protected override void OnText(ReadOnlySpan<char> text)
    {
        _length += text.Length;
        if (_length > Limits.PictureLength)
            throw new InvalidDataException("The text is longer than a picture's limit of 4 Mi characters; HTML has no limit.");

        // A CR has no place on a grid, so it is shown as the other controls are.
        using var visible = CharBuffer.Rent();
        visible.Write(text);
        visible.Written.Replace('\r', Controls.Picture('\r'));
        _line.Edit().AddUntrusted(visible.Written, Style);
    }

    /// <inheritdoc/>
    protected override void OnLineEnd(LineEnding ending)
    {
        if (IsTooLarge)
            return;
        _lines.Add(new(_line, ending, Fill));
        _line = new();
        if (IsTooLarge)
            throw new InvalidDataException("The text is longer than a picture's limit of 100,000 lines; HTML has no limit.");
    }

    /// <inheritdoc/>
    protected override void OnDocumentEnd()
    {
        if (IsTooLarge)
            return;

        int columns = _lines.Select(line => Math.Max(WidthOf(line), line.Fill == default ? 0 : 1)).DefaultIfEmpty().Max();
        long width = 2 * Margin + (long)columns * CellWidth;
        long height = 2 * Margin + (long)_lines.Count * CellHeight;
        Print($"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\"");
        Print($" font-family=\"{Fonts}\" font-size=\"{FontSize}\" fill=\"{_options.Palette.Foreground}\" xml:space=\"preserve\">");
        Print($"<rect width=\"{width}\" height=\"{height}\" rx=\"6\" fill=\"{_options.Palette.Background}\"/>");
        foreach (var (row, line) in _lines.Index())
            DrawLine(line, top: Margin + (long)row * CellHeight, columns);
        Output.Write("</svg>\n");
    }

    private int WidthOf(Line line) => line.Text.MeasureWidth(_options.Widths);

    private void DrawLine(Line line, long top, int columns)
    {
        foreach (var stretch in Stretches(line.Text))
            DrawPaper(stretch.X, stretch.Width, top, stretch.Style);
        if (line.Fill != default && WidthOf(line) is var used && used < columns)
            DrawPaper(Margin + (long)used * CellWidth, (long)(columns - used) * CellWidth, top, new() { Background = line.Fill });

        foreach (var stretch in Stretches(line.Text))
            DrawText(line.Text, stretch, top);
        if (line.Ending != LineEnding.None)
            Output.Write('\n');
    }

    /// <summary>ASCII of one style goes together. Any other grapheme may come from another font, and is placed alone.</summary>
    private IEnumerable<Stretch> Stretches(ColorString line)
    {
        for (int start = 0, column = 0; start < line.AsSpan().Length;)
        {
            var style = line.Read().StyleAt(start);
            var (length, width) = Cells.At(line.AsSpan(), start, column, _options.Widths);
            bool isAscii = IsAscii(line, start);
            while (isAscii && start + length < line.AsSpan().Length && IsAscii(line, start + length)
                && line.Read().StyleAt(start + length) == style)
            {
                length++;
                width++;
            }

            yield return new(start, length, Margin + (long)column * CellWidth, (long)width * CellWidth, style, isAscii);
            start += length;
            column += width;
        }
    }

    private static bool IsAscii(ColorString line, int index) =>
        line.AsSpan()[index] is >= ' ' and <= '~' && Cells.At(line.AsSpan(), index, 0, WidthOptions.Default).Length == 1;

    private void DrawPaper(long left, long width, long top, TextStyle style)
    {
        if (_options.Palette.Resolve(style).Paper is not { } paper)
            return;
        Print($"<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{CellHeight}\"");
        Print($" fill=\"{paper}\" shape-rendering=\"crispEdges\"/>");
    }

    private void DrawText(ColorString line, Stretch stretch, long top)
    {
        var link = stretch.Style.Link is { IsClickable: true } ? stretch.Style.Link : null;
        link?.WriteAnchor(Output);

        // Chromium does not inherit xml:space.
        if (stretch.IsAscii)
            Print($"<text x=\"{stretch.X}\" y=\"{top + Baseline}\" textLength=\"{stretch.Width}\" xml:space=\"preserve\"");
        else
            Print($"<text x=\"{stretch.X + stretch.Width / 2.0}\" y=\"{top + Baseline}\" text-anchor=\"middle\"");

        var text = line.AsSpan().Slice(stretch.Start, stretch.Length);
        var ink = InkOf(text, stretch.Style);
        if (stretch.Style.Has(TextAttributes.Hidden))
            Output.Write(" visibility=\"hidden\"");
        else if (ink != _options.Palette.Foreground)
            Print($" fill=\"{ink}\"");
        if (string.Join(';', CssRules.Lettering(stretch.Style, _options.Palette).Select(rule => rule.Declaration)) is { Length: > 0 } css)
            Print($" style=\"{css}\"");

        Output.Write('>');
        Escaper.Xml.Write(Output, text);
        Output.Write(link is null ? "</text>" : "</text></a>");
    }

    private AnsiColor InkOf(ReadOnlySpan<char> text, TextStyle style)
    {
        if (!_options.ExactColors && !Contrast.IsShape(text[0]) && _options.Palette.ShiftedInk(style) is { } shifted)
            style = style with { Foreground = shifted };
        return _options.Palette.Resolve(style).Ink;
    }

    private void Print(FormattableString markup) => Output.Write(markup.ToString(CultureInfo.InvariantCulture));

    private readonly record struct Line(ColorString Text, LineEnding Ending, AnsiColor Fill);

    private readonly record struct Stretch(int Start, int Length, long X, long Width, TextStyle Style, bool IsAscii);
}
