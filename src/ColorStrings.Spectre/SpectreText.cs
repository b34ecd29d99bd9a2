using Spectre.Console;
using Spectre.Console.Rendering;

namespace ColorStrings.Spectre;

/// <summary>Carries text into and out of Spectre.Console's widgets.</summary>
public static class SpectreText
{
    /// <summary>
    /// A copy of the text for a panel, table or other widget, which wraps to the room it is given. It is flattened and sanitised first,
    /// since a cursor move would break the frame around it. A character that is wider than all the room shows as <c>…</c>.
    /// </summary>
    /// <exception cref="InvalidDataException">The text sends the cursor past <see cref="Limits.Columns"/>.</exception>
    public static IRenderable ToRenderable(this ColorString text) => new ColorStringRenderable(text);

    /// <summary>What a widget draws in a console <paramref name="width"/> cells wide.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The width is below 1 or over <see cref="Limits.Columns"/>.</exception>
    public static ColorString ToColorString(this IRenderable renderable, int width = 80)
    {
        ArgumentNullException.ThrowIfNull(renderable);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, Limits.Columns);
        var console = AnsiConsole.Create(new()
        {
            Ansi = AnsiSupport.Yes,
            ColorSystem = ColorSystemSupport.TrueColor,
            Out = new AnsiConsoleOutput(TextWriter.Null),
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = width;
        console.Profile.Capabilities.Unicode = true;

        var text = new ColorString();
        foreach (var segment in renderable.GetSegments(console).Where(segment => !segment.IsControlCode))
        {
            var link = segment.Link?.Url is { Length: > 0 } url ? new Hyperlink(url) : null;
            text.Append(ColorString.FromText(segment.Text, segment.Style.ToTextStyle() with { Link = link }));
        }
        return text;
    }
}
