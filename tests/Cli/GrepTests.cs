using ColorStrings.Cli.Files;

namespace ColorStrings.Tests.Cli;

public sealed class GrepTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void Printing_matches_skips_none_of_a_pattern_whose_start_is_optional() =>
        Assert.Equal(new(0, "12\n34\n", ""), ToolRun.Of("grep -o -- -?[0-9]+", "a-b 12 c 34\n"));

    [Theory]
    [InlineData("-n -B1 c", "x\n\e[32ma\nb\e[0m\nc\n", "3-{32|b}\n4:c\n")]
    [InlineData("-A0 a", "a\na\nb\na\n", "a\na\n--\na\n")]
    [InlineData("-A0 -C1 b", "a\nb\nc\n", "a\nb\n")]
    [InlineData("-m1 -nA2 a", "a\na\nb\na\n", "1:a\n2-a\n3-b\n")]
    [InlineData("-o -C1 a", "ab\nx\nx\nx\nba\n", "a\n--\na\n")]
    [InlineData("-cv a", "a\nb\nc\n\e[0m", "2\n")]
    [InlineData("-o [0-9]+(m|ms)", "1\e[1m2ms 3m\n", "1{1|2ms}\n{1|3m}\n")]
    [InlineData("-o -e a -e ab -e bc", "abc\n", "ab\n")]
    [InlineData("-o <(a|b).*?>", "<a><b>\n", "<a>\n<b>\n")]
    [InlineData("-o .", "🚀a\n", "🚀\na\n")]
    [InlineData("-o a", "aa\r\naa", "a\r\na\r\na\r\na")]
    [InlineData("-w -e a -e b-", "ab\né a\nb-c\néa\nb-\n", "é a\nb-\n")]
    [InlineData("-x -e a -e b|c", "a\r\nab\r\nc\r\nbc\r\n", "a\r\nc\r\n")]
    [InlineData(@"-e (a)\1 -e (b)\1", "ab\nbb\n", "bb\n")]
    [InlineData("-F a.\nb", "a.\nax\nb\n", "a.\nb\n")]
    [InlineData("(?x)a\nb#c", "a\nab\n", "ab\n")]
    [InlineData("-c --regexp=", "a\n\n", "2\n")]
    [InlineData("-lc -e a -", "a\n", "(standard input)\n")]
    [InlineData(@"-E \<a\>", "<a>\nab\n", "<a>\n")]
    [InlineData(@"\<", "<\na\n", "<\n")]
    [InlineData("-o [+-[:digit:]]+", "+1-2,3\n", "+1-2\n3\n")]
    [InlineData("-i [[:lower:]]", "A\n山\n1\n", "A\n山\n")]
    [InlineData(@"\[[:a]", "[a\nb\n", "[a\n")]
    public void Grep_shows(string arguments, string input, string shown)
    {
        var run = ToolRun.Of($"grep {arguments}", input);
        Assert.Equal(new(Status: 0, Output: shown, Error: ""), run with { Output = Shows(run.Output) });
    }

    [Theory]
    [InlineData("a", "a1\na2\na3\n")]
    [InlineData("-c a", "2\n0\n1\n")]
    [InlineData("-Hc -e a", "one:2\ntwo:0\nthree:1\n")]
    [InlineData("-l a", "one\nthree\n")]
    [InlineData("-m1 -Hn a", "one:1:a1\nthree:1:a3\n")]
    [InlineData("-C1 a", "a1\na2\n--\na3\n")]
    public void Each_file_is_counted_and_numbered_alone(string arguments, string output)
    {
        string[] files = [Create("one", "a1\na2"), Create("two", "b\n"), Create("three", "a3\n")];
        var run = ToolRun.Of(["grep", .. arguments.Split(' '), .. files], []);
        Assert.Equal(new(0, output, ""), run with { Output = run.Output.Replace(_folder.FullName + Path.DirectorySeparatorChar, "") });
    }

    [Theory]
    [InlineData("-q a", 0)]
    [InlineData("-q b", 1)]
    [InlineData("-c b", 1)]
    [InlineData("-m0 a", 1)]
    [InlineData("-q a missing -", 0)]
    [InlineData("-q b missing -", 2)]
    [InlineData("a missing -", 2)]
    [InlineData("-q a - missing", 0)]
    public void The_status_is_that_of_GNU_grep(string arguments, int status) =>
        Assert.Equal(status, ToolRun.Of($"grep {arguments}", "a\n").Status);

    [Theory]
    [InlineData("-q")]
    [InlineData("-l")]
    [InlineData("-m1")]
    public void It_stops_reading_once_it_has_its_answer(string option)
    {
        var run = ToolRun.Of(["grep", option, "a"], [], host => host with { Input = new OneLineThenFault() });
        Assert.Equal("", run.Error);
        Assert.Equal(0, run.Status);
    }

    private string Create(string name, string content)
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllText(path, content);
        return path;
    }

    private sealed class OneLineThenFault() : Input(handle: null)
    {
        private bool _wasRead;

        public override int Read(Span<byte> buffer)
        {
            if (_wasRead)
                throw new IOException("read too far");
            _wasRead = true;
            "a line of text\n"u8.CopyTo(buffer);
            return buffer.IndexOf((byte)'\n') + 1;
        }
    }
}
