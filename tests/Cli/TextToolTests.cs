using System.Text;

namespace ColorStrings.Tests.Cli;

/// <summary>split, table, sort, uniq and redact. The properties compare the first four with their namesakes.</summary>
public class TextToolTests
{
    [Theory]
    [InlineData("split -f2", "a b\t\e[1mc\n", "{1|c}\n")]
    [InlineData("split --blanks -f2-", " a  b \e[4m \e[0mc \nd\n", "b {4| }c\n\n")]
    [InlineData("split --blanks -s", "a b\n c \n", "a\nb\n")]
    [InlineData("split --pattern [[:punct:]]+ -f2", "a::b\nnone\n", "b\nnone\n")]
    [InlineData("split -d, -f2 --complement --output-delimiter \e[2m|", "\e[31ma,b,c", "{31|a}{2||}{31|c}")]
    [InlineData("split -d, --output-delimiter=", "a,b\n", "ab\n")]
    [InlineData("table --right 2-", "\e[31ma 1\r\n\r\n山\e[0m 22 x", "{31|a}    {31|1}\r\n{31|山}  22  x")]
    [InlineData("table -d, -w 8", "abcdef,ghi\n", "ab…  ghi\n")]
    [InlineData("table -d, -w 6 --wrap", "a,one two\r\n", "a  one\r\n   two\r\n")]
    [InlineData("table", "", "")]
    [InlineData("sort", "\e[31mc\nb\e[0m\na", "a\n{31|b}\n{31|c}\n")]
    [InlineData("sort", "b\r\na", "a\r\nb\r\n")]
    [InlineData("sort", "🚀\n\uFF21\n\e[0m", "\uFF21\n🚀\n")]
    [InlineData("sort -r", "\e[1ma\e[0m\na\nb\n", "b\n{1|a}\na\n")]
    [InlineData("sort -uf", "\e[1ma\e[0m\nA\n", "{1|a}\n")]
    [InlineData("sort -n", "100000000000000000001\n100000000000000000000\n-.5\n", "-.5\n100000000000000000000\n100000000000000000001\n")]
    [InlineData("sort -t:: -k2,2nr -k1", "b::2\nc::10\na::2\n", "c::10\na::2\nb::2\n")]
    [InlineData("sort -k1.2", "éb\n山a\n", "山a\néb\n")]
    [InlineData("sort -V", "v1.10\nv1.9\nv1.9~rc\n", "v1.9~rc\nv1.9\nv1.10\n")]
    [InlineData("sort -k1h", "1G\n900\n2K\n", "900\n2K\n1G\n")]
    [InlineData("uniq -c", "\e[1ma\e[0m\r\na\nb", "      2 {1|a}\r\n      1 b")]
    [InlineData("uniq -di", "a\nA\nb\n", "a\n")]
    [InlineData("uniq -u", "a\na\nb\n\e[0m", "b\n")]
    [InlineData("redact -iF A. --with \e[7m$0", "a. ab\n", "{7|$0} ab\n")]
    [InlineData("redact k=[[:digit:]]", "\e]8;;u?k=1\aa\nk=2\e]8;;\a\n", "a\n***\n")]
    public void A_command_shows(string commandLine, string input, string shown)
    {
        var run = ToolRun.Of(commandLine, input);
        Assert.Equal(new(Status: 0, Output: shown, Error: ""), run with { Output = Shows(run.Output) });
    }

    [Fact]
    public void Redact_looks_in_the_escapes_after_the_last_line() =>
        Assert.Equal(new(0, "a\n\e[?25h", ""), ToolRun.Of("redact secret", "a\n\e]0;secret\a\e[?25h"));

    [Theory]
    [InlineData("grep", "grep needs a PATTERN")]
    [InlineData("grep -EF a", "-E and -F conflict")]
    [InlineData("grep -A x a", "--after-context: 'x'")]
    [InlineData("grep -x a)(b", "Invalid pattern 'a)(b'")]
    [InlineData("grep [[:alpha:]](", "Invalid pattern '[[:alpha:]]('. Not enough )'s.")]
    [InlineData("grep -e a -z", "'-z' is not an option of grep, or a file")]
    [InlineData("highlight [[:letter:]] 1", "[:letter:] is not a class")]
    [InlineData("replace [:digit:] x", "write [[:digit:]]")]
    [InlineData("redact ", "the pattern is empty")]
    [InlineData("split -d, --blanks", "only one of")]
    [InlineData("split --complement", "needs -f")]
    [InlineData("split --pattern (", "--pattern: Invalid pattern")]
    [InlineData("table --wrap", "needs -w")]
    [InlineData("table --wrap -w 3", "no room to wrap 2 columns")]
    [InlineData("table --right 0", "count from 1")]
    [InlineData("sort -k0", "count from 1")]
    [InlineData("sort -k1.0", "count from 1")]
    [InlineData("sort -k1,2,3", "'1,2,3' is not a key")]
    [InlineData("sort -k1z", "has the letter z")]
    [InlineData("sort -nV", "n and V conflict")]
    [InlineData("sort - missing", "missing: no such file")]
    [InlineData("completions csh", "'csh' is not one of")]
    public void A_mistake_gets_one_line_and_no_output(string commandLine, string words)
    {
        var run = ToolRun.Of(commandLine, "a b\n");
        Assert.Equal(2, run.Status);
        Assert.Equal("", run.Output);
        Assert.Matches(@"\Acolorstrings: \P{Cc}+\n\z", run.Error);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("-n")]
    [InlineData("-nu")]
    public void Sorting_is_stable_across_blocks(string options)
    {
        // Each line has a colour of its own, which also takes the pool of sequences past one chunk.
        var rows = Enumerable.Range(0, 50_000).Select(index => new { Key = index * 7919 % 1000, Index = index }).ToList();
        var sorted = options == "-nu" ? rows.DistinctBy(row => row.Key).OrderBy(row => row.Key) : rows.OrderBy(row => row.Key);

        var run = ToolRun.Of($"sort {options}", string.Concat(rows.Select(row => Line(row.Key, row.Index))));

        Assert.Equal(new(0, string.Concat(sorted.Select(row => Line(row.Key, row.Index))), ""), run);

        static string Line(int key, int index) => $"\e[38;2;0;{index / 256};{index % 256}m{key} {index}\e[0m\n";
    }

    [Theory]
    [InlineData("sort")]
    [InlineData("table")]
    public void Input_past_the_limit_is_refused_with_nothing_printed(string command)
    {
        var run = RunWithOneMebibyte(command, string.Concat(Enumerable.Repeat("fourteen bytes\n", 70_000)));
        const string Error = "colorstrings: standard input: line 65537: "
            + "the input is over the limit of 1 MiB that can be held; filter or split it first\n";
        Assert.Equal(new(2, "", Error), run);
    }

    [Fact]
    public void A_link_that_runs_over_many_lines_is_held_once()
    {
        string link = $"\e]8;;https://a.test/{new string('x', 200)}\e\\";
        var run = RunWithOneMebibyte("sort -u", link + string.Concat(Enumerable.Repeat("a\n", 20_000)));
        Assert.Equal(new(0, $"{link}a\e]8;;\e\\\n", ""), run);
    }

    private static ToolRun RunWithOneMebibyte(string commandLine, string input) =>
        ToolRun.Of(commandLine.Split(' '), Encoding.UTF8.GetBytes(input), host => host with { HoldLimit = 1 << 20 });
}
