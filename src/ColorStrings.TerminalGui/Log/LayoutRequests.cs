using Terminal.Gui.App;
using Terminal.Gui.ViewBase;

namespace ColorStrings.TerminalGui.Log;

/// <summary>
/// Lets any thread ask for a view's layout without waiting. <c>Invoke</c> and <c>AddTimeout</c> would not do: they take a lock that the
/// application holds throughout a callback, dialogs and all. So a request only sets a flag, which a timer looks at.
/// </summary>
internal sealed class LayoutRequests(View view)
{
    // This is due at each turn of the main loop, and makes no more turns. A timer of zero would be run again and again within one.
    private static readonly TimeSpan EachTurn = TimeSpan.FromMicroseconds(20);

    private volatile IApplication? _app;
    private volatile bool _isRequested;

    /// <summary>Asks for one layout, however often it is called before that happens.</summary>
    public void Request()
    {
        if (_isRequested)
            return;

        _isRequested = true;
        if (_app?.MainThreadId == Environment.CurrentManagedThreadId)
            Invalidate();
    }

    /// <summary>Asks for a layout and a frame, from the application's thread.</summary>
    public void Invalidate()
    {
        view.SetNeedsLayout();
        view.SetNeedsDraw();
    }

    /// <summary>Takes the requests so far as met, and starts the timer if this is the first layout in an application.</summary>
    public void BeginLayout()
    {
        // The flag must be down before the lines are read, or a line that came in between would not be shown.
        _isRequested = false;
        if (view.App is not { Initialized: true } app || app == _app)
            return;

        _app = app;
        app.AddTimeout(EachTurn, () => Poll(app));
    }

    public void Stop() => _app = null;

    /// <summary>Returns whether the timer is to go on.</summary>
    private bool Poll(IApplication app)
    {
        // The timer must not keep alive a view that was removed. If that comes back, it is laid out again.
        if (app == _app && view.App != app)
            Stop();
        if (app != _app)
            return false;

        if (_isRequested)
            Invalidate();
        return true;
    }
}
