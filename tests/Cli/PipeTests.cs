namespace ColorStrings.Tests.Cli;

/// <summary>The real process, at real pipes.</summary>
public class PipeTests
{
    private static readonly string Program = Path.Combine(AppContext.BaseDirectory, "ColorStrings.Cli.dll");

    [Fact]
    public void A_closed_pipe_ends_it_quietly() =>
        Assert.Equal(
            "y\nstatus 0\n", Script("exec 3>&1; yes 2>/dev/null | { tool normalize 2>&3; sleep 1; echo status $code >&3; } | head -n 1"));

    [Fact]
    public void A_full_disk_is_one_line_and_status_2()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "This system has no /dev/full.");
        Assert.Matches(@"\Acolorstrings: cannot write the output: .+\nstatus 2\n\z",
            Script("echo a | { tool normalize 2>&1 >/dev/full; echo status $code; }"));
    }

    [Fact]
    public void Closed_input_is_an_error() =>
        Assert.Equal("colorstrings: standard input: it is closed\n", Script("tool strip <&- 2>&1 | head -c 100"));

    [Fact]
    public void It_shares_an_output_file_with_a_script() =>
        Assert.Equal("a\nb\nc\n", Script("file=$(mktemp); { echo a; echo b | tool strip; echo c; } > $file; cat $file; rm $file"));

    [Theory]
    [InlineData("--strict")]
    [InlineData("--flatten")]
    public async Task A_live_line_is_shown_before_the_next_arrives(string option)
    {
        using var tool = Shell.Start("dotnet", Program, "split", "-d", ",", "-f", "2", option);
        await tool.StandardInput.WriteAsync("a,b\n");
        var cancellation = TestContext.Current.CancellationToken;
        Assert.Equal("b", await tool.StandardOutput.ReadLineAsync(cancellation).AsTask().WaitAsync(TimeSpan.FromMinutes(1), cancellation));
        tool.StandardInput.Close();
    }

    [Fact]
    public async Task A_signal_does_not_lose_the_rows_that_flattening_holds()
    {
        using var tool = Shell.Start("dotnet", Program, "strip", "--screen", "9x2");
        await tool.StandardInput.WriteAsync("gone\nabove\nheld\n");
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var cancellation = patience.Token;
        Assert.Equal("gone", await tool.StandardOutput.ReadLineAsync(cancellation));

        Shell.Run("sh", "-c", $"kill {tool.Id}");
        Assert.Equal("above\nheld\n", await tool.StandardOutput.ReadToEndAsync(cancellation));
        await tool.WaitForExitAsync(cancellation);
        Assert.Equal(143, tool.ExitCode);
    }

    [Fact]
    public async Task Ctrl_C_under_flattening_stops_the_calling_script()
    {
        // The script leads a process group, as at a terminal, and gets the signal even if the tests were started with it ignored.
        Shell.Require("bash");
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This needs GNU's env and setsid.");
        const string Script = "echo $$; dotnet \"$0\" strip --screen 9x2; echo went on";
        using var shell = Shell.Start("setsid", "--wait", "env", "--default-signal=INT", "bash", "-c", Script, Program);
        await shell.StandardInput.WriteAsync("gone\nabove\nheld\n");
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        string? group = await shell.StandardOutput.ReadLineAsync(patience.Token);
        Assert.Equal("gone", await shell.StandardOutput.ReadLineAsync(patience.Token));

        Shell.Run("bash", "-c", $"kill -INT -- -{group}");
        Assert.Equal("above\nheld\n", await shell.StandardOutput.ReadToEndAsync(patience.Token));
    }

    private static string Script(string script)
    {
        Shell.Require("dotnet");
        return Shell.Run("sh", "-c", $"dll=$0; tool() {{ dotnet \"$dll\" \"$@\"; code=$?; }}; {script}", Program);
    }
}
