using System.CommandLine;
using ColorStrings.Cli.Arguments;
using ColorStrings.Cli.Commands;

namespace ColorStrings.Tests.Cli;

/// <summary>The conventions follow from a command's definition, so they hold for one that the tool does not have.</summary>
public class CommandLineTests
{
    [Theory]
    [InlineData("-vn a", "--invert --number a")]
    [InlineData("a -v b -v", "--invert a b")]
    [InlineData("-vnA2", "--invert --number --after[2]")]
    [InlineData("-vA 2 a", "--invert --after[2] a")]
    [InlineData("-A1 -A2", "--after[2]")]
    [InlineData("-vz", "-vz")]
    [InlineData("-e -v -e-n -ve --", "--invert --regexp[-v|-n|--]")]
    [InlineData("-e=a -e:b --regexp= -e @c a", "--regexp[=a|:b||@c] a")]
    [InlineData("-k2,2n -t: -k1", "--key[2,2n|1] --separator[:]")]
    [InlineData("-nt= a", "--number --separator[=] a")]
    [InlineData("--separator= a", "--separator[] a")]
    [InlineData("-t try try", "--separator[try] try")]
    [InlineData("-- -v --", "-v --")]
    public void Words_are_read_as_GNU_tools_read_them(string words, string reading)
    {
        var operands = new Argument<string[]>("ARG");
        var command = new Command("try")
        {
            Values.Flag("--invert", "").Alias("-v"),
            Values.Flag("--number", "").Alias("-n"),
            Values.Option("--after", "N", "", Values.Count).Alias("-A"),
            new Option<string[]>("--regexp", "-e") { HelpName = "PATTERN" },
            new Option<string[]>("--key", "-k") { HelpName = "KEY" },
            Values.Option("--separator", "TEXT", "", text => text).Alias("-t"),
            operands,
        };

        var parsed = CommandLine.Parse(new RootCommand { command }, ["try", .. words.Split(' ')]).Parsed;

        Assert.Empty(parsed.Errors);
        string[] found = [.. DescribeOptions(parsed), .. parsed.GetValue(operands) ?? []];
        Assert.Equal(reading, string.Join(' ', found));
    }

    private static IEnumerable<string> DescribeOptions(ParseResult parsed)
    {
        foreach (var option in parsed.CommandResult.Command.Options)
        {
            var result = parsed.GetResult(option);
            if (result is null || result.Implicit)
                continue;
            string values = string.Join('|', result.Tokens.Select(token => token.Value));
            yield return result.Tokens.Count == 0 ? option.Name : $"{option.Name}[{values}]";
        }
    }
}
