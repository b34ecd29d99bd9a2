namespace ColorStrings.Tests.Cli;

/// <summary>The real process opens and reads what cat does. Each script runs in an empty folder.</summary>
public sealed class CatTests : IDisposable
{
    private const string Refusal = "input file is output file\n";

    private static readonly string Program = Path.Combine(AppContext.BaseDirectory, "ColorStrings.Cli.dll");

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    [Theory]
    [InlineData("mkdir -p a/b; ln -s a/b link; echo right > a/f; echo wrong > f; tool strip link/../f", "right\n")]
    [InlineData("echo a > f; tool strip missing/../f", "colorstrings: missing/../f: no such file\n")]
    [InlineData("echo a > f; tool strip f/", "colorstrings: f/: not a directory\n")]
    [InlineData("ln -s gone f; tool strip f ''", "colorstrings: f: no such file\ncolorstrings: : no such file\n")]
    [InlineData(@"for f in ' ' 'a\b' 'c.' @d -e é; do echo x > ./""$f""; done; tool strip ' ' 'a\b' c. @d -e é", "x\nx\nx\nx\nx\nx\n")]
    [InlineData("mkfifo f; echo a > f & tool strip f", "a\n")]
    [InlineData("echo a | tool strip /dev/null /dev/stdin -", "a\n")]
    [InlineData("echo a | tool strip /dev/fd/3 3<&0", "a\n")]
    [InlineData("tool strip /dev/stdin <&-", "colorstrings: /dev/stdin: no such file\n")]
    [InlineData("tool strip /dev/fd/3 3<&-", "colorstrings: /dev/fd/3: no such file\n")]
    [InlineData(@"printf 'a\nb\n' > f; { read first; tool strip; cat; } < f", "b\n")]
    public void A_name_leads_where_the_system_says(string script, string output) => Assert.Equal(output, Run(script));

    [Theory]
    [InlineData(@"echo 1 > $(printf 'f\376'); echo 2 > $(printf 'f\377'); tool strip $(printf 'f\376 --strict f\377')", "1\n2\n")]
    [InlineData("tool strip /proc/sys/kernel/ostype", "Linux\n")]
    public void Linux_has_names_that_are_not_text_and_files_with_no_size(string script, string output)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This is not Linux.");
        Assert.Equal(output, Run(script));
    }

    [Theory]
    [InlineData("tool strip f >> f", $"colorstrings: f: {Refusal}status 2\na\n")]
    [InlineData("tool normalize < f >> f", $"colorstrings: standard input: {Refusal}status 2\na\n")]
    [InlineData("ln f hard; echo b > g; tool strip hard g >> f", $"colorstrings: hard: {Refusal}status 2\na\nb\n")]
    [InlineData("echo b > g; tool strip g f > f", $"colorstrings: f: {Refusal}status 2\nb\n")]
    [InlineData("tool strip f > f", "status 0\n")]
    [InlineData("{ read line; tool strip; } < f >> f", "status 0\na\n")]
    [InlineData("tool strip /dev/null > /dev/null", "status 0\na\n")]
    [InlineData("tool markdown f >> f", "status 0\na\na\n")]
    public void It_does_not_read_its_own_output(string script, string output) =>
        Assert.Equal(output, Run($"echo a > f; {script}; echo status $?; head -n 3 f"));

    [Fact]
    public void A_locked_file_is_read()
    {
        Shell.Require("flock");
        Assert.Equal("a\n", Run("echo a > f; exec 9< f; flock -x 9; tool strip f"));
    }

    [Fact]
    public void A_non_blocking_input_is_waited_for()
    {
        // The second line is held back until the first has come out, so the tool is sure to find the pipe empty.
        Shell.Require("perl");
        const string Writer = "echo a; read seen < gate; sleep 1; echo b";
        const string Reader = "read line; echo $line; echo > gate; cat";
        Assert.Equal("a\nb\n", Run($"mkfifo gate; ({Writer}) | ({NonBlocking("STDIN")}; tool strip) | ({Reader})"));
    }

    [Fact]
    public void A_non_blocking_output_is_waited_for()
    {
        Shell.Require("perl");
        string count = Run($"seq 100000 | ({NonBlocking("STDOUT")}; tool strip) | (read first; sleep 1; wc -l)");
        Assert.Equal("99999", count.Trim());
    }

    [Fact]
    public void Reading_a_terminal_sends_it_no_escapes()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Other systems' script takes other options.");
        Shell.Require("script");
        string screen = Run("export dll; echo abc | script -qec 'dotnet \"$dll\" width' /dev/null");
        Assert.Equal("abc\r\n3\r\n", screen);
    }

    public void Dispose() => _folder.Delete(recursive: true);

    // The mode belongs to the pipe's end, so it outlives the process that sets it.
    private static string NonBlocking(string handle) => $"perl -MFcntl -e 'fcntl({handle}, F_SETFL, O_NONBLOCK) or die'";

    private string Run(string script)
    {
        // The script clears up, since .NET cannot delete a name that is not UTF-8.
        Shell.Require("dotnet");
        const string Setup = """dll=$0; cd "$1" || exit; trap 'rm -f ./f*' EXIT; exec 2>&1; tool() { dotnet "$dll" "$@"; }""";
        return Shell.Run("sh", "-c", $"{Setup}; {script}", Program, _folder.FullName);
    }
}
