using System.Text;
using ColorStrings.Tests.Cli;

namespace ColorStrings.PropertyTests.Cli;

/// <summary>
/// Each cell that a command prints keeps its look. Every letter of these logs is different, so a printed one can be traced to its source
/// with no knowledge of the command.
/// </summary>
public class LookLaws
{
    private const char FirstLetter = '\u4E00';
    private const char Slot = '§';

    private static readonly Gen<string> Log =
        Any.Mixed(Any.Of($"{Slot}", $"{Slot}", $"{Slot}", " ", ",", "1", "\n", "\n", "\r\n")).Select(Number);

    [Theory]
    [InlineData("grep -n -C1 1")]
    [InlineData("grep -v -B2 ,")]
    [InlineData(@"grep -oH \w+")]
    [InlineData("split -d,")]
    [InlineData("split -d, -f2- --output-delimiter=+")]
    [InlineData("split --blanks -f2 --complement")]
    [InlineData("split --pattern [,1]+ -f1,3")]
    [InlineData("sort -r")]
    [InlineData("sort -t, -k2 -u")]
    [InlineData("uniq -c")]
    [InlineData("table -d, --right 2")]
    [InlineData("table -w 9")]
    [InlineData("table -d, -o | -w 40 --wrap")]
    [InlineData("redact ,")]
    public void A_printed_cell_keeps_its_look_and_no_line_leaks(string commandLine)
    {
        int traced = 0;
        Log.Holds(log =>
        {
            var looks = Screen.Of(log).Cells.Where(IsLetter).ToDictionary(cell => cell.Rune, cell => cell.Look);
            var run = ToolRun.Of(commandLine, log);
            Assert.Equal("", run.Error);
            foreach (var line in run.Output.Split('\n').Select(line => Screen.Of(line)))
            {
                Assert.Equal(Look.Plain, line.Open);
                Assert.All(line.Cells.Where(IsLetter), cell => Assert.Equal(looks[cell.Rune], cell.Look));
                traced += line.Cells.Count(IsLetter);
            }
        });
        Assert.True(traced > 0, "The command printed nothing to check.");
    }

    [Fact]
    public void Sorting_lines_that_are_all_equal_drops_only_their_mode_switches() => AnyCommand.AstralLog.Holds(log =>
    {
        string withoutModes = log.Replace("\e[?25l", "").Replace("\e[>4;2m", "").Replace("\e[1 q", "");
        Screen.Of(ToolRun.Of("normalize", withoutModes).Output).MustMatch(Screen.Of(ToolRun.Of("sort -k99", log).Output));
    });

    private static bool IsLetter(Cell cell) => cell.Rune[0] >= FirstLetter;

    private static string Number(string log)
    {
        var numbered = new StringBuilder(log);
        for (int index = 0; index < numbered.Length; index++)
        {
            if (numbered[index] == Slot)
                numbered[index] = (char)(FirstLetter + index);
        }
        return numbered.ToString();
    }
}
