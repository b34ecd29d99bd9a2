using System.Text;

namespace ColorStrings;

/// <summary>A text as a debugger shows it, with styles in words and controls visible: <c>[bold red]no[/] disk␊</c>.</summary>
internal static class DebuggerText
{
    private const int LongestShown = 500;

    public static string Of(ColorString text)
    {
        var shown = new StringBuilder();
        foreach (var run in text.EnumerateRuns())
        {
            var characters = run.Text.Span[..Math.Min(run.Text.Length, LongestShown + 1)];
            shown.Append(run.Style.IsPlain ? characters : $"[{run.Style}]{characters}[/]");
            if (shown.Length > LongestShown)
                break;
        }

        if (shown.Length > LongestShown)
        {
            shown.Length = LongestShown;
            shown.Append('…');
        }
        else if (text.StyleAt(text.Length) is { IsPlain: false } leftOpen)
        {
            shown.Append('[').Append(leftOpen).Append(']');
        }

        char[] harmless = shown.ToString().ToCharArray();
        Controls.Reveal(harmless, Controls.All);
        return $"\"{harmless.AsSpan()}\"";
    }
}
