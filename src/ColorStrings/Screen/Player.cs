using System.Text;
using ColorStrings.Escapes;
using ColorStrings.Terminal;

namespace ColorStrings.Screen;

/// <summary>
/// Replays a log on a screen: the way in to this folder. Play one line, read all of <see cref="Lines"/>, and repeat.
/// Any call may throw <see cref="ScreenLimitException"/>.
/// </summary>
internal sealed class Player
{
    private const int MostHeld = 4 << 20;
    private const int GrowthBetweenChecks = MostHeld / 4;

    private static readonly SpanCache<string> Sequences = new(sequence => sequence);

    private readonly WorkBudget _budget;
    private readonly KeptEscapes _kept = new();
    private readonly RowList _rows;
    private readonly Grid _grid;
    private readonly Carriage _carriage;
    private readonly TerminalState _state;
    private readonly Interpreter _interpreter;
    private readonly OneRowFilter? _oneRow;
    private bool _isInForwardRow;
    private long _nextSizeCheck = GrowthBetweenChecks;

    /// <param name="size">The screen's size, or null if it is not known.</param>
    /// <param name="widths">How to measure.</param>
    /// <param name="budget">The whole input's, which may go to several screens in turn.</param>
    /// <param name="staysInLine">Whether each line is played alone and given out at once. The size is then ignored.</param>
    public Player(TerminalSize? size, WidthOptions widths, WorkBudget budget, bool staysInLine)
    {
        _budget = budget;
        size = staysInLine ? null : size;
        var scrollback = new Scrollback(_budget, widths);
        _rows = new(scrollback, _budget, keepsEndings: size is null);
        _grid = new(_rows, _budget, size, reach: staysInLine ? 1 : Grid.UsualReach);
        _carriage = new(_grid, _budget, widths) { Columns = size?.Columns };
        _state = new(_grid, _carriage);
        _interpreter = new(_grid, _carriage, _state, widths);
        _oneRow = staysInLine ? new() : null;
        Lines = new(scrollback, _kept, widths);
    }

    public LineAssembler Lines { get; }

    public bool IsOnAlternateScreen => _state.IsOnAlternateScreen;

    /// <summary>Plays a line of valid UTF-8 or, with no ending, a part of one that cuts no sequence.</summary>
    public void Play(ReadOnlySpan<byte> line, LineEnding ending)
    {
        _budget.StartLine();
        if (!TryHoldForward(line, ending))
            PlayOnGrid(line);
        if (ending != LineEnding.None)
            EndLine(ending);
        ReleaseRows();
    }

    public void Resize(TerminalSize size)
    {
        if (_carriage.Columns is null)
            return;
        _grid.Resize(size.Rows);
        _carriage.Columns = size.Columns;
    }

    /// <summary>Gives out the lines above the cursor, unless the input has shown that it redraws them.</summary>
    public void Pause()
    {
        if (!_grid.HasMovedBetweenRows)
            _rows.Show(_grid.Y);
    }

    /// <summary>Gives out all that is left. Nothing more may be played.</summary>
    public void Finish()
    {
        _oneRow?.LeaveRow(_kept);
        if (_grid.Current is { Ending: LineEnding.None } last)
            last.StyleAfter = _state.Pen.Style;
        _grid.ReleaseAll();
        Lines.IsFinished = true;
    }

    private bool TryHoldForward(ReadOnlySpan<byte> line, LineEnding ending)
    {
        ref var pen = ref _state.Pen;
        if (!MayHoldForward(line, ending) || !ForwardLine.TryRead(line, pen.Style, out var forward) || forward.TextLength > _carriage.Columns)
            return false;

        var row = _grid.Edit();
        row.HoldForward(line, pen.Style, hasText: forward.TextLength > 0);
        if (row.Size > Limits.LineLength && Encoding.UTF8.GetCharCount(row.ForwardBytes) > Limits.LineLength)
        {
            row.Erase();
            throw ScreenLimitException.LongLine();
        }

        _budget.Earn(line.Length);
        _isInForwardRow = ending == LineEnding.None;
        _interpreter.HasSeenTerminalSequence |= !forward.HasOnlySgr;
        pen.Style = forward.StyleAfter;
        return true;
    }

