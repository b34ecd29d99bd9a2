using ColorStrings.Terminal;

namespace ColorStrings.Tests.Terminal;

public class DetectionTests
{
    [Theory]
    [InlineData("", ColorLevel.None)]
    [InlineData("TERM=xterm", ColorLevel.Basic)]
    [InlineData("TERM=screen-256color", ColorLevel.Indexed)]
    [InlineData("TERM=xterm COLORTERM=truecolor", ColorLevel.TrueColor)]
    [InlineData("TERM_PROGRAM=Apple_Terminal", ColorLevel.Indexed)]
    [InlineData("TERM_PROGRAM=iTerm.app TERM_PROGRAM_VERSION=3.5.1", ColorLevel.TrueColor)]
    [InlineData("TERM=dumb COLORTERM=truecolor GITHUB_ACTIONS=true", ColorLevel.None)]
    [InlineData("GITHUB_ACTIONS=true", ColorLevel.TrueColor)]
    [InlineData("GITLAB_CI=true COLORTERM=truecolor", ColorLevel.Basic)]
    [InlineData("TEAMCITY_VERSION=9.0.5 TERM=xterm", ColorLevel.None)]
    [InlineData("TEAMCITY_VERSION=2024.12", ColorLevel.Basic)]
    [InlineData("windows=10586", ColorLevel.Indexed)]
    [InlineData("windows=22000 TRAVIS=1", ColorLevel.TrueColor)]
    [InlineData("windows=22000 no_color=1", ColorLevel.None)]
    [InlineData("windows=22000 piped Force_Color=2", ColorLevel.Indexed)]
    [InlineData("no_color=1 TERM=xterm", ColorLevel.Basic)]
    [InlineData("piped TERM=xterm", ColorLevel.None)]
    [InlineData("piped CLICOLOR_FORCE=1 TERM=dumb", ColorLevel.Basic)]
    [InlineData("piped CLICOLOR_FORCE=0 TERM=xterm", ColorLevel.None)]
    [InlineData("NO_COLOR=1 CLICOLOR_FORCE=1", ColorLevel.None)]
    [InlineData("NO_COLOR= TERM=xterm", ColorLevel.Basic)]
    [InlineData("piped FORCE_COLOR= NO_COLOR=1", ColorLevel.Basic)]
    [InlineData("piped FORCE_COLOR=true TERM=xterm-256color", ColorLevel.Indexed)]
    [InlineData("FORCE_COLOR=1 COLORTERM=truecolor", ColorLevel.Basic)]
    [InlineData("FORCE_COLOR=false TERM=xterm", ColorLevel.None)]
    [InlineData("piped FORCE_COLOR=yes", ColorLevel.Basic)]
    [InlineData("piped FORCE_COLOR=On TERM=xterm-256color", ColorLevel.Indexed)]
    [InlineData("FORCE_COLOR=no TERM=xterm", ColorLevel.None)]
    [InlineData("FORCE_COLOR=off TERM=xterm", ColorLevel.None)]
    [InlineData("CLICOLOR=0 TERM=xterm", ColorLevel.None)]
    [InlineData("CLICOLOR=0 CLICOLOR_FORCE=1", ColorLevel.Basic)]
    [InlineData("piped CLICOLOR=1 TERM=xterm", ColorLevel.None)]
    [InlineData("piped TF_BUILD=True AGENT_NAME=Hosted", ColorLevel.Basic)]
    [InlineData("piped TF_BUILD=True AGENT_NAME=Hosted NO_COLOR=1", ColorLevel.None)]
    [InlineData("piped TF_BUILD=True AGENT_NAME=Hosted TERM=dumb", ColorLevel.None)]
    [InlineData("piped AGENT_NAME=Hosted", ColorLevel.None)]
    [InlineData("piped GITHUB_ACTIONS=true", ColorLevel.None)]
    [InlineData("GITEA_ACTIONS=true", ColorLevel.TrueColor)]
    [InlineData("CI_NAME=codeship", ColorLevel.Basic)]
    [InlineData("piped --color=yes", ColorLevel.Basic)]
    [InlineData("--color=no TERM=xterm", ColorLevel.None)]
    [InlineData("--no-colors FORCE_COLOR=3", ColorLevel.None)]
    [InlineData("piped --color FORCE_COLOR=0", ColorLevel.Basic)]
    [InlineData("--color=never --color=16m", ColorLevel.TrueColor)]
    [InlineData("--color=256 -- --no-color", ColorLevel.Indexed)]
    public void Each_source_outranks_those_after_it(string setting, ColorLevel level)
    {
        string[] words = setting.Split(' ');
        var variables = words.Where(word => !word.StartsWith('-')).Select(word => word.Split('=')).Where(pair => pair.Length == 2)
            .ToDictionary(pair => pair[0], pair => pair[1]);
        var environment = new TerminalEnvironment
        {
            Variables = variables,
            Arguments = [.. words.Where(word => word.StartsWith('-'))],
            IsRedirected = words.Contains("piped"),
            WindowsBuild = int.TryParse(variables.GetValueOrDefault("windows"), out int build) ? build : null,
        };
        Assert.Equal(level, environment.DetectLevel());
    }

    [Fact]
    public void A_level_can_be_forced_for_one_instance() =>
        Assert.Equal(ColorLevel.Basic, (TerminalOutput.DetectError(["--color=256"]) with { Level = ColorLevel.Basic }).Painter.Level);
}
