using System.Buffers.Text;
using ColorStrings.Terminal;

namespace ColorStrings.Streaming;

/// <summary>
/// Reads the first and last lines that <c>script</c> adds to what it records. Their words are translated, so their fields tell them:
/// <c>Script started on 2026-01-05 10:00:00+00:00 [TERM="xterm" TTY="/dev/pts/0" COLUMNS="80" LINES="24"]</c>.
/// </summary>
internal static class Typescript
{
    public static TerminalSize? SizeIn(ReadOnlySpan<byte> header)
    {
        if (!header.EndsWith("\"]"u8) || NumberAfter(header, "COLUMNS=\""u8) is not { } columns)
            return null;
        var size = new TerminalSize(columns, NumberAfter(header, " LINES=\""u8) ?? 0);
        return size.IsPlayable ? size : null;
    }

    public static bool IsFooter(ReadOnlySpan<byte> line) => line.EndsWith("\"]"u8) && line.IndexOf(" [COMMAND_EXIT_CODE=\""u8) >= 0;

    // The last, since the recorded command comes first and may hold anything.
    private static int? NumberAfter(ReadOnlySpan<byte> line, ReadOnlySpan<byte> key)
    {
        int found = line.LastIndexOf(key);
        return found >= 0 && Utf8Parser.TryParse(line[(found + key.Length)..], out int number, out _) ? number : null;
    }
}
