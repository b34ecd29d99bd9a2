using System.Text.RegularExpressions;
using ColorStrings;
using ColorStrings.Terminal;

namespace StatusPrompt;

/// <summary>The prompt on the first row and the status bar on the last. Only the cells that change are written.</summary>
internal sealed partial class Screen : IDisposable
{
    private static readonly ColorString Prompt = ColorMarkup.Parse("[bold green]demo[/] [cyan]❯[/] ");
    private static readonly StatusBar Bar = new() { Style = Painter.Plain.White.BgIndex(236).Style };

    private readonly TerminalOutput _terminal;
    private readonly Dictionary<int, ColorString> _shown = [];
    private TerminalSize _size;
    private int _cursorColumn;

    public Screen(TerminalOutput terminal)
    {
        _terminal = terminal;
        Console.Write("\e[?1049h");
    }

    [GeneratedRegex(@"^\s*\S+")]
    private static partial Regex Command { get; }

    [GeneratedRegex(@"(?<=\s)--?[\w-]+")]
    private static partial Regex Flag { get; }

    [GeneratedRegex("\"[^\"]*\"?")]
    private static partial Regex Quoted { get; }

    public void Draw(LineEditor editor)
    {
        string output = "";
        if (_terminal.Size is { } size && size != _size)
        {
            (_size, output) = (size, "\e[2J");
            _shown.Clear();
        }

        var input = editor.Text.Clone().Highlight(Command, "1").Highlight(Flag, "35").Highlight(Quoted, "33");
        var line = Prompt.Clone().Append(input);
        int column = line.ToColumn(Prompt.Length + editor.Cursor);
        int scroll = Math.Max(column - _size.Columns + 1, 0);
        output += Repaint(1, line.SliceColumns(scroll, _size.Columns)) + Repaint(_size.Rows, Status(editor));
        if (output.Length > 0 || column - scroll != _cursorColumn)
            Console.Write($"{output}\e[1;{column - scroll + 1}H");
        _cursorColumn = column - scroll;
    }

    public void Dispose() => Console.Write("\e[?1049l");

    private ColorString Status(LineEditor editor) => Bar.Layout(
        _size.Columns,
        new(ColorMarkup.Parse("[bold black on green] EDIT [/]"), Alignment.Left, Priority: 3),
        new(ColorMarkup.Parse($"col [yellow]{editor.Text.ToColumn(editor.Cursor)}[/], undo [yellow]{editor.UndoDepth}[/]"), Alignment.Left,
            Priority: 2),
        new(ColorMarkup.Parse("[dim]Ctrl+U undoes, Ctrl+D quits[/]"), Alignment.Center),
        new(ColorMarkup.Parse($"[inverse] {DateTime.Now:HH:mm:ss} [/]"), Alignment.Right, Priority: 1) { MinWidth = int.MaxValue });

    private string Repaint(int row, ColorString next)
    {
        string changes = LineRepaint.Diff(_shown.GetValueOrDefault(row) ?? new(), next, _terminal.Level);
        _shown[row] = next;
        return changes.Length == 0 ? "" : $"\e[{row}H{changes}";
    }
}
