namespace ColorStrings.Export;

/// <summary>Writes markup in <see cref="MarkupSyntax.Default"/> that parses back to the same look. Other escapes are left out.</summary>
public sealed class MarkupExporter(TextWriter output) : RunRenderer(output)
{
    private static readonly Escaper Visible = new(('\r', "\r"));

    private char _last;

    /// <inheritdoc/>
    protected override void OnText(ReadOnlySpan<char> text)
    {
        // Text can come in two pieces with no tag between them, and a brace must not pair with what follows.
        if ((_last, text[0]) is ('{', '{' or (>= '0' and <= '9')) or ('}', '}'))
            Output.Write("[default][/]");
        Visible.Write(Output, ColorMarkup.Escape(text.ToString()));
        _last = text[^1];
    }

    /// <inheritdoc/>
    protected override void OnStyleStart(TextStyle style) => WriteTag($"[{style}]");

    /// <inheritdoc/>
    protected override void OnStyleEnd(TextStyle style) => WriteTag("[/]");

    /// <inheritdoc/>
    protected override void OnLinkStart(Hyperlink link) => OnStyleStart(new() { Link = link });

    /// <inheritdoc/>
    protected override void OnLinkEnd(Hyperlink link) => WriteTag("[/]");

    /// <inheritdoc/>
    protected override void OnLineStart() => _last = default;

    private void WriteTag(string tag)
    {
        Output.Write(tag);
        _last = default;
    }
}