    // A forward row is not measured, so nothing may depend on how far it reaches.
    private bool MayHoldForward(ReadOnlySpan<byte> line, LineEnding ending)
    {
        bool keepsColumn = ending == LineEnding.Lf && !_state.LineFeedReturns;
        bool mayWrap = _carriage.Columns is not null && (ending == LineEnding.None || line.Contains((byte)'\t'));
        if (keepsColumn || mayWrap)
            return false;
        if (_isInForwardRow)
            return true;

        bool printsAsWritten = _state is { IsOnAlternateScreen: false, Pen: { UsualSetDrawsLines: false, IsShifted: false } };
        return printsAsWritten && !_interpreter.FollowsReturn && _carriage is { X: 0, Tabs.AreUsual: true } && _grid.IsOnNewRow;
    }

    private void PlayOnGrid(ReadOnlySpan<byte> line)
    {
        if (_isInForwardRow)
            _carriage.CatchUp();
        _isInForwardRow = false;

        using var raw = CharBuffer.Decode(line);
        _budget.Earn(raw.Length);
        var sink = new Sink(this);
        AnsiScanner.Scan<char, Sink>(JenkinsNotes.Remove(raw.Written), ref sink);
    }

    private void EndLine(LineEnding ending)
    {
        // Codes can stand between the halves of a CRLF, as in a diff of a Windows file.
        if (ending == LineEnding.Lf && _interpreter.FollowsReturn)
            ending = LineEnding.CrLf;
        _interpreter.FollowsReturn = false;
        _budget.Earn(ending == LineEnding.CrLf ? 2 : 1);
        if (ending == LineEnding.CrLf && _carriage.Columns is not null)
            _state.AssumesReturn = false;
        if (_state.IsOnAlternateScreen)
            return;

        _oneRow?.LeaveRow(_kept);
        var row = _grid.Use();
        row.Ending = ending;
        row.StyleAfter = _state.Pen.Style;
        _rows.LatestEnding = ending;
        _carriage.LineFeed(returns: ending != LineEnding.Lf || _state.LineFeedReturns);
    }

    private void ReleaseRows()
    {
        _grid.ReleaseUnreachable();
        if (_budget.Total < _nextSizeCheck)
            return;
        _nextSizeCheck = _budget.Total + GrowthBetweenChecks;
        _grid.HoldAtMost(MostHeld - Math.Min(_kept.Size, MostHeld));
    }

    private void PlaySequence(AnsiTokenKind kind, ReadOnlySpan<char> sequence)
    {
        ref var style = ref _state.Pen.Style;
        if (kind == AnsiTokenKind.Sgr)
        {
            _ = SgrReader.Read(sequence[2..^1], out var change);
            style = style.Apply(change);
            return;
        }

        _interpreter.HasSeenTerminalSequence = true;
        if (kind == AnsiTokenKind.Link)
            style = style.Apply(Osc8.Read(sequence));
        else if (kind == AnsiTokenKind.Other)
            PlayOther(sequence);
    }

    private void PlayOther(ReadOnlySpan<char> sequence)
    {
        _interpreter.FollowsReturn &= sequence.Length == 1;
        if (_oneRow is not null && !_oneRow.Allows(Placed(sequence), _kept))
        {
            _kept.Add(Placed(sequence));
            _state.Pen.Style = _state.Pen.Style.After(sequence);
            return;
        }

        var unplayed = _interpreter.Play(sequence);
        if (!unplayed.IsEmpty && (!_state.IsOnAlternateScreen || _kept.ChangesKeptMode(unplayed)))
            _kept.Add(Placed(unplayed));
    }

    private KeptEscape Placed(ReadOnlySpan<char> sequence)
    {
        int joined = _grid.Current is { IsForward: false } row ? row.Cells.JoinedBefore(_carriage.X) : 0;
        var spot = new Spot(Math.Min(_grid.Y, _rows.End), _carriage.X, joined);
        return new(spot, Sequences.Get(sequence), _state.Pen.Style, _carriage.Moves);
    }

    private readonly struct Sink(Player player) : ITokenSink<char>
    {
        public void OnText(ReadOnlySpan<char> input, int start, int end)
        {
            var text = JenkinsNotes.Skip(input[start..end], player._state.Pen.Style);
            if (!text.IsEmpty)
                player._interpreter.PlayText(text);
        }

        public void OnSequence(AnsiTokenKind kind, ReadOnlySpan<char> sequence, int offset) => player.PlaySequence(kind, sequence);
    }
}
