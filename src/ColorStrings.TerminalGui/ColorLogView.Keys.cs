using ColorStrings.TerminalGui.Log;
using Terminal.Gui.Input;

namespace ColorStrings.TerminalGui;

// What the keys and the wheel do. Only the view itself may add commands.
public partial class ColorLogView
{
    private const int ColumnsPerStep = 8;

    private void BindScrolling()
    {
        Bind(Command.Up, () => Step(-1), Key.CursorUp);
        Bind(Command.Down, () => Step(1), Key.CursorDown);
        Bind(Command.ScrollUp, () => _scroller.ScrollBy(-1));
        Bind(Command.ScrollDown, () => _scroller.ScrollBy(1));
        Bind(Command.ScrollLeft, () => ScrollHorizontal(-ColumnsPerStep), Key.CursorLeft);
        Bind(Command.ScrollRight, () => ScrollHorizontal(ColumnsPerStep), Key.CursorRight);
        Bind(Command.PageUp, () => _scroller.ScrollBy(-Viewport.Height), Key.PageUp);
        Bind(Command.PageDown, () => _scroller.ScrollBy(Viewport.Height), Key.PageDown);
        Bind(Command.Start, ScrollToStart, Key.Home);
        Bind(Command.End, ScrollToEnd, Key.End);

        MouseBindings.ReplaceCommands(MouseFlags.WheeledUp, Command.ScrollUp);
        MouseBindings.ReplaceCommands(MouseFlags.WheeledDown, Command.ScrollDown);
        MouseBindings.ReplaceCommands(MouseFlags.WheeledLeft, Command.ScrollLeft);
        MouseBindings.ReplaceCommands(MouseFlags.WheeledRight, Command.ScrollRight);
    }

    private void BindSelecting()
    {
        Bind(Command.UpExtend, () => Extend(-1), Key.CursorUp.WithShift);
        Bind(Command.DownExtend, () => Extend(1), Key.CursorDown.WithShift);
        Bind(Command.PageUpExtend, () => Extend(-Viewport.Height), Key.PageUp.WithShift);
        Bind(Command.PageDownExtend, () => Extend(Viewport.Height), Key.PageDown.WithShift);
        Bind(Command.StartExtend, () => Extend(-int.MaxValue), Key.Home.WithShift);
        Bind(Command.EndExtend, () => Extend(int.MaxValue), Key.End.WithShift);
        Bind(Command.SelectAll, _selector.SelectAll, Key.A.WithCtrl);
        BindIfUseful(Command.Copy, TryCopy, Key.C.WithCtrl, Key.InsertChar.WithCtrl);
        BindIfUseful(Command.Cancel, _selector.TryClear, Key.Esc);
    }

    private void BindSearching()
    {
        BindIfUseful(Command.FindNext, FindNext, Key.F3, Key.N);
        BindIfUseful(Command.FindPrevious, FindPrevious, Key.F3.WithShift, Key.N.WithShift);
    }

    /// <summary>The keys count as handled even at an edge, where they would otherwise move the focus to another view.</summary>
    private void Bind(Command command, Action act, params Key[] keys)
    {
        BindIfUseful(command, Act, keys);

        bool Act()
        {
            act();
            return true;
        }
    }

    /// <summary>The keys go on to the rest of the application whenever <paramref name="tryAct"/> finds nothing to do.</summary>
    private void BindIfUseful(Command command, Func<bool> tryAct, params Key[] keys)
    {
        AddCommand(command, () => tryAct());
        foreach (var key in keys)
            KeyBindings.ReplaceCommands(key, command);
    }

    private void Step(int direction)
    {
        if (!_selector.TryMove(direction))
            _scroller.ScrollBy(direction);
    }

    private void Extend(int lines) => _selector.Extend(lines, start: HitInSight?.Line);

    private void ScrollToStart()
    {
        _scroller.ScrollTo(new LogPlace(_scroller.Rows.Lines.First));
        Viewport = Viewport with { X = 0 };
    }

    private void ScrollToEnd()
    {
        // The next key may come before the next layout.
        _scroller.ScrollTo(_scroller.Rows.LastTop);
        Follow = true;
    }

    private bool TryCopy()
    {
        if (_selector.Selection is null || App is not { } app)
            return false;

        Copying.Copy(app, SelectedText);
        return true;
    }
}
