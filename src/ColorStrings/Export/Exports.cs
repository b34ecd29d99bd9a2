using System.Diagnostics.Contracts;
using System.Globalization;

namespace ColorStrings.Export;

/// <summary>Exports one <see cref="ColorString"/> to a string. For a stream of lines, use the exporters themselves.</summary>
public static class Exports
{
    /// <summary>The text as HTML: see <see cref="HtmlExporter"/>.</summary>
    [Pure]
    public static string ToHtml(this ColorString text, HtmlOptions? options = null) =>
        Run(text, output => new HtmlExporter(output, options));

    /// <summary>The text as a picture: see <see cref="SvgExporter"/>.</summary>
    [Pure]
    public static string ToSvg(this ColorString text, SvgOptions? options = null) => Run(text, output => new SvgExporter(output, options));

    /// <summary>The text as LaTeX: see <see cref="LatexExporter"/>.</summary>
    [Pure]
    public static string ToLatex(this ColorString text, LatexOptions? options = null) =>
        Run(text, output => new LatexExporter(output, options));

    /// <summary>The text as default markup: see <see cref="MarkupExporter"/>.</summary>
    [Pure]
    public static string ToMarkup(this ColorString text) => Run(text, output => new MarkupExporter(output));

    /// <summary>The text as the value of a tmux status option: see <see cref="TmuxExporter"/>.</summary>
    [Pure]
    public static string ToTmux(this ColorString text) => text.ToTmux(TmuxSource.Option);

    /// <summary>The text as a format that tmux will get from <paramref name="source"/>: see <see cref="TmuxExporter"/>.</summary>
    [Pure]
    public static string ToTmux(this ColorString text, TmuxSource source) => Run(text, output => new TmuxExporter(output, source));

    /// <summary>The text as a shell prompt: see <see cref="PromptExporter"/>.</summary>
    [Pure]
    public static string ToPrompt(this ColorString text, PromptKind kind) => Run(text, output => new PromptExporter(output, kind));

    private static string Run(ColorString text, Func<TextWriter, RunRenderer> create)
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        var renderer = create(output);
        renderer.Write(text);
        renderer.Complete();
        return output.ToString();
    }
}
