using System.Text.RegularExpressions;

namespace ColorStrings.Tests.Cli;

public class CommandTests
{
    [Theory]
    [InlineData("split -d ::", "a:\e[36m:b\e[0m::\r\n", "a\r\n{36|b}\r\n\r\n")]
    [InlineData("split -d: -f 3,1", "\e[1ma\e[31m:b:c:d\nnone\nx:y\n", "{1|a}{1;31|:c}\n{1;31|none}\n{1;31|x}\n")]
    [InlineData("split -d = -f 2-", "a=b=c", "b=c")]
    [InlineData("split -d:: -f2", "a:b::c", "c")]
    [InlineData("split -d -- -f 2", "a--b", "b")]
    [InlineData("split -d -f -f 2", "a-fb", "b")]
    [InlineData("truncate -w 2 --ellipsis=", "abc", "ab")]
    [InlineData("split -d @ -f 3", "a@b\n", "\n")]
    [InlineData("split -d , -f -2", ",a,b\n", ",a\n")]
    [InlineData("slice 1 99999999999", "🚀\e[1mab\n\n", "{1|ab}\n\n")]
    [InlineData("slice 1 2 --columns", "山川", "  ")]
    [InlineData("remove 9 1", "ab\n", "ab\n")]
    [InlineData("colorize 4 1", "ab\ncd", "a{4|b}\nc{4|d}")]
    [InlineData("colorize 44 1 --length 9", "ab", "a{44|b}")]
    [InlineData("insert ! 9", "\e[31ma\nb\e[0m\n", "{31|a!}\n{31|b}!\n")]
    [InlineData("overwrite \e[1mxyz 1", "\e[31mab\e[0m", "{31|a}{1;31|xyz}")]
    [InlineData("normalize --color 16", "\e[38;2;255;0;0mx", "{91|x}")]
    [InlineData("normalize --color auto", "\e[31mx", "x")]
    [InlineData("normalize --flatten --safe", "ab\rc\a", "cb")]
    [InlineData("width --tab-size 4", "山\tb\n\n\e[0m", "5\n0\n")]
    [InlineData("wrap -w 5 --indent *␠ --pad ␠␠", "one two\r\n", "* one\r\n  two\r\n")]
    [InlineData("truncate -w 3 --at start --ellipsis \e[2m<", "abcd", "{2|<}cd")]
    [InlineData("align -w 3 --to right", "a\n", "  a\n")]
    [InlineData("grep -i -F A.", "\e[1mab\na.\n", "{1|a.}\n")]
    [InlineData("grep -i true", "TRUE\nno\n", "TRUE\n")]
    [InlineData("grep /h", "GET /h\n", "GET /h\n")]
    [InlineData("grep -- -v", "a -v\n", "a -v\n")]
    [InlineData(@"grep (a)\1", "aa\nab", "aa\n")]
    [InlineData("replace (a)(b) $2\n$1", "\e[1mab", "{1|b}\n{1|a}")]
    [InlineData("replace -F . $0", "a.", "a$0")]
    [InlineData("highlight b+ 4", "abbc", "a{4|bb}c")]
    [InlineData("markup <b>{0}{1,3} <u> x --syntax angle --color 256", "", "{1|<u>  x}\n")]
    [InlineData("markup [red]x", "", "x\n")]
    [InlineData("markdown -w 9 --color always", "one **two** \e[2J", "one {1|two}\n␛[2J\n")]
    [InlineData("convert --to markup --color 16", "\e[38;5;196ma\nb", "[bright-red]a[/]\n[bright-red]b[/]")]
    [InlineData("convert --to bash --safe", "\e]52;c;aGk=\a\e[2Jok", "ok")]
    [InlineData("convert --to zsh --prompt-subst", "$", @"\$")]
    public void A_command_shows(string commandLine, string input, string shown)
    {
        var run = ToolRun.Of(commandLine, input);
        Assert.Equal(new(Status: 0, Output: shown, Error: ""), run with { Output = Shows(run.Output) });
    }

