using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;

namespace ColorStrings.TerminalGui.Log;

/// <summary>Selects lines as keys and the mouse ask, among those that were last laid out.</summary>
internal sealed class LogSelector(View view, LogScroller scroller)
{
    /// <summary>The selection, or null if there is none or all its lines were dropped.</summary>
    public LogSelection? Selection
    {
        get => field?.IsIn(Lines) == true ? field : null;
        private set
        {
            field = value;
            view.SetNeedsDraw();
        }
    }

    private LogSnapshot Lines => scroller.Rows.Lines;

    public void SelectAll() => Selection = new(Lines.First, Lines.End - 1);

    /// <summary>Selects nothing, and returns whether anything was selected.</summary>
    public bool TryClear()
    {
        bool wasSelected = Selection is not null;
        Selection = null;
        return wasSelected;
    }

    /// <summary>Selects just the line above or below the caret, or returns false if no caret is in sight.</summary>
    public bool TryMove(int lines)
    {
        if (Selection is not { } selection || !scroller.IsInSight(selection.Caret))
            return false;

        Select(anchor: null, selection.Caret + lines);
        return true;
    }

    /// <summary>Moves the caret by some lines, or begins a selection.</summary>
    /// <param name="lines">How far down to go.</param>
    /// <param name="start">Where a new selection begins. If null, at the bottom of the view to go up, and at its top to go down.</param>
    public void Extend(int lines, long? start)
    {
        if (Selection is { } selection)
        {
            Select(selection.Anchor, selection.Caret + lines);
            return;
        }

        var edge = lines < 0 ? scroller.Rows.Move(scroller.Bottom, -1) : scroller.Top;
        long anchor = start ?? edge.Line;

        // The line that it begins with counts as the first step.
        Select(anchor, anchor + lines - Math.Sign(lines));
    }

    public void OnMouse(Mouse mouse)
    {
        if (view.App?.Mouse is not { } grabber || mouse.Position is not { Y: int row })
            return;

        bool isDragging = grabber.IsGrabbed(view);
        if (isDragging && mouse.Flags.HasFlag(MouseFlags.LeftButtonReleased))
            grabber.UngrabMouse();
        if (!mouse.Flags.HasFlag(MouseFlags.LeftButtonPressed))
            return;

        // A drag past an edge takes one row more at each move.
        long line = scroller.Rows.Move(scroller.Top, Math.Clamp(row, -1, scroller.Rows.Size.Height)).Line;
        bool extends = isDragging || mouse.Flags.HasFlag(MouseFlags.Shift);
        if (extends && Selection is { } selection)
            Select(selection.Anchor, line);
        else
            Selection = new(line, line);

        if (!isDragging)
            grabber.GrabMouse(view);
    }

    private void Select(long? anchor, long caret)
    {
        if (Lines.Count == 0)
            return;

        caret = Math.Clamp(caret, Lines.First, Lines.End - 1);
        Selection = new(anchor ?? caret, caret);
        scroller.ShowLine(caret);
    }
}
