using System.Buffers;
using ColorStrings.Escapes;

namespace ColorStrings.Screen;

/// <summary>
/// Gives each control and sequence its meaning, in terms of the <see cref="Grid"/> and the <see cref="Carriage"/>. Where terminals differ,
/// it follows xterm.js.
/// </summary>
internal sealed class Interpreter(Grid grid, Carriage carriage, WidthOptions widths)
{
    private const char ShiftOut = '\u000E';

    // C1 characters are text.
    private static readonly SearchValues<char> ControlCharacters =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Append(0x7F).Select(code => (char)code)]);

    private Pen _pen;
    private SavedCursor? _saved;
    private bool _followsAbsoluteMove;
    private bool _lineFeedsReturn;

    public ref Pen Pen => ref _pen;

    /// <summary>Whether any sequence but SGR has been seen, which shows that a backspace is a terminal's and not a typewriter's.</summary>
    public bool HasSeenTerminalSequence { get; set; }

    /// <summary>Whether nothing but codes has come since a CR.</summary>
    public bool FollowsReturn { get; set; }

    /// <summary>Whether a full-screen program has the alternate screen. All that it draws there is thrown away.</summary>
    public bool IsOnAlternateScreen { get; private set; }

    /// <summary>Whether LF alone starts at the left. It does where a terminal's driver has not already put a CR before each.</summary>
    public bool AssumesReturn { get; set; } = true;

    public bool LineFeedReturns => AssumesReturn || _lineFeedsReturn;

    /// <summary>Plays text and the controls in it.</summary>
    public void PlayText(ReadOnlySpan<char> text)
    {
        _followsAbsoluteMove = false;
        for (int index = 0; index < text.Length;)
        {
            int found = text[index..].IndexOfAny(ControlCharacters);
            if (found == 0)
            {
                Obey(text[index]);
                index++;
                continue;
            }

            FollowsReturn = false;
            int end = found < 0 ? text.Length : index + found;
            if (HasSeenTerminalSequence || !text[end..].StartsWith('\b'))
            {
                Print(text[index..end], _pen.Style);
                index = end;
            }
            else
            {
                index = PrintOverstruck(text, index, end);
            }
        }
    }

    /// <summary>Plays a sequence that is neither SGR nor a link.</summary>
    /// <returns>What is left of it to keep as an other escape.</returns>
    public ReadOnlySpan<char> Play(ReadOnlySpan<char> sequence)
    {
        bool followsAbsoluteMove = _followsAbsoluteMove;
        _followsAbsoluteMove = false;
        switch (sequence)
        {
            case [var control]:
                Obey(control);
                return [];
            case [_, '(' or ')' or '*' or '+', .. var set]:
                Designate(sequence[1], drawsLines: set is "0");
                return [];
            case "\e[!p":
                SoftReset();
                return [];
            case "\ec":
                FullReset();
                return [];
            case [_, '[', .., 'h' or 'l']:
                return SetModes(sequence);
            case [_, '[', ..]:
                return IsOnAlternateScreen || !TryPlay(new Csi(sequence), followsAbsoluteMove) ? sequence : [];
            case [_, var final]:
                return IsOnAlternateScreen || !TryPlay(final) ? sequence : [];
            default:
                return ControlStrings.IsBuildkiteStamp(sequence) ? [] : sequence;
        }
    }

    public void LineFeed(bool returns)
    {
        carriage.LineFeed(returns);
        _followsAbsoluteMove = false;
    }

    private void Obey(char control)
    {
        FollowsReturn = control == '\r' || (FollowsReturn && control == AttachedControls.ShiftIn);
        if (control is ShiftOut or AttachedControls.ShiftIn)
            _pen.IsShifted = control == ShiftOut;
        if (IsOnAlternateScreen)
            return;

        switch (control)
        {
            case '\r':
                carriage.MoveTo(0);
                break;
            case '\b':
                carriage.MoveBy(-1);
                break;
            case '\t':
                carriage.Tab(_pen.Style);
                break;
            case '\n' or '\v' or '\f':
                LineFeed(LineFeedReturns);
                break;
        }
    }

    private void Print(ReadOnlySpan<char> text, in TextStyle style)
    {
        if (IsOnAlternateScreen)
            return;
        if (!_pen.DrawsLines)
        {
            carriage.Print(text, style);
            return;
        }

        using var buffer = CharBuffer.Rent();
        carriage.Print(buffer.Resolved(text), style);
    }

    /// <summary>Prints text whose last grapheme has a backspace after it, and returns the index after whatever strikes that.</summary>
    private int PrintOverstruck(ReadOnlySpan<char> text, int start, int end)
    {
        int index = start + Cells.StartOfCluster(text[start..end], end - start - 1);
        Print(text[start..index], _pen.Style);

        var style = _pen.Style;
        var grapheme = Overstrike.Read(text, ref index, ref style, widths);
        Print(grapheme, style);
        return index;
    }

    private void Designate(char slot, bool drawsLines)
    {
        if (slot == '(')
            _pen.UsualSetDrawsLines = drawsLines;
        else if (slot == ')')
            _pen.ShiftedSetDrawsLines = drawsLines;
    }

    private bool TryPlay(char final)
    {
        switch (final)
        {
            case '7':
                Save();
                return true;
            case '8':
                Restore();
                return true;
            case 'D' or 'E':
                LineFeed(returns: final == 'E');
                return true;
            case 'M':
                grid.ReverseLineFeed();
                carriage.MoveBy(0);
                return true;
            case 'H':
                carriage.Tabs.Set(carriage.X, isStop: true);
                return true;
            default:
                return false;
        }
    }

    private bool TryPlay(Csi csi, bool followsAbsoluteMove)
    {
        // The selective erases differ from the usual ones only for protected cells, which no log has.
        bool isSelectiveErase = csi is { Marker: '?', Final: 'J' or 'K' };
        if (csi.HasIntermediates || (csi.Marker != default && !isSelectiveErase))
            return false;
        if (csi.Final == 'J')
            EraseInDisplay(csi.Choice, followsAbsoluteMove);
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
                carriage.MoveTo(csi.Count - 1);
                return true;
            case 'I' or 'Z':
                carriage.MoveByTabs(csi.Final == 'I' ? csi.Count : -csi.Count);
                return true;
            case 'A' or 'k' or 'B' or 'e':
                grid.MoveBy(csi.Final is 'A' or 'k' ? -csi.Count : csi.Count);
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
                MoveTo(csi.Count - 1, csi.Second - 1);
                _followsAbsoluteMove = true;
                return true;
            case 's':
                Save();
                return true;
            case 'u':
                Restore();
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
                carriage.EraseCells(csi.Count, _pen.Style);
                return true;
            case '@':
                carriage.InsertCells(csi.Count, _pen.Style);
                return true;
            case 'P':
                carriage.DeleteCells(csi.Count, _pen.Style);
                return true;
            case 'b':
                carriage.Repeat(csi.Count, _pen.Style);
                return true;
            case 'g':
                if (csi.Choice == 0)
                    carriage.Tabs.Set(carriage.X, isStop: false);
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
                bool isInRegion = csi.Final == 'L' ? grid.TryInsertRows(csi.Count) : grid.TryDeleteRows(csi.Count);
                if (isInRegion)
                    carriage.MoveTo(0);
                return true;
            case 'S':
                grid.ScrollUp(csi.Count);
                return true;
            case 'T':
                grid.ScrollDown(csi.Count);
                return true;
            case 'r':
                if (grid.TrySetRegion(csi.Count - 1, csi.Second == 0 ? null : csi.Second - 1))
                    MoveTo(0, 0);
                return true;
            default:
                return false;
        }
    }

    private void EraseInRow(int choice)
    {
        if (choice == 0)
            carriage.EraseToEnd(_pen.Style);
        else if (choice == 1)
            carriage.EraseToStart(_pen.Style);
        else if (choice == 2)
            carriage.EraseRow(_pen.Style);
    }

    // Choice 3 erases the scrollback, which is just what a reader of logs wants to keep.
    private void EraseInDisplay(int choice, bool followsAbsoluteMove)
    {
        bool isFromHome = followsAbsoluteMove && grid.IsAtTop && carriage.X == 0;
        if (grid.IsOneRow)
        {
            EraseInRow(choice);
        }
        else if (choice == 2 || (choice == 0 && isFromHome))
        {
            grid.Clear();
        }
        else if (choice == 0)
        {
            carriage.EraseToEnd(_pen.Style);
            grid.EraseBelow();
        }
        else if (choice == 1)
        {
            carriage.EraseToStart(_pen.Style);
            grid.EraseAbove();
        }
    }

    /// <summary>Sets the modes that are played, and returns a sequence for the others.</summary>
    private ReadOnlySpan<char> SetModes(ReadOnlySpan<char> sequence)
    {
        var csi = new Csi(sequence);
        if (csi.HasIntermediates)
            return sequence;

        using var others = CharBuffer.Rent();
        bool playedAny = false;
        foreach (var range in csi.Numbers.Split(';'))
        {
            if (TrySetMode(csi.Marker, Csi.Read(csi.Numbers[range]), isOn: csi.Final == 'h'))
            {
                playedAny = true;
                continue;
            }
            others.Write(';');
            others.Write(csi.Numbers[range]);
        }

        if (!playedAny)
            return sequence;
        return others.Length == 0 ? [] : string.Concat(sequence[..^(csi.Numbers.Length + 1)], others.Written[1..], [csi.Final]);
    }

    private bool TrySetMode(char marker, int mode, bool isOn)
    {
        const int Insert = 4, NewLine = 20, Origin = 6, AutoWrap = 7, SavedCursor = 1048;
        const int Alternate = 47, ClearedAlternate = 1047, AlternateWithSavedCursor = 1049;
        switch (marker, mode)
        {
            case ('\0', Insert):
                carriage.Inserts = isOn;
                return true;
            case ('\0', NewLine):
                _lineFeedsReturn = isOn;
                return true;
            case ('?', AutoWrap):
                carriage.Wraps = isOn;
                return true;
            case ('?', Origin) when !grid.IsOneRow:
                grid.CountsFromRegion = isOn;
                if (!IsOnAlternateScreen)
                    MoveTo(0, 0);
                return true;
            case ('?', Alternate or ClearedAlternate) when !grid.IsOneRow:
                IsOnAlternateScreen = isOn;
                return true;
            case ('?', SavedCursor or AlternateWithSavedCursor) when !grid.IsOneRow:
                bool switchesScreens = mode == AlternateWithSavedCursor;
                if (isOn && !IsOnAlternateScreen)
                    Save();
                else if (!isOn && IsOnAlternateScreen == switchesScreens)
                    Restore();
                if (switchesScreens)
                    IsOnAlternateScreen = isOn;
                return true;
            default:
                return false;
        }
    }

    private void MoveTo(int row, int column)
    {
        grid.MoveToScreenRow(row);
        carriage.MoveTo(column);
    }

    private void Save() => _saved = new(grid.Y, carriage.X, _pen);

    private void Restore()
    {
        if (_saved is not { } saved)
            return;
        if (saved.Y != grid.Y)
            grid.MoveTo(saved.Y);
        carriage.MoveTo(saved.X);
        _pen.Restore(saved.Pen);
    }

    private void SoftReset()
    {
        _pen.Restore(default);
        _saved = null;
        grid.ClearRegion();
        grid.CountsFromRegion = false;
        carriage.Inserts = false;
        carriage.Wraps = true;
    }

    private void FullReset()
    {
        SoftReset();
        IsOnAlternateScreen = false;
        _lineFeedsReturn = false;
        carriage.Tabs.Reset();
        grid.Clear();
        MoveTo(0, 0);
    }

    private readonly record struct SavedCursor(long Y, int X, Pen Pen);
}