    [Theory]
    [InlineData("strip", "\uFEFF\e[1ma\e(B\e[m\r\nb\e[3", "a\r\nb")]
    [InlineData("normalize", "\e[31m\e[42ma\e[31mb\e[0m\e[0m\n", "\e[31;42mab\e[0m\n")]
    [InlineData("normalize", "a\n\e[?25h", "a\n\e[?25h")]
    [InlineData("width", "a\n\e[?25h", "1\n")]
    [InlineData("normalize", "\e[31ma\e[!p\e[31mb\ecc\nd", "\e[31ma\e[!p\e[31mb\ecc\nd")]
    [InlineData("normalize --color never", "\e[1ma\e[K\e]8;;u\ab", "ab")]
    [InlineData("inspect --json", "\e[1;31ma\e[K",
        """{"line":1,"runs":[{"position":0,"length":1,"text":"a","style":"bold red","codes":"1;31","link":null}],"""
        + "\"escapes\":" + """[{"position":1,"sequence":"\u001B[K"}]}""" + "\n")]
    [InlineData("inspect", "a\e[4m\a",
        " line position length  style                    text\n"
        + "    1        0      1  plain                    \"a\"\n"
        + "    1        1      1  underline                \"␇\"\n")]
    public void A_command_prints(string commandLine, string input, string output) =>
        Assert.Equal(new(0, output, ""), ToolRun.Of(commandLine, input));

    [Theory]
    [InlineData("html --page --classes", "</html>\n")]
    [InlineData("svg --palette light", "</svg>\n")]
    [InlineData("latex --page", "\\end{document}\n")]
    public void A_document_is_written_to_its_end(string target, string end) =>
        Assert.EndsWith(end, ToolRun.Of($"convert --to {target}", "\e[1ma 🚀\n").Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("frob", "frob")]
    [InlineData("split --delimiter=", "the delimiter is empty")]
    [InlineData("split -d , -f 3-2", "3-2")]
    [InlineData("split -d , -f 0", "from 1")]
    [InlineData("split -d , -f -", "'-' is not a field")]
    [InlineData("split -d , -f 1-2-3", "'1-2-3' is not a field")]
    [InlineData("slice -1 2", "START")]
    [InlineData("colorize 108 0", "108")]
    [InlineData("insert \e[3 0", "unfinished")]
    [InlineData("wrap -w 2 --pad ab", "no room")]
    [InlineData("wrap -w 1", "line 2: A width of 1 leaves no room for '山'")]
    [InlineData("align -w 1000001 --to left", "million")]
    [InlineData("grep (\n", "(")]
    [InlineData("grep -y a", "'-y' is not an option")]
    [InlineData("wrap -w 9 --pad a\nb", "line feed")]
    [InlineData("width --tab-size 0", "from 1 to 1000")]
    [InlineData("strip --colour", "not an option")]
    [InlineData("strip --color loud", "auto, always")]
    [InlineData("strip --encoding klingon", "klingon")]
    [InlineData("strip --strict", "standard input: '␛[38;5m' at line 2, offset 1")]
    [InlineData("markup [gren]", "green")]
    [InlineData("convert --to html --palette 1,2", "18 hex")]
    public void An_error_is_one_line_and_status_2(string commandLine, string words)
    {
        var run = ToolRun.Of(commandLine, "a\n山\e[38;5m\n");
        Assert.Equal(2, run.Status);
        Assert.Matches(@"\Acolorstrings: \P{Cc}+\n\z", run.Error);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Grep_says_when_it_found_nothing() => Assert.Equal(new(1, "", ""), ToolRun.Of("grep 31", "\e[31ma\n"));

    [Theory]
    [InlineData("^(a+)+$", 1)]
    [InlineData(@"^(a|aa)+\1$", 2)]
    public void No_pattern_hangs(string pattern, int status) =>
        Assert.Equal(status, ToolRun.Of($"grep {pattern}", new string('a', 200) + "!").Status);

    [Fact]
    public void Every_command_has_an_example_in_its_help()
    {
        string list = ToolRun.Of("--help").Output.Split("Commands:")[1];
        var commands = Regex.Matches(list, @"^  (\S+)", RegexOptions.Multiline).Select(match => match.Groups[1].Value).ToList();
        Assert.Equal(24, commands.Count);
        Assert.All(commands,
            name => Assert.Contains($"Example: colorstrings {name} ", ToolRun.Of($"{name} --help").Output, StringComparison.Ordinal));
    }
}
