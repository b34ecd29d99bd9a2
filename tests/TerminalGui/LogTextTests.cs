using System.IO.Pipes;
using System.Runtime.CompilerServices;
using System.Text;
using ColorStrings.Streaming;
using ColorStrings.TerminalGui;

namespace ColorStrings.Tests.TerminalGui;

/// <summary>Which lines a log view holds.</summary>
public sealed class LogTextTests : IDisposable
{
    private readonly ColorLogView _log = new();

    public void Dispose() => _log.Dispose();

    [Theory]
    [InlineData("\e[31ma\r\n🚀\e[0mc\n\nd", "{31|a}|{31|🚀}c||d")]
    [InlineData("\e[32m10%\n20%\r30%\e[3", "{32|10%}|{32|30%}")]
    [InlineData("\e[2Ja\e]0;title\a\a\tb\n", "a       b")]
    [InlineData("\e[1ma\n\e[0m\e[?25h", "{1|a}")]
    [InlineData("\e(0q\nq\n\e(Bq\e(0q", "─|─|q─")]
    [InlineData("\e[31ma\nb\e[99999999Cc\nd\n", "{31|a}|{31|bc}|{31|d}")]
    public void Output_gives_the_same_lines_however_it_is_cut(string output, string expected) =>
        Assert.All(Enumerable.Range(1, output.Length), size =>
        {
            using var log = new ColorLogView();
            foreach (char[] chunk in output.Chunk(size))
                log.Write(new string(chunk));
            Assert.Equal(expected, Lines(log));
        });

    [Fact]
    public void Sources_share_neither_style_nor_unfinished_lines()
    {
        var errors = _log.CreateWriter();
        _log.Write("\e[32mout");
        errors.Write("\e[31merr");
        _log.WriteLine(Parse("note\e[1m"));
        _log.WriteLine(Parse("two\nlines"));
        Assert.Equal("note|two|lines|{32|out}|{31|err}", Lines(_log));

        errors.Dispose();
        _log.WriteLine("put");
        Assert.Equal("note|two|lines|{31|err}|{32|output}", Lines(_log));
        Assert.Throws<ObjectDisposedException>(() => errors.Write('x'));
    }

    [Fact]
    public void Lines_of_several_sources_stay_in_the_order_in_which_they_were_written()
    {
        using var first = _log.CreateWriter();
        var second = _log.CreateWriter();
        second.Write("7");
        first.WriteLine("1");
        _log.WriteLine("2");
        first.WriteLine("3");
        _log.WriteLine(Parse("4"));
        _log.WriteLine("5");
        first.WriteLine("6");
        Assert.Equal("1|2|3|4|5|6|7", Lines(_log));

        second.Dispose();
        second.Dispose();
        first.Write("8");
        _log.Write("9");
        Assert.Equal("1|2|3|4|5|6|7|8|9", Lines(_log));
    }

    [Fact]
    public void Unfinished_lines_are_in_the_order_in_which_they_were_begun()
    {
        using var other = _log.CreateWriter();
        _log.WriteLine("a");
        other.Write("b");
        _log.Write("c");
        other.Write("b");
        Assert.Equal("a|bb|c", Lines(_log));
    }

    [Fact]
    public void Redrawn_rows_are_replaced_in_place_below_the_lines_of_others()
    {
        using var build = _log.CreateWriter();
        build.Write("a 1%\nb 1%\n");
        Assert.Equal("a 1%|b 1%", Lines(_log));
        _log.Write("");
        _log.CreateWriter().Dispose();
        build.Write("\e[2Aa 2%\nb 2%\n");
        _log.WriteLine(Parse("note"));
        build.Write("\e[2A\e[Jdone\n");
        Assert.Equal("note|done", Lines(_log));
    }

    [Fact]
    public void A_build_shows_a_handful_of_lines_while_it_runs_and_its_last_frame_at_the_end()
    {
        string output = File.ReadAllText(BuildLogPath());
        foreach (char[] chunk in output.Chunk(50))
        {
            _log.Write(new string(chunk));
            Assert.InRange(_log.LineCount, 0, 8);
        }

        var flattened = ColorString.ParseLenient(output).Flatten().Sanitize().SplitLines().SkipLast(1);
        Assert.Equal(string.Join('|', flattened.Select(line => Shows(line.Value))), Lines(_log));
    }

