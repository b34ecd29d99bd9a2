namespace ColorStrings.Tests.Cli;

public class LayoutOptionTests
{
    private static readonly string Program = Path.Combine(AppContext.BaseDirectory, "ColorStrings.Cli.dll");

    [Theory]
    [InlineData("wrap -w 8", "a well-off one\n", "a well-\noff one\n")]
    [InlineData("wrap -w 8 --no-hyphens", "a well-off one\n", "a\nwell-off\none\n")]
    [InlineData("wrap -w 6 --indent >␠ --pad >␠ --pad-blank", "one two\n\nsix\n", "> one\n> two\n>\n> six\n")]
    [InlineData("truncate -w 9 --words", "one two three\n", "one two…\n")]
    [InlineData("truncate -w 8 --words --at start --ellipsis <", "one two three\n", "<three\n")]
    public void A_flag_reaches_the_library(string commandLine, string input, string output) =>
        Assert.Equal(new(0, output, ""), ToolRun.Of(commandLine, input));

    [Theory]
    [InlineData("wrap", 4, "one\ntwo")]
    [InlineData("truncate", 4, "one…")]
    [InlineData("align --to right", 9, "  one two")]
    [InlineData("truncate -w 2", 4, "o…")]
    public void The_width_is_the_terminals_unless_given(string commandLine, int columns, string output)
    {
        var run = ToolRun.Of(commandLine.Split(' '), "one two"u8.ToArray(), host => host with { DetectColumns = () => columns });
        Assert.Equal(new(0, output, ""), run);
    }

    [Theory]
    [InlineData("COLUMNS=12", 12)]
    [InlineData("COLUMNS=0", 80)]
    [InlineData("COLUMNS=wide", 80)]
    [InlineData("COLUMNS=2000000", 80)]
    [InlineData("-u COLUMNS", 80)]
    public void With_no_terminal_the_width_is_COLUMNS_or_80(string environment, int width)
    {
        Shell.Require("dotnet");
        string output = Shell.Run("sh", "-c", $"echo a | env {environment} dotnet \"$0\" align --to left", Program);
        Assert.Equal("a".PadRight(width) + "\n", output);
    }
}
