using System.Text;
using System.Text.RegularExpressions;
using ColorStrings.Tests.Cli;

namespace ColorStrings.PropertyTests.Cli;

/// <summary>Stripping what a command prints gives what its Unix namesake prints for the stripped input.</summary>
public class NamesakeLaws
{
    [Fact]
    public void Grep_agrees_with_grep()
    {
        var grep = Namesake.Require("grep");
        Gen.Select(AnyCommand.Grep, AnyCommand.Log).HoldsSlowly((arguments, log) => Agree(["grep", .. arguments], grep, arguments, log));
    }

    [Fact]
    public void Grep_agrees_with_grep_among_many_patterns()
    {
        var grep = Namesake.Require("grep");
        string[] idle = [.. Enumerable.Range(0, 40).Select(number => $"-ez+{number}")];
        Gen.Select(AnyCommand.Grep, AnyCommand.Log).HoldsSlowly((arguments, log) =>
            Agree(["grep", .. arguments, .. idle], grep, [.. arguments, .. idle], log));
    }

    [Fact]
    public void Split_agrees_with_cut()
    {
        var cut = Namesake.Require("cut");
        Gen.Select(AnyCommand.Cut, AnyCommand.AstralLog).HoldsSlowly((arguments, log) =>
            Agree(["split", .. arguments], cut, arguments, log));
    }

    [Fact]
    public void Split_at_blanks_agrees_with_awk()
    {
        var awk = Namesake.Require("gawk");
        Gen.Select(Gen.Int[0, 3], AnyCommand.AstralLog).HoldsSlowly((field, log) =>
        {
            if (field == 0)
                Agree(["split", "--blanks"], awk, ["{ for (i = 1; i <= NF; i++) print $i }"], log);
            else
                Agree(["split", "--blanks", $"-f{field}"], awk, [$"{{ print ${field} }}"], log);
        });
    }

    [Fact]
    public void Split_at_a_pattern_agrees_with_awk()
    {
        var awk = Namesake.Require("gawk");
        Gen.Select(Any.Of("[,:]", ", *", "[[:digit:]]+", "a*"), Gen.Int[1, 3], AnyCommand.AstralLog).HoldsSlowly((pattern, field, log) =>
            Agree(["split", "--pattern", pattern, "-s", $"-f{field}"], awk, ["-F", pattern, $"NF > 1 {{ print ${field} }}"], log));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Sort_agrees_with_a_stable_sort(bool withCharacters)
    {
        var sort = Namesake.Require("sort");
        var logs = withCharacters ? AnyCommand.AsciiLog : AnyCommand.AstralLog;
        Gen.Select(AnyCommand.Sort(withCharacters), logs).HoldsSlowly((arguments, log) =>
            Agree(["sort", .. arguments], sort, ["--stable", .. arguments], log));
    }

    [Fact]
    public void Uniq_agrees_with_uniq()
    {
        var uniq = Namesake.Require("uniq");
        Gen.Select(AnyCommand.Uniq, AnyCommand.RepetitiveLog).HoldsSlowly((arguments, log) =>
            Agree(["uniq", .. arguments], uniq, arguments, log));
    }

    [Fact]
    public void Table_agrees_with_column_but_for_spaces_at_the_ends()
    {
        var column = Namesake.Require("column", maker: "util-linux");
        Gen.Select(Any.Of("  ", " | ", "山"), Gen.Bool, AnyCommand.Log).HoldsSlowly((gap, isDelimited, log) =>
        {
            // We expand a tab inside a cell, and column does not.
            log = isDelimited ? log.Replace('\t', ' ') : log;
            string[] ours = isDelimited ? ["-d,"] : [];
            string[] theirs = isDelimited ? ["-s,"] : [];
            string expected = column.Run(["-t", "-o", gap, .. theirs], Screen.Of(log).Text).Output;
            var actual = ToolRun.Of(["table", "-o", gap, .. ours], Encoding.UTF8.GetBytes(log));
            Assert.Equal(WithoutEndSpaces(expected), WithoutEndSpaces(Screen.Of(actual.Output).Text));
        });
    }

    private static string WithoutEndSpaces(string text) => Regex.Replace(text, " +\n", "\n");

    private static void Agree(string[] ours, Namesake namesake, string[] theirs, string log)
    {
        var expected = namesake.Run(theirs, Screen.Of(log).Text);
        var actual = ToolRun.Of(ours, Encoding.UTF8.GetBytes(log));
        Assert.Equal(expected.Output, Screen.Of(actual.Output).Text);
        Assert.Equal(expected.Status, actual.Status);
    }
}
