namespace ColorStrings.Tests.Cli;

/// <summary>Command lines that were written for GNU's tools.</summary>
public sealed class HabitTests : IDisposable
{
    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [Theory]
    [InlineData("grep -f", "tar -f x\n", "tar -f x\n", "write --file")]
    [InlineData("grep -if -", "-if\n", "-if\n", "write --file")]
    [InlineData("grep -rn", "a\n", "", "put -- before a pattern")]
    [InlineData("grep -3", "-3\n", "-3\n", "put -- before a pattern")]
    [InlineData(@"grep -v a\|b", "a\n", "a\n", "write | with no backslash")]
    [InlineData(@"grep a\{2\}", "aa\n", "", "write { with no backslash")]
    [InlineData(@"replace [0-9]\+ x", "1\n", "1\n", "write + with no backslash")]
    [InlineData(@"highlight a\|b 1", "a\n", "a\n", "write | with no backslash")]
    [InlineData(@"replace (a)(b) \2\1", "ab\n", "\\2\\1\n", "write $2")]
    [InlineData(@"split -d \t -f 2", "a\tb\n", "a\tb\n", "for a tab")]
    [InlineData(@"table -d \0", "a\n", "a\n", "for a NUL")]
    [InlineData(@"sort -t \t -k 2", "b\ta\n", "b\ta\n", "for a tab")]
    public void The_meaning_stays_and_one_line_says_what_to_write(string commandLine, string input, string output, string advice)
    {
        var run = ToolRun.Of(commandLine, input);
        Assert.Equal(output, run.Output);
        Assert.Contains(advice, Assert.Single(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("grep -- -f", "-f\n")]
    [InlineData("grep -e -f", "-f\n")]
    [InlineData(@"grep -v a\|b", "c\na|b\n")]
    [InlineData(@"grep -E a\|b", "c\n")]
    [InlineData(@"grep a\\|b", "c\n")]
    [InlineData(@"grep c\+\+", "c\n")]
    [InlineData(@"highlight a\|b 1", "a|b\n")]
    [InlineData(@"replace -F a \1", "a\n")]
    [InlineData(@"split -d \t", "a\\tb\nc\n")]
    [InlineData(@"sort -t \t", "a\\tb\nc\n")]
    public void What_was_meant_gets_no_warning(string commandLine, string input) => Assert.Equal("", ToolRun.Of(commandLine, input).Error);

    [Theory]
    [InlineData("sort -rh", "900K\n2G\n3M\n", "2G\n3M\n900K\n")]
    [InlineData("grep -qh a", "a\n", "")]
    [InlineData("grep -Hh a", "a\n", "a\n")]
    [InlineData("grep -hH a", "a\n", "(standard input):a\n")]
    [InlineData("grep -E a{,}x", "x\n", "x\n")]
    public void It_does_as_GNUs_tool_does(string commandLine, string input, string output) =>
        Assert.Equal(new(0, output, ""), ToolRun.Of(commandLine, input));

    [Fact]
    public void Short_help_is_help_only_with_nothing_to_sort()
    {
        Assert.Contains("Usage", ToolRun.Of("sort -h").Output, StringComparison.Ordinal);
        Assert.Equal(new(0, "", ""), ToolRun.Of(["sort", "-h", _file], []));
    }

    [Theory]
    [InlineData("a+\r\nc\n", "", "aa\nc\n")]
    [InlineData("a+\n", "-e b", "aa\nb\n")]
    [InlineData("\e[31mb\n\e[0m", "-F", "b\n")]
    [InlineData("", "-", "")]
    public void Patterns_can_come_from_a_file(string patterns, string more, string output)
    {
        File.WriteAllText(_file, patterns);
        string[] others = more.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var run = ToolRun.Of(["grep", "--file", _file, .. others], "aa\nb\nc\n"u8.ToArray());
        Assert.Equal((output, ""), (run.Output, run.Error));
    }

    [Fact]
    public void A_missing_file_of_patterns_ends_the_run() =>
        Assert.Equal(new(2, "", "colorstrings: absent: no such file\n"), ToolRun.Of("grep -v --file absent", "a\n"));

    [Theory]
    [InlineData("grep a")]
    [InlineData("grep -o a,b")]
    [InlineData("sort")]
    [InlineData("uniq")]
    [InlineData("table")]
    [InlineData("split -s -d , -f 1-")]
    public void A_command_that_drops_or_reorders_lines_switches_no_mode(string commandLine)
    {
        const string Log = "\e[?25l\e[?1049h\e=\e[31ma\e[4h\e[>1u\e[2;9r\e[K\e[5 q,b\e[0m\n\e[?25h";
        Assert.Equal("\e[31ma\e[K,b\e[0m\n", ToolRun.Of(commandLine, Log).Output);
    }

    [Theory]
    [InlineData("colorize 1 4", "山🚀ab", "山🚀{1|ab}")]
    [InlineData("colorize 1 1 --length 2", "山🚀ab", "{1|山🚀}ab")]
    [InlineData("insert _ 3", "山🚀ab", "山_🚀ab")]
    [InlineData("insert _ 1", "e\u0301a", "e\u0301_a")]
    [InlineData("insert _ 9 --tab-size 9", "\tab", "\t_ab")]
    [InlineData("remove 2 1", "山🚀ab", "山ab")]
    [InlineData("remove 1 0", "山", "山")]
    [InlineData("remove 2 99999999999", "山ab", "山")]
    [InlineData("overwrite xy 1", "山🚀ab", " xy ab")]
    [InlineData("overwrite 山 1", "\e[31mabcd", "{31|a山d}")]
    [InlineData("overwrite xyz 9", "山", "山xyz")]
    [InlineData("overwrite xyz 2", "山a", "山xyz")]
    public void An_edit_can_count_columns(string commandLine, string input, string shown) =>
        Assert.Equal(shown, Shows(ToolRun.Of($"{commandLine} --columns", input).Output));
}
