using System.Text;
using Terminal.Gui.App;
using Terminal.Gui.Drivers;

namespace ColorStrings.TerminalGui.Log;

/// <summary>Puts text on the clipboard.</summary>
internal static class Copying
{
    // Terminals refuse long sequences, and one of many megabytes would hold up the screen while it was sent.
    private const int MostCharsForTerminal = 100_000;

    public static void Copy(IApplication app, string text)
    {
        // Where Terminal.Gui finds no clipboard, as over SSH, it has one that only this process can see.
        bool isCopied = app.Clipboard?.TrySetClipboardData(text) == true && app.Clipboard is not FakeClipboard;
        if (!isCopied && text.Length <= MostCharsForTerminal)
            app.Driver?.WriteRaw($"\e]52;c;{Convert.ToBase64String(Encoding.UTF8.GetBytes(text))}\e\\");
    }
}
