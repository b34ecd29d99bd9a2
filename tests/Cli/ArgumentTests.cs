namespace ColorStrings.Tests.Cli;

/// <summary>How the real commands read words that start with a dash.</summary>
public class ArgumentTests
{
    [Theory]
    [InlineData("replace NaN -inf", "NaN", "-inf")]
    [InlineData("replace -inf NaN", "-inf", "NaN")]
    [InlineData("replace -iF nan -Fix", "NaN", "-Fix")]
    [InlineData("replace a -i=b", "aA", "-i=bA")]
    [InlineData("replace a --force", "a", "--force")]
    [InlineData("markup {0} -hotfix", "", "-hotfix\n")]
    [InlineData("markup {0}{1}{2} -h:x -?x --force", "", "-h:x-?x--force\n")]
    [InlineData("markup -hello-", "", "-hello-\n")]
    [InlineData("markup {0}{1} -- -h --", "", "-h--\n")]
    [InlineData("insert -here 0", "a", "-herea")]
    [InlineData("overwrite --> 0", "abcd", "-->d")]
    [InlineData("grep -Fatal", "-Fatal\natal\n", "-Fatal\n")]
    [InlineData("grep -- --dry-run -", "--dry-run\n", "--dry-run\n")]
    [InlineData("redact -x7j", "key -x7j", "key ***")]
    [InlineData("highlight -in 1", "-in", "{1|-in}")]
    public void A_word_that_is_no_option_is_an_argument_whole(string commandLine, string input, string shown)
    {
        var run = ToolRun.Of(commandLine, input);
        Assert.Equal(new(Status: 0, Output: shown, Error: ""), run with { Output = Shows(run.Output) });
    }

    [Theory]
    [InlineData("truncate -w3", "a=…")]
    [InlineData("truncate -w=3", "a=…")]
    [InlineData("truncate -w:3", "a=…")]
    [InlineData("truncate --width:3", "a=…")]
    [InlineData("truncate --width= 3", "a=…")]
    [InlineData("truncate -w 9 --width=3", "a=…")]
    [InlineData("truncate --ellipsis -h -w 3", "a-h")]
    [InlineData("truncate --ellipsis= -w 3", "a=b")]
    [InlineData("truncate --ellipsis==: -w 3", "a=:")]
    [InlineData("split -d= -f=2", "b:c")]
    [InlineData("split -d=b -f2", ":c")]
    [InlineData("split -f-1 -d:", "a=b")]
    public void A_value_is_attached_or_is_the_next_word(string commandLine, string output) =>
        Assert.Equal(new(0, output, ""), ToolRun.Of(commandLine, "a=b:c"));

    [Theory]
    [InlineData("grep --ignorecase a", "'--ignorecase' is not an option of grep; if it is text, put -- before it")]
    [InlineData("grep --ignorecase -- a", "'--ignorecase' is not an option of grep; if it is text, put -- before it")]
    [InlineData("slice --colums 1 2", "'--colums' is not an option of slice; if it is text, put -- before it")]
    [InlineData("wrap --widht=3", "'--widht=3' is not an option of wrap, or a file")]
    [InlineData("strip - -z", "'-z' is not an option of strip, or a file")]
    [InlineData("strip -- -z", "-z: no such file")]
    [InlineData("grep -z a", "a: no such file ('-z' is not an option of grep, so it was taken as PATTERN)")]
    [InlineData("replace a --colour b", "b: no such file ('--colour' is not an option of replace, so it was taken as TEXT)")]
    [InlineData("strip --strict=no", "--strict takes no value")]
    [InlineData("wrap -w", "-w needs a value")]
    [InlineData("colorstrings strip", "'colorstrings' is not a command; see 'colorstrings --help'")]
    [InlineData("-hotfix", "'-hotfix' is not a command; see 'colorstrings --help'")]
    public void A_mistake_is_named_before_anything_is_written(string commandLine, string error) =>
        Assert.Equal(new(2, "", $"colorstrings: {error}\n"), ToolRun.Of(commandLine, "a\n"));

    [Theory]
    [InlineData("grep -h")]
    [InlineData("grep -?")]
    [InlineData("grep -ih")]
    [InlineData("-h grep")]
    [InlineData("grep --ignorecase --help")]
    public void Help_can_be_asked_for_anywhere(string commandLine) =>
        Assert.Contains("Example: colorstrings grep", ToolRun.Of(commandLine).Output, StringComparison.Ordinal);
}
