using ColorStrings.TerminalGui;
using Terminal.Gui.Views;

namespace ColorStrings.Tests.TerminalGui;

/// <summary>Writers to a log view do not wait for the application's thread.</summary>
public sealed class LogThreadTests : IDisposable
{
    // Only a writer that is blocked uses this up.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly ColorLogView _log = new();
    private readonly HeadlessApp _app;

    public LogThreadTests() => _app = new HeadlessApp(12, 4, _log);

    public void Dispose()
    {
        _app.Dispose();
        _log.Dispose();
    }

    [Fact]
    public void Lines_are_written_and_shown_while_a_callback_has_a_dialog_open()
    {
        using var dialog = new Runnable { X = 8, Width = 4, Height = 4 };
        bool hasWritten = false;
        string screen = "";
        _app.App.AddTimeout(TimeSpan.Zero, () =>
        {
            var session = _app.App.Begin(dialog)!;
            hasWritten = TryWriteFromAnotherThread();
            screen = _app.Screen();
            _app.App.End(session);
            return false;
        });

        _app.Screen();
        Assert.True(hasWritten);
        Assert.Equal("a|b|c|", screen);
    }

    [Fact]
    public void Lines_are_written_while_the_view_is_being_drawn()
    {
        bool? hasWritten = null;
        _log.GettingAttributeForRole += (_, _) => hasWritten ??= TryWriteFromAnotherThread();
        _log.WriteLine("first");
        _app.Screen();
        Assert.True(hasWritten);
        Assert.Equal("first|a|b|c", _app.Screen());
    }

    [Fact]
    public void A_view_that_was_removed_leaves_no_timer_and_gets_lines_again_once_it_is_back()
    {
        var container = _log.SuperView!;
        int timers = _app.App.TimedEvents!.Timeouts.Count;
        container.Remove(_log);
        _app.Screen();
        Assert.Equal(timers - 1, _app.App.TimedEvents.Timeouts.Count);

        container.Add(_log);
        _app.Screen();
        Assert.True(TryWriteFromAnotherThread());
        Assert.Equal("a|b|c|", _app.Screen());
    }

    private bool TryWriteFromAnotherThread()
    {
        var thread = new Thread(() =>
        {
            _log.Write("a\n");
            _log.WriteLine(Parse("b"));
            using var writer = _log.CreateWriter();
            writer.WriteLine("c");
        });
        thread.Start();
        return thread.Join(Patience);
    }
}
