using System.Collections.Concurrent;
using System.Text;
using ColorStrings.Cli.Files;

namespace ColorStrings.Tests.Cli;

/// <summary>A large input gives the same output, errors and status on any number of threads.</summary>
public class ThreadTests
{
    private const int Lines = 30_000;

    // Styles, links and line drawing stay open across many lines, and so across blocks.
    private static readonly string[] Pieces =
    [
        "key:value", " disk error ", "a few more words", "\e[1m", "\e[33m", "\e[44m", "\e[39m", "\e[K", "\t", "é", "plain text, and more",
        "\e]8;;http://a/\a", "\e]8;;\a", "\e(0", "\e(B", "\e[0m",
    ];

    private static readonly string Log = MakeLog();

    [Theory]
    [InlineData("split -d : -f 2")]
    [InlineData("split -d :")]
    [InlineData("wrap -w 20")]
    [InlineData("replace -F error $")]
    [InlineData("redact e.r")]
    [InlineData("width")]
    [InlineData("align -w 500 --to right")]
    [InlineData("grep -nH error|value")]
    [InlineData("grep -c -i ERROR")]
    [InlineData("grep -o d.sk")]
    [InlineData("grep -v d.sk")]
    [InlineData("grep -n -C 1 -m 900 error")]
    [InlineData("convert --to html --page")]
    [InlineData("convert --to bash")]
    [InlineData("sort -k 2")]
    public void The_result_is_the_same(string commandLine) =>
        MustSucceedAlike(Run(commandLine, Log, threads: 1), Run(commandLine, Log, threads: 3));

    [Theory]
    [InlineData("grep absent", 1)]
    [InlineData("grep -ov d.sk", 0)]
    public void A_run_that_prints_nothing_has_the_same_status(string commandLine, int status)
    {
        Assert.Equal(new(status, "", ""), Run(commandLine, Log, threads: 1));
        Assert.Equal(new(status, "", ""), Run(commandLine, Log, threads: 3));
    }

    [Fact]
    public void A_fault_names_its_line_and_ends_the_output_there()
    {
        string log = $"{Log}\n山\n{Log}";
        var run = Run("wrap -w 1 --tab-size 1", log, threads: 3);
        Assert.Equal(2, run.Status);
        Assert.Contains($"line {Lines + 2}:", run.Error, StringComparison.Ordinal);
        Assert.True(Run("wrap -w 1 --tab-size 1", log, threads: 1) == run);
    }

    [Theory]
    [InlineData("wrap -w 1", "o\nk\n")]
    [InlineData("wrap -w 3 --pad ␠␠", "ok\n")]
    public void No_part_of_a_refused_line_is_written(string commandLine, string written)
    {
        var run = ToolRun.Of(commandLine, "ok\nab cd 山\n");
        Assert.Equal((2, written), (run.Status, run.Output));
    }

    [Fact]
    public void A_warning_in_a_late_block_names_its_line()
    {
        byte[] log = [.. Encoding.UTF8.GetBytes(Log), (byte)'\n', 0xFF, (byte)'\n', .. Encoding.UTF8.GetBytes(Log)];
        Assert.Contains($"line {Lines + 2}:", ToolRun.Of(["normalize", "--threads", "3"], log).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Threads_of_its_own_take_part()
    {
        var input = new WatchedInput(Log);
        var output = new SlowOutput(until: () => input.Readers.Count > 1);
        ToolRun.Of(["normalize", "--threads", "3"], [], host => host with { Input = input, Output = output });
        var helpers = input.Readers.Where(reader => reader.Key != Environment.CurrentManagedThreadId);
        Assert.Equal([false], helpers.Select(reader => reader.Value).Distinct());
    }

    [Fact]
    public void A_failed_read_is_reported_after_all_the_lines_before_it()
    {
        var run = ToolRun.Of(["normalize", "--threads", "3"], [], host => host with { Input = new WatchedInput(Log) { Fails = true } });
        Assert.Equal(Lines, run.Output.Count('\n'));
        Assert.True(Run("normalize", Log, threads: 1).Output == run.Output);
        Assert.Equal((2, "colorstrings: standard input: the disk has gone\n"), (run.Status, run.Error));
    }

    [Fact]
    public void A_closed_pipe_stops_every_thread()
    {
        var input = new WatchedInput(string.Concat(Enumerable.Repeat(Log, 10)));
        var run = ToolRun.Of(["normalize", "--threads", "3"], [], host => host with { Input = input, Output = new ClosingPipe() });
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.False(input.HasEnded);
    }

    // A pattern with an operator is not taken for plain words, so every line is parsed and matched.
    [Theory]
    [InlineData("grep -n error|value", "grep -n (error|value)")]
    [InlineData("grep -wi ERROR", "grep -wi (ERROR)")]
    [InlineData("highlight error|é 4", "highlight (error|é) 4")]
    [InlineData("replace -F error \e[4m$1", "replace error \e[4m$$1")]
    [InlineData("wrap -w 30", "wrap -w 30 --indent=")]
    public void A_shortcut_gives_what_the_long_way_does(string shortcut, string longWay) =>
        MustSucceedAlike(Run(shortcut, Log, threads: 1), Run(longWay, Log, threads: 1));

    [Fact]
    public void Ignoring_case_still_finds_the_Kelvin_sign() => Assert.Equal("\u212A\n", ToolRun.Of("grep -i k", "\u212A\n").Output);

    private static ToolRun Run(string commandLine, string input, int threads) => ToolRun.Of($"{commandLine} --threads {threads}", input);

    // Two runs that fail in the same way are equal too.
    private static void MustSucceedAlike(ToolRun first, ToolRun second)
    {
        Assert.Equal((0, ""), (first.Status, first.Error));
        Assert.NotEmpty(first.Output);
        Assert.True(first == second, "The two runs differ.");
    }

    private static string MakeLog()
    {
        var random = new Random(1);
        var log = new StringBuilder();
        for (int line = 0; line < Lines; line++)
            log.AppendJoin("", random.GetItems(Pieces, random.Next(12))).Append(line % 7 == 0 ? "\r\n" : "\n");
        return log.Append("the last line: it has no ending, and an error").ToString();
    }

    private sealed class WatchedInput(string text) : Input(handle: null)
    {
        private ReadOnlyMemory<byte> _unread = Encoding.UTF8.GetBytes(text);

        /// <summary>For each thread that has read, whether it is the pool's.</summary>
        public ConcurrentDictionary<int, bool> Readers { get; } = [];

        public bool Fails { get; init; }

        public bool HasEnded => _unread.IsEmpty;

        public override int Read(Span<byte> buffer)
        {
            Readers[Environment.CurrentManagedThreadId] = Thread.CurrentThread.IsThreadPoolThread;
            if (HasEnded && Fails)
                throw new IOException("the disk has gone");

            int count = Math.Min(buffer.Length, _unread.Length);
            _unread.Span[..count].CopyTo(buffer);
            _unread = _unread[count..];
            return count;
        }
    }

    /// <summary>Holds up one write, so that a thread cannot do all the work before another starts.</summary>
    private sealed class SlowOutput(Func<bool> until) : WriteOnlyStream
    {
        private long _written;

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            _written += buffer.Length;
            if (_written > 2 * Input.ChunkLength && _written - buffer.Length <= 2 * Input.ChunkLength)
                SpinWait.SpinUntil(until, TimeSpan.FromSeconds(30));
        }
    }

    private sealed class ClosingPipe : WriteOnlyStream
    {
        private long _written;

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            _written += buffer.Length;
            if (_written > 3 * Input.ChunkLength)
                throw new OutputException("closed", isClosedPipe: true);
        }
    }
}
