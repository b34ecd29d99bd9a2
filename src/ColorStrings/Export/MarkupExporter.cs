namespace ColorStrings.Export;

/// <summary>Writes markup in <see cref="MarkupSyntax.Default"/> that parses back to the same look. Other escapes are left out.</summary>
public sealed class MarkupExporter(TextWriter output) : RunRenderer(output)
{
    private static readonly Escaper Visible = new(('\r', "\r"));

    /// <inheritdoc/>
    protected override void OnText(ReadOnlySpan<char> text) => Visible.Write(Output, ColorMarkup.Escape(text.ToString()));

    /// <inheritdoc/>
    protected override void OnStyleStart(TextStyle style) => Output.Write($"[{style}]");

    /// <inheritdoc/>
    protected override void OnStyleEnd(TextStyle style) => Output.Write("[/]");

    /// <inheritdoc/>
    protected override void OnLinkStart(Hyperlink link) => OnStyleStart(new() { Link = link });

    /// <inheritdoc/>
    protected override void OnLinkEnd(Hyperlink link) => Output.Write("[/]");
}
