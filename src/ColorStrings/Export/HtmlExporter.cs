namespace ColorStrings.Export;

/// <summary>How to write HTML. Immutable.</summary>
public sealed record HtmlOptions
{
    /// <summary>The colours; <see cref="Palette.Dark"/> unless set.</summary>
    public Palette Palette { get; init; } = Palette.Dark;

    /// <summary>Whether to write a whole page rather than one <c>pre</c> element.</summary>
    public bool WholePage { get; init; }

    /// <summary>The title of a whole page.</summary>
    public string Title { get; init; } = "Terminal output";

    /// <summary>
    /// Whether to use the classes of <see cref="HtmlExporter.Stylesheet"/> rather than inline styles. A whole page includes it.
    /// </summary>
    public bool UseClasses { get; init; }
}

/// <summary>Writes HTML as the text arrives. Only http, https and mailto links become anchors.</summary>
public sealed class HtmlExporter(TextWriter output, HtmlOptions? options = null) : RunRenderer(output)
{
    private const int TagSlots = 256;

    private readonly HtmlOptions _options = options ?? new();

    // The latest tag for each hash: a log has few styles, and one with a million must not fill memory.
    private readonly (TextStyle Style, string? Tag)[] _tags = new (TextStyle, string?)[TagSlots];
    private bool _hasText;
    private int _column;

    /// <summary>The CSS for every class that <see cref="HtmlOptions.UseClasses"/> can write, with all 256 colours.</summary>
    public static string Stylesheet(Palette palette)
    {
        ArgumentNullException.ThrowIfNull(palette);
        return $".colorstrings{{{PageStyle(palette)}}}\n.colorstrings a{{color:inherit}}\n"
            + string.Concat(CssRules.All(palette).Select(rule => $".{rule.Class}{{{rule.Declaration}}}\n"));
    }

    /// <inheritdoc/>
    protected override void OnDocumentStart()
    {
        if (_options.WholePage)
        {
            Output.Write("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<title>");
            Escaper.Xml.Write(Output, _options.Title);
            Output.Write($"</title>\n<style>\nbody{{{PageStyle(_options.Palette)}}}\n");
            Output.Write($"{(_options.UseClasses ? Stylesheet(_options.Palette) : "a{color:inherit}\n")}</style>\n</head>\n<body>\n");
        }
        Output.Write(_options.UseClasses ? "<pre class=\"colorstrings\">" : $"<pre style=\"{PageStyle(_options.Palette)}\">");
    }

    /// <inheritdoc/>
    protected override void OnDocumentEnd() => Output.Write(_options.WholePage ? "</pre>\n</body>\n</html>\n" : "</pre>");

    /// <inheritdoc/>
    protected override void OnText(ReadOnlySpan<char> text)
    {
        _hasText = true;
        bool isVerbatim = Escaper.Xml.Write(Output, text);
        _column = isVerbatim ? _column + text.Length : Cells.Fit(text, _column, int.MaxValue, WidthOptions.Default).Column;
    }

    /// <inheritdoc/>
    protected override void OnLineEnd(LineEnding ending)
    {
        if (Fill != default)
            WriteFill();
        _column = 0;

        // A parser drops a line feed that directly follows <pre>.
        if (!_hasText && ending != LineEnding.None)
            Output.Write("<span></span>");
        _hasText = true;
        base.OnLineEnd(ending);
    }

    /// <inheritdoc/>
    protected override void OnStyleStart(TextStyle style)
    {
        ref var slot = ref _tags[(uint)style.GetHashCode() % TagSlots];
        if (slot.Tag is null || !slot.Style.SameAs(style))
            slot = (style, SpanFor(style));
        Output.Write(slot.Tag);
    }

    /// <inheritdoc/>
    protected override void OnStyleEnd(TextStyle style) => Output.Write("</span>");

    /// <inheritdoc/>
    protected override void OnLinkStart(Hyperlink link)
    {
        if (link.IsClickable)
            link.WriteAnchor(Output);
    }

    /// <inheritdoc/>
    protected override void OnLinkEnd(Hyperlink link) => Output.Write(link.IsClickable ? "</a>" : "");

    private static string PageStyle(Palette palette) => $"color:{palette.Foreground};background-color:{palette.Background}";

    // An empty box as wide as the rest of the line adds nothing to what is copied from the page.
    private void WriteFill()
    {
        OnStyleStart(new() { Background = Fill });
        Output.Write($"<span style=\"display:inline-block;width:calc(100% - {_column}ch)\"></span></span>");
    }

    private string SpanFor(TextStyle style)
    {
        var rules = CssRules.Of(style, _options.Palette).ToLookup(rule => _options.UseClasses && rule.Class is not null);
        string classes = string.Join(' ', rules[true].Select(rule => rule.Class));
        string inline = string.Join(';', rules[false].Select(rule => rule.Declaration));
        return $"<span{(classes.Length > 0 ? $" class=\"{classes}\"" : "")}{(inline.Length > 0 ? $" style=\"{inline}\"" : "")}>";
    }
}
