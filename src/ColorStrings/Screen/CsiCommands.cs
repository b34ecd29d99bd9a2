namespace ColorStrings.Screen;

/// <summary>The control sequences that move the cursor and edit the screen.</summary>
internal sealed class CsiCommands(Grid grid, Carriage carriage, TerminalState state)
{
    private Ink? Background => carriage.BackgroundOf(state.Pen.Style);

    /// <summary>Plays a sequence, or returns false if it is none of these.</summary>
    public bool TryPlay(Csi csi)
    {
        // The selective erases differ from the others only for protected cells, which no log has.
        bool isSelectiveErase = csi is { Marker: '?', Final: 'J' or 'K' };
        if (csi.HasIntermediates || (csi.Marker != default && !isSelectiveErase))
            return false;
        if (csi.Final == 'J')
            EraseInDisplay(csi.Choice);
        return csi.Final == 'J' || TryMove(csi) || TryEditRow(csi) || TryEditRows(csi);
    }

    private bool TryMove(Csi csi)
    {
        switch (csi.Final)
        {
            case 'C' or 'a':
                carriage.MoveBy(csi.Count);
                return true;
            case 'D' or 'j':
                carriage.MoveBy(-csi.Count);
                return true;
            case 'G' or '`':
                carriage.MoveTo(carriage.Left + csi.Count - 1);
                return true;
            case 'I' or 'Z':
                carriage.MoveByTabs(csi.Final == 'I' ? csi.Count : -csi.Count);
                return true;
            case 'A' or 'k' or 'B':
                grid.MoveBy(csi.Final == 'B' ? csi.Count : -csi.Count);
                carriage.MoveBy(0);
                return true;
            case 'e':
                grid.MoveDownFreely(csi.Count);
                carriage.MoveBy(0);
                return true;
            case 'F' or 'E':
                grid.MoveBy(csi.Final == 'F' ? -csi.Count : csi.Count);
                carriage.MoveTo(0);
                return true;
            case 'd':
                grid.MoveToScreenRow(csi.Count - 1);
                carriage.MoveBy(0);
                return true;
            case 'H' or 'f':
                state.MoveTo(csi.Count - 1, csi.Second - 1);
                return true;
            case 's':
                state.Save();
                return true;
            case 'u':
                state.Restore();
                return true;
            default:
                return false;
        }
    }

    private bool TryEditRow(Csi csi)
    {
        switch (csi.Final)
        {
            case 'K':
                EraseInRow(csi.Choice);
                return true;
            case 'X':
                carriage.EraseCells(csi.Count, state.Pen.Style);
                return true;
            case '@':
                carriage.InsertCells(csi.Count, state.Pen.Style);
                return true;
            case 'P':
                carriage.DeleteCells(csi.Count, state.Pen.Style);
                return true;
            case 'b':
                carriage.Repeat(csi.Count, state.Pen.Style);
                return true;
            case 'g':
                if (csi.Choice == 0)
                    carriage.Tabs.Set(carriage.X - carriage.Left, isStop: false);
                else if (csi.Choice == 3)
                    carriage.Tabs.ClearAll();
                return true;
            default:
                return false;
        }
    }

    private bool TryEditRows(Csi csi)
    {
        switch (csi.Final)
        {
            case 'L' or 'M':
                bool isInRegion = csi.Final == 'L' ? grid.TryInsertRows(csi.Count, Background) : grid.TryDeleteRows(csi.Count, Background);
                if (isInRegion)
                    carriage.MoveTo(0);
                return true;
            case 'S':
                grid.ScrollUp(csi.Count, Background);
                return true;
            case 'T':
                grid.ScrollDown(csi.Count);
                return true;
            case 'r':
                if (grid.TrySetRegion(csi.Count - 1, csi.Second == 0 ? null : csi.Second - 1))
                    state.MoveTo(0, 0);
                return true;
            default:
                return false;
        }
    }

    private void EraseInRow(int choice)
    {
        if (choice == 0)
            carriage.EraseToEnd(state.Pen.Style);
        else if (choice == 1)
            carriage.EraseToStart(state.Pen.Style);
        else if (choice == 2)
            carriage.EraseRow(state.Pen.Style);
    }

    // Choice 3 erases the scrollback, which is just what a reader of logs wants to keep.
    private void EraseInDisplay(int choice)
    {
        bool isFromHome = grid.HasJustComeHome && carriage.X == 0;
        if (grid.IsOneRow || carriage.IsPrefixed)
        {
            // A clear concerns other rows, so here it does nothing.
            if (choice < 2)
                EraseInRow(choice);
        }
        else if (choice == 2 || (choice == 0 && isFromHome))
        {
            grid.Clear();
        }
        else if (choice == 0)
        {
            carriage.EraseToEnd(state.Pen.Style);
            grid.EraseBelow(Background);
        }
        else if (choice == 1)
        {
            carriage.EraseToStart(state.Pen.Style);
            grid.EraseAbove(Background);
        }
    }
}
