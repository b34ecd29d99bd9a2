using System.Drawing;
using Terminal.Gui.ViewBase;

namespace ColorStrings.TerminalGui.Log;

/// <summary>
/// Keeps the reader's place, and a view's viewport in step with it. The viewport's Y, and so the scroll bar, counts lines and not rows.
/// </summary>
internal sealed class LogScroller(View view, LayoutRequests layout)
{
    private volatile bool _follows = true;

    // It may lie inside the top row, so that one resize after another does not carry it off.
    private LogPlace _place;

    // The viewport's Y for that place.
    private int _y;
    private bool _isLayingOut;

    /// <summary>What the last layout worked with, and so what the reader sees.</summary>
    public LogRows Rows { get; private set; } = new(LogSnapshot.Empty, Size.Empty, wraps: false);

    /// <summary>Any thread may set this. It takes effect at the next layout.</summary>
    public bool Follows
    {
        get => _follows;
        set => _follows = value;
    }

    public LogPlace Top => Rows.RowOf(_place);

    /// <summary>The row after the last that is in sight.</summary>
    public LogPlace Bottom => Rows.Move(_place, Rows.Size.Height);

    // If the last screen starts inside a line, it needs a Y of its own, after the one for that line's start.
    private int LastY
    {
        get
        {
            var lastTop = Rows.LastTop;
            return (int)(lastTop.Line - Rows.Lines.First) + (lastTop.Position > 0 ? 1 : 0);
        }
    }

    public bool IsInSight(LogPlace place) => !place.IsBefore(Top) && place.IsBefore(Bottom);

    public bool IsInSight(long line) => line >= Top.Line && new LogPlace(line).IsBefore(Bottom);

    public void BeginLayout(LogSnapshot lines, bool wraps)
    {
        _isLayingOut = true;
        Measure(lines, wraps);
    }

    public void EndLayout()
    {
        // A scroll bar may have come or gone.
        if (view.Viewport.Size != Rows.Size)
            Measure(Rows.Lines, Rows.Wraps);
        MoveTo(Follows ? Rows.LastTop : _place);
        _isLayingOut = false;
    }

    /// <summary>Takes up a move that the scroll bar or the program has made.</summary>
    public void OnViewportChanged()
    {
        // A scroll bar also moves the viewport when it is resized or laid out.
        var viewport = view.Viewport;
        if (_isLayingOut || viewport.Size != Rows.Size || viewport.Y == _y)
            return;

        _y = viewport.Y;
        Follows = _y >= LastY;
        _place = Follows ? Rows.LastTop : new(Rows.Lines.First + _y);
        layout.Invalidate();
    }

    public void ScrollBy(int rows) => ScrollTo(Rows.Move(_place, rows));

    /// <summary>Puts a row at the top. If the view moves, it then follows only if it has reached the end.</summary>
    public void ScrollTo(LogPlace row)
    {
        var before = Top;
        MoveTo(row);
        if (Top != before)
            Follows = Top == Rows.LastTop;
        layout.Invalidate();
    }

    /// <summary>Stops following, and scrolls as little as will show a line, or its start if it is taller than the view.</summary>
    public void ShowLine(long line)
    {
        Follows = false;
        var lastRow = Rows.LastRowOf(line);
        if (!lastRow.IsBefore(Bottom))
            MoveTo(Rows.Move(lastRow, 1 - Rows.Size.Height));
        if (new LogPlace(line).IsBefore(Top))
            MoveTo(new(line));
        layout.Invalidate();
    }

    /// <summary>Brings some runes to the middle of the view, unless they are in sight already.</summary>
    public void ShowText(LogPlace start, int length)
    {
        if (!IsInSight(start))
            MoveTo(Rows.Move(start, -(Rows.Size.Height / 2)));
        if (Rows.Wraps)
            return;

        var line = Rows.Lines.GetLine(start.Line);
        int left = GuiCells.Width(line.Substring(0, start.Position));
        int right = GuiCells.Width(line.Substring(0, start.Position + length));
        var viewport = view.Viewport;
        if (left >= viewport.Left && right <= viewport.Right)
            return;

        int margin = Math.Max(viewport.Width - (right - left), 0) / 2;
        view.Viewport = viewport with { X = right <= viewport.Width ? 0 : left - margin };
    }

    private void Measure(LogSnapshot lines, bool wraps)
    {
        var size = view.Viewport.Size;
        Rows = new(lines, size, wraps);
        int height = LastY > 0 ? LastY + size.Height : lines.Count;
        view.SetContentSize(new Size(wraps ? size.Width : lines.Width, height));
    }

    private void MoveTo(LogPlace place)
    {
        var lastTop = Rows.LastTop;
        var row = Rows.RowOf(place);
        if (lastTop.IsBefore(row))
            _place = lastTop;
        else
            _place = Rows.Lines.Contains(place.Line) ? place : row;

        _y = Top == lastTop ? LastY : (int)(_place.Line - Rows.Lines.First);
        view.Viewport = view.Viewport with { Y = _y };
    }
}
