using ColorStrings.Streaming;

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

    /// <summary>
    /// Whether to leave out the <c>pre</c> element, so that the result can go into one of your own. It excludes <see cref="WholePage"/>.
    /// </summary>
    public bool Fragment { get; init; }

    /// <summary>
    /// Whether to keep every colour as it is. Otherwise, text on the page's own background is lightened or darkened until its contrast is
    /// 3:1, except for block and box characters.
    /// </summary>
    public bool ExactColors { get; init; }
}

/// <summary>
/// Writes HTML as the text arrives. Only http, https and mailto links become anchors. Where writes must be asynchronous, as in ASP.NET
/// Core, use <see cref="WriteAsync"/>.
/// </summary>
/// <remarks>Use it for lines as they arrive. For one text in memory, call <c>ToHtml</c>.</remarks>
public sealed class HtmlExporter(TextWriter output, HtmlOptions? options = null) : RunRenderer(output)
{
    private const int TagSlots = 256;

    private readonly HtmlOptions _options = options is { Fragment: true, WholePage: true }
        ? throw new ArgumentException("A fragment cannot be a whole page.", nameof(options))
        : options ?? new();

    // The latest tags for each hash: a log has few styles, and one with a million must not fill memory.
    private readonly Tags?[] _tags = new Tags?[TagSlots];
    private Tags? _styleTags;
    private string? _openTag;
    private bool _hasText;
    private int _column;

    /// <summary>The CSS for every class that <see cref="HtmlOptions.UseClasses"/> can write, with all 256 colours.</summary>
    public static string Stylesheet(Palette palette)
    {
        ArgumentNullException.ThrowIfNull(palette);
        return $".colorstrings{{{PageStyle(palette)}}}\n.colorstrings a{{color:inherit}}\n"
            + string.Concat(CssRules.All(palette).Select(rule => $".{rule.Class?.Replace(' ', '.')}{{{rule.Declaration}}}\n"));
    }

    /// <summary>
    /// Writes lines as one document, in UTF-8, with only asynchronous calls to the stream. It flushes whenever it has to wait for a line,
    /// so a live log shows at once. The stream is left open.
    /// </summary>
    /// <exception cref="ArgumentException">The options ask for both a fragment and a whole page.</exception>
    public static Task WriteAsync(
        IAsyncEnumerable<ColorLine> lines, Stream output, HtmlOptions? options = null, CancellationToken cancellationToken = default) =>
        HtmlStreaming.WriteAsync(lines, output, options, cancellationToken);

    /// <inheritdoc/>
    protected override void OnDocumentStart()
    {
        if (_options.Fragment)
            return;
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
    protected override void OnDocumentEnd()
    {
        if (!_options.Fragment)
            Output.Write(_options.WholePage ? "</pre>\n</body>\n</html>\n" : "</pre>");
    }

    /// <inheritdoc/>
    protected override void OnText(ReadOnlySpan<char> text)
    {
        _hasText = true;
        if (_styleTags is not { ForShapes: { } forShapes } tags)
        {
            WriteInSpan(_styleTags?.ForText, text);
            return;
        }

        while (!text.IsEmpty)
        {
            int length = Contrast.LengthOfStretch(text);
            WriteInSpan(Contrast.IsShape(text[0]) ? forShapes : tags.ForText, text[..length]);
            text = text[length..];
        }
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
    protected override void OnStyleStart(TextStyle style) => _styleTags = TagsFor(style);

    /// <inheritdoc/>
    protected override void OnStyleEnd(TextStyle style)
    {
        SwitchSpan(null);
        _styleTags = null;
    }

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
        Output.Write(TagsFor(new() { Background = Fill }).ForText);
        Output.Write($"<span style=\"display:inline-block;width:calc(100% - {_column}ch)\"></span></span>");
    }

    private void WriteInSpan(string? tag, ReadOnlySpan<char> text)
    {
        SwitchSpan(tag);
        bool isVerbatim = Escaper.Xml.Write(Output, text);
        _column = isVerbatim ? _column + text.Length : Cells.Fit(text, _column, int.MaxValue, WidthOptions.Default).Column;
    }

    private void SwitchSpan(string? tag)
    {
        if (tag == _openTag)
            return;
        if (_openTag is not null)
            Output.Write("</span>");
        if (tag is not null)
            Output.Write(tag);
        _openTag = tag;
    }

    private Tags TagsFor(TextStyle style)
    {
        ref var slot = ref _tags[(uint)style.GetHashCode() % TagSlots];
        if (slot is null || !slot.Style.SameAs(style))
        {
            bool shifts = !_options.ExactColors && _options.Palette.ShiftedInk(style) is not null;
            slot = new(style, SpanFor(style, shifts), ForShapes: shifts ? SpanFor(style, shifts: false) : null);
        }
        return slot;
    }

    private string SpanFor(TextStyle style, bool shifts)
    {
        var rules = CssRules.Of(style, _options.Palette, shifts).ToLookup(rule => _options.UseClasses && rule.Class is not null);
        string classes = string.Join(' ', rules[true].Select(rule => rule.Class));
        string inline = string.Join(';', rules[false].Select(rule => rule.Declaration));
        return $"<span{(classes.Length > 0 ? $" class=\"{classes}\"" : "")}{(inline.Length > 0 ? $" style=\"{inline}\"" : "")}>";
    }

    /// <summary>The opening tags of a style. Block and box characters have their own only if the text's colour is shifted.</summary>
    private sealed record Tags(TextStyle Style, string ForText, string? ForShapes);
}