    [Fact]
    public void Clearing_removes_rows_that_may_be_redrawn_until_they_are()
    {
        _log.Write("a\nb 1%\n\e[Ab 2%\n");
        _log.Clear();
        Assert.Equal(0, _log.LineCount);
        _log.Write("\e[Ab 3%\n");
        Assert.Equal("b 3%", Lines(_log));
    }

    [Fact]
    public void The_limit_counts_ended_lines_and_raising_it_brings_none_back()
    {
        _log.MaxLines = 2;
        _log.Write("a\nb\nc\nd");
        Assert.Equal("b|c|d", Lines(_log));
        _log.MaxLines = 10;
        Assert.Equal("b|c|d", Lines(_log));
    }

    [Fact]
    public void A_progress_bar_shows_its_last_frame_however_long_it_runs()
    {
        _log.Write("\e[33m");
        for (int step = 10_000; step <= 20_000; step++)
            _log.Write($"step {step}\r");
        Assert.Equal("{33|step 20000}", Lines(_log));
    }

    [Fact]
    public void A_line_too_long_to_preview_can_still_be_redrawn()
    {
        _log.Write(new string('a', 20_000));
        _log.Write("b");
        _log.Write("c\r\e[Kd");
        _log.Write("e");
        Assert.Equal("de", Lines(_log));
    }

    [Fact]
    public void A_long_line_is_whole_once_it_ends()
    {
        string line = string.Join(' ', Enumerable.Range(0, 20_000));
        _log.Write(line);
        Assert.StartsWith("0 1 2 ", Lines(_log));
        _log.Write("\n");
        Assert.Equal(line, Lines(_log));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(127)]
    [InlineData(128)]
    [InlineData(300)]
    public void Only_the_last_lines_are_kept(int maxLines)
    {
        _log.MaxLines = 700;
        foreach (int number in Enumerable.Range(0, 1000))
            _log.WriteLine($"{number}");
        Assert.Equal(700, _log.LineCount);

        _log.MaxLines = maxLines;
        Assert.Equal(string.Join('|', Enumerable.Range(1000 - maxLines, maxLines)), Lines(_log));
        Assert.Throws<ArgumentOutOfRangeException>(() => _log.GetLine(maxLines));
        Assert.Throws<ArgumentOutOfRangeException>(() => _log.GetLine(-1));
    }

    [Fact]
    public void Clearing_keeps_the_style_and_the_unfinished_line()
    {
        _log.Write("\e[31ma\nb");
        _log.Clear();
        _log.WriteLine("c");
        Assert.Equal("{31|bc}", Lines(_log));
    }

    [Fact]
    public void Lines_from_many_threads_stay_whole_and_in_order()
    {
        Parallel.For(0, 4, thread =>
        {
            for (int number = 0; number < 5000; number++)
                _log.WriteLine($"{thread}:{number}");
        });

        var byThread = Lines(_log).Split('|').ToLookup(line => line[0] - '0', line => line[2..]);
        string[] expected = [.. Enumerable.Range(0, 5000).Select(number => $"{number}")];
        Assert.All(Enumerable.Range(0, 4), thread => Assert.Equal(expected, byThread[thread]));
    }

    [Fact]
    public async Task A_stream_shows_as_it_arrives()
    {
        using var source = new AnonymousPipeServerStream(PipeDirection.Out);
        using var pipe = new AnonymousPipeClientStream(PipeDirection.In, source.ClientSafePipeHandle);
        var reading = _log.ReadAsync(pipe, cancellationToken: TestContext.Current.CancellationToken);

        byte[] bytes = Encoding.UTF8.GetBytes("\e[31ma\nb山");
        source.Write(bytes.AsSpan(..^1));
        Assert.True(SpinWait.SpinUntil(() => Lines(_log) == "{31|a}|{31|b}", TimeSpan.FromMinutes(1)));

        source.Write(bytes.AsSpan(^1..));
        source.SafePipeHandle.Dispose();
        await reading;
        Assert.Equal("{31|a}|{31|b山}", Lines(_log));
    }

    private static string BuildLogPath([CallerFilePath] string here = "") => Path.GetFullPath("../../../docs/examples/build.log", here);

    private static string Lines(ColorLogView log) => string.Join('|', Enumerable.Range(0, log.LineCount).Select(log.GetLine).Select(Shows));
}
