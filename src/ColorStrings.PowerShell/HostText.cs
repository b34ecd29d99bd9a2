using ColorStrings.Streaming;

namespace ColorStrings.PowerShell;

/// <summary>What PowerShell prints for a value. It is public for the module's format file.</summary>
public static class HostText
{
    /// <summary>Sanitised, self-contained text that suits a value of <c>$PSStyle.OutputRendering</c>.</summary>
    public static string Render(ColorString text, string outputRendering)
    {
        ArgumentNullException.ThrowIfNull(text);
        var safe = text.Sanitize();
        return outputRendering switch
        {
            "PlainText" => safe.Text,
            "Ansi" => safe.Render(),
            _ => WithRemovableCodes(safe).Render(),
        };
    }

    /// <summary>
    /// Under <c>Host</c>, PowerShell itself removes the codes from output that is redirected. It does not know those with a colon, or a
    /// link with an id, and would leave them in the file.
    /// </summary>
    private static ColorString WithRemovableCodes(ColorString text)
    {
        var result = new ColorString();
        foreach (var run in text.EnumerateRuns())
        {
            var style = run.Style with
            {
                Underline = run.Style.Underline == UnderlineStyle.None ? UnderlineStyle.None : UnderlineStyle.Straight,
                UnderlineColor = AnsiColor.Default,
                Link = run.Style.Link is { } link ? new Hyperlink(link.Url) : null,
            };
            result.Append(ColorString.FromText(run.Text.ToString(), style));
        }
        return result;
    }
}
