using System.Text;

namespace ColorStrings.TerminalGui.Log;

/// <summary>A range of whole lines, by their numbers.</summary>
/// <param name="Anchor">The line where selecting began.</param>
/// <param name="Caret">The line that it has reached, which may be above the anchor.</param>
internal readonly record struct LogSelection(long Anchor, long Caret)
{
    private long First => Math.Min(Anchor, Caret);

    private long Last => Math.Max(Anchor, Caret);

    public bool Contains(long line) => line >= First && line <= Last;

    /// <summary>Whether any of its lines is still kept.</summary>
    public bool IsIn(LogSnapshot lines) => Math.Max(First, lines.First) <= Math.Min(Last, lines.End - 1);

    /// <summary>The text of the lines that are still kept, with line endings between them.</summary>
    public string TextIn(LogSnapshot lines)
    {
        var text = new StringBuilder();
        long first = Math.Max(First, lines.First);
        for (long line = first; line <= Last && line < lines.End; line++)
        {
            if (line > first)
                text.AppendLine();
            text.Append(AnsiText.Strip(Encoding.UTF8.GetString(lines.BytesOf(line))));
        }
        return text.ToString();
    }
}
