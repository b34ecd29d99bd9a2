using System.Globalization;

namespace ColorStrings.Tests;

/// <summary>A pane of a tmux server of its own. A test that starts one is skipped where tmux is absent.</summary>
internal sealed class TmuxPane : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly DirectoryInfo _folder;

    public TmuxPane(int columns, int rows, string command = "sleep 300")
    {
        Shell.Require("tmux");
        _folder = Directory.CreateTempSubdirectory();
        Run("new-session", "-d", "-x", $"{columns}", "-y", $"{rows}", command);
    }

    /// <summary>The scrollback and the screen, with wrapped rows joined and no spaces or empty lines at the ends.</summary>
    public string[] Lines => [.. Run("capture-pane", "-p", "-J", "-S", "-").TrimEnd().Split('\n').Select(line => line.TrimEnd())];

    public string Ask(string variable) => Run("display-message", "-p", $"#{{{variable}}}").Trim();

    public int AskNumber(string variable) => int.Parse(Ask(variable), CultureInfo.InvariantCulture);

    public void Resize(int columns, int rows) => Run("resize-window", "-x", $"{columns}", "-y", $"{rows}");

    public void WaitFor(string text) => WaitUntil(() => Lines.Any(line => line.Contains(text, StringComparison.Ordinal)));

    public void WaitUntil(Func<bool> isReady)
    {
        bool becameReady = SpinWait.SpinUntil(isReady, Patience);
        Assert.True(becameReady, $"The wait did not end, and the pane shows:\n{string.Join('\n', Lines)}");
    }

    public string Run(params string[] arguments) =>
        Shell.Run("tmux", ["-u", "-f", "/dev/null", "-S", Path.Combine(_folder.FullName, "socket"), .. arguments]);

    public void Dispose()
    {
        Run("kill-server");
        _folder.Delete(recursive: true);
    }
}
