using ColorStrings.Streaming;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace ColorStrings.Spectre;

/// <summary>Coloured text as a Spectre.Console widget.</summary>
internal sealed class ColorStringRenderable(ColorString text) : Renderable
{
    private readonly ColorString _text = WithoutLastLineFeed(text.Flatten().Sanitize().ExpandTabs());

    private int Narrowest => _text.EnumerateGraphemes().Any(grapheme => grapheme.Width > 1) ? 2 : 1;

    protected override Measurement Measure(RenderOptions options, int maxWidth) =>
        new(Math.Min(Narrowest, maxWidth), Math.Min(_text.Width, maxWidth));

    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth)
    {
        var alignment =
            options.Justification switch { Justify.Center => Alignment.Center, Justify.Right => Alignment.Right, _ => Alignment.Left };
        foreach (var (index, line) in _text.Wrap(Math.Clamp(maxWidth, Narrowest, Limits.Columns), new() { Alignment = alignment }).Index())
        {
            if (index > 0)
                yield return Segment.LineBreak;
            foreach (var run in line.Runs)
                yield return new(run.Text.ToString(), run.Style.ToSpectre(), run.Style.Link is { } link ? new Link(link.Url) : null);
        }
    }

    // A program's output ends with one, which would show as an empty last row.
    private static ColorString WithoutLastLineFeed(ColorString text) =>
        text.EndsWith("\n") ? text.Substring(0, text.Length - (text.EndsWith("\r\n") ? 2 : 1)) : text;
}
