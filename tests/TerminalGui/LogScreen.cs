using ColorStrings.TerminalGui;
using Terminal.Gui.Drawing;
using Terminal.Gui.Input;
using GuiStyle = Terminal.Gui.Drawing.TextStyle;

namespace ColorStrings.Tests.TerminalGui;

/// <summary>A log view that fills a screen of 12×3, with the means to work it and to read it.</summary>
public abstract class LogScreen : IDisposable
{
    private protected LogScreen() => App = new HeadlessApp(12, 3, Log);

    private protected ColorLogView Log { get; } = new();

    private protected HeadlessApp App { get; }

    public void Dispose()
    {
        App.Dispose();
        Log.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected void AddNumbers(int start, int count)
    {
        foreach (int number in Enumerable.Range(start, count))
            Log.WriteLine($"{number}");
    }

    private protected string Press(params Key[] keys)
    {
        foreach (var key in keys)
        {
            Shown();
            App.App.Keyboard.RaiseKeyDownEvent(key);
        }
        return Shown();
    }

    private protected string Point(int row, MouseFlags flags)
    {
        Shown();
        App.App.Mouse.RaiseMouseEvent(new Mouse { ScreenPosition = new(1, row), Flags = flags });
        return Shown();
    }

    /// <summary>The screen without the scroll bar.</summary>
    private protected string Shown() => string.Join('|', App.Screen().Split('|').Select(row => row.TrimEnd('▲', '▼', '█', '░', ' ')));

    /// <summary>Each cell as <c>#</c> in the current hit, <c>+</c> in another, <c>=</c> in the selection, or a space.</summary>
    private protected string Marks()
    {
        App.Screen();
        var rows = Enumerable.Range(0, App.Driver.Rows)
            .Select(row => string.Concat(Enumerable.Range(0, Log.Viewport.Width).Select(column => MarkAt(column, row))).TrimEnd());
        return string.Join('|', rows);
    }

    private char MarkAt(int column, int row)
    {
        var attribute = App.AttributeAt(column, row);
        if (attribute.Style.HasFlag(GuiStyle.Reverse))
            return '=';
        if (attribute.Background == new Color(ColorName16.BrightCyan))
            return '#';
        return attribute.Background == new Color(ColorName16.Yellow) ? '+' : ' ';
    }
}
