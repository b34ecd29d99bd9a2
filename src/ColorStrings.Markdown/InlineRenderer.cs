using Markdig.Extensions.TaskLists;
using Markdig.Syntax.Inlines;

namespace ColorStrings.Markdown;

/// <summary>Renders the text inside a block. All of it passes through <see cref="Literal"/>.</summary>
internal sealed class InlineRenderer(MarkupTheme theme, bool showUrls, DrawingBudget budget)
{
    private const int DeepestNesting = 256;

    private static readonly string[] ClickableSchemes = ["http://", "https://", "mailto:"];

    private int _depth;
    private int _urlCharacters;

    public static ColorString Literal(string text, TextStyle style) => ColorString.FromText(text.Replace('\r', '␍'), style);

    public TextStyle Styled(TextStyle style, string part) => theme.TryGet(part, out var change) ? style.Apply(change) : style;

    public ColorString Border(string text) => Literal(text, Styled(default, "border"));

    public ColorString Render(ContainerInline? inlines, TextStyle style)
    {
        _depth++;
        if (_depth > DeepestNesting)
            throw new FormatException($"The Markdown nests emphasis or brackets more than {DeepestNesting} deep.");
        var text = new ColorString();
        for (var inline = inlines?.FirstChild; inline is not null; inline = inline.NextSibling)
            text.Append(Render(inline, style));
        _depth--;

        // Text that is nested deeply is copied again at each level.
        if (_depth > 1)
            budget.Spend(text.Length);
        return text;
    }

    private static string PartOf(EmphasisInline emphasis) => emphasis switch
    {
        { DelimiterChar: '~' } => "deleted",
        { DelimiterCount: > 1 } => "strong",
        _ => "emphasis",
    };

    private ColorString Render(Inline inline, TextStyle style) => inline switch
    {
        LiteralInline literal => Literal(literal.Content.ToString(), style),
        HtmlEntityInline entity => Literal(entity.Transcoded.ToString(), style),
        CodeInline code => Literal(code.Content, Styled(style, "code")),
        HtmlInline html => Literal(html.Tag, Styled(style, "html")),
        LineBreakInline lineBreak => Literal(lineBreak.IsHard ? "\n" : " ", style),
        TaskList task => Literal(task.Checked ? "[x]" : "[\u00A0]", Styled(style, "bullet")),
        EmphasisInline emphasis => Render(emphasis, Styled(style, PartOf(emphasis))),
        AutolinkInline link => Link(link.IsEmail ? $"mailto:{link.Url}" : link.Url, style, linked => Literal(link.Url, linked)),
        LinkInline link => Link(link.Url ?? "", style, linked => Render(link, linked)),
        DelimiterInline unmatched => Literal(unmatched.ToLiteral(), style).Append(Render(unmatched, style)),
        ContainerInline container => Render(container, style),
        _ => new(),
    };

    // Any other target could run a program when clicked, so it is shown instead.
    private ColorString Link(string url, TextStyle style, Func<TextStyle, ColorString> label)
    {
        CountUrl(url);
        bool clickable = ClickableSchemes.Any(scheme => url.StartsWith(scheme, StringComparison.OrdinalIgnoreCase));
        var linked = Styled(style, "link") with { Link = clickable ? new(url) : style.Link };
        var text = label(linked);
        if (text.Length == 0)
            return Literal(url, linked);
        bool saysItsUrl = url == text.Text || url == $"mailto:{text.Text}";
        return url.Length == 0 || saysItsUrl || (clickable && !showUrls) ? text : text.Append(Literal($" ({url})", style));
    }

    // A reference repeats its URL at each use, so a short document can make a vast one.
    private void CountUrl(string url)
    {
        _urlCharacters += url.Length;
        int limit = TerminalMarkdown.MaxLength;
        if (_urlCharacters > limit)
            throw new InvalidDataException($"The Markdown's URLs add up to more than the limit of {limit} characters.");
    }
}
