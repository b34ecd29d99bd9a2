using System.Text;
using ColorStrings.Cli.Files;

namespace ColorStrings.Tests.Cli;

public sealed class FileTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    [Theory]
    [InlineData("normalize", "\e[31ma\e[0m\nb\n")]
    [InlineData("strip", "a\nb\n")]
    public void Files_stand_apart_and_a_bad_one_does_not_stop_the_rest(string command, string output)
    {
        var run = ToolRun.Of([command, Write("one", "\e[31ma"), "missing.log", _folder.FullName, Write("two", "\uFEFFb\n")], []);
        Assert.Equal(new(2, output, $"colorstrings: missing.log: no such file\ncolorstrings: {_folder.FullName}: is a directory\n"), run);
    }

    [Fact]
    public void Invalid_bytes_warn_once_or_stop_or_are_decoded_by_name()
    {
        byte[] latin = Encoding.Latin1.GetBytes("a\né\né\n");
        var lenient = ToolRun.Of(["strip"], latin);
        var strict = ToolRun.Of(["strip", "--strict"], latin);
        Assert.Equal((Status: 0, Output: "a\n\uFFFD\n\uFFFD\n"), (lenient.Status, lenient.Output));
        Assert.Equal((Status: 2, Output: "a\n"), (strict.Status, strict.Output));
        Assert.All(
            [lenient.Error, strict.Error], error => Assert.Matches(@"\Acolorstrings: standard input: .*line 2.*--encoding\n\z", error));
        Assert.Equal(new(0, "a\né\né\n", ""), ToolRun.Of(["strip", "--encoding", "cp1252"], latin));
    }

    [Theory]
    [InlineData(true, @"\A\r\e\[K.*slow: 100%\r\e\[K\z")]
    [InlineData(false, @"\A\z")]
    public void A_long_run_shows_progress_only_when_asked(bool shows, string error) =>
        Assert.Matches(error,
            ToolRun.Of(["strip", Write("slow", "a\n")], [], host => host with { ShowsProgress = shows, Clock = new SlowClock() }).Error);

    [Fact]
    public void Text_read_before_a_fault_is_kept()
    {
        var run = ToolRun.Of(["normalize"], [], host => host with { Input = new StreamInput(new FailingStream("a\nb"u8.ToArray())) });
        Assert.Equal(new(2, "a\nb", "colorstrings: standard input: the disk is gone\n"), run);
    }

    [Fact]
    public void The_reader_for_Windows_reads_a_file_and_knows_which_it_is()
    {
        string path = Write("one", "abc");
        using var input = StreamInput.Open(path);
        using var again = StreamInput.Open(path);
        using var other = StreamInput.Open(Write("two", "abc"));
        Assert.Equal(input.File, again.File);
        Assert.NotEqual(input.File, other.File);
        Assert.Equal(3, input.MeasureUnread());
        Assert.Equal(3, input.Read(new byte[9]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("a\0b")]
    public void The_reader_for_Windows_takes_an_impossible_name_for_a_missing_file(string name) =>
        Assert.Throws<FileNotFoundException>(() => StreamInput.Open(name));

    public void Dispose() => _folder.Delete(recursive: true);

    private string Write(string name, string text)
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllBytes(path, Encoding.UTF8.GetBytes(text));
        return path;
    }

    private sealed class FailingStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => Position < Length ? base.Read(buffer) : throw new IOException("the disk is gone");
    }

    private sealed class SlowClock : TimeProvider
    {
        private long _now;

        public override long GetTimestamp()
        {
            _now += 2 * TimestampFrequency;
            return _now;
        }
    }
}
