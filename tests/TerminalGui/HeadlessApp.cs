using System.Runtime.CompilerServices;
using Terminal.Gui.App;
using Terminal.Gui.Drawing;
using Terminal.Gui.Drivers;
using Terminal.Gui.Text;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;
using GuiAttribute = Terminal.Gui.Drawing.Attribute;

namespace ColorStrings.Tests.TerminalGui;

/// <summary>A Terminal.Gui application on a screen in memory, with views in white on black.</summary>
internal sealed class HeadlessApp : IDisposable
{
    public static readonly GuiAttribute Normal = new(ColorName16.White, ColorName16.Black);

    private readonly Runnable _top = new();
    private readonly SessionToken _session;

    public HeadlessApp(int columns, int rows, params View[] views)
    {
        App = Application.Create().Init("ansi");
        Driver.SetScreenSize(columns, rows);
        _top.SetScheme(new Scheme(Normal));
        _top.Add(views);
        _session = App.Begin(_top)!;
        App.LayoutAndDraw();
    }

    public IApplication App { get; }

    public IDriver Driver => App.Driver!;

    /// <summary>Keeps Terminal.Gui off the terminal that the tests run in, also for the manual's samples.</summary>
    [ModuleInitializer]
    public static void StayOffTheTerminal() => Environment.SetEnvironmentVariable("DisableRealDriverIO", "1");

    /// <summary>Runs one turn of the main loop, and gives the rows without their trailing spaces, joined by <c>|</c>.</summary>
    public string Screen()
    {
        App.TimedEvents!.RunTimers();
        App.LayoutAndDraw();
        return string.Join('|', Enumerable.Range(0, Driver.Rows).Select(RowText));
    }

    public GuiAttribute AttributeAt(int column, int row) => Driver.Contents![row, column].Attribute!.Value;

    public Color ForegroundAt(int column, int row) => AttributeAt(column, row).Foreground;

    public void Dispose()
    {
        App.End(_session);
        _top.Dispose();
        App.Dispose();
    }

    private string RowText(int row)
    {
        string text = "";
        for (int column = 0; column < Driver.Cols;)
        {
            string grapheme = Driver.Contents![row, column].Grapheme;
            text += grapheme;
            column += Math.Max(grapheme.GetColumns(), 1);
        }
        return text.TrimEnd(' ');
    }
}
