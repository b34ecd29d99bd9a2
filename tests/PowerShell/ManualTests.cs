using System.Text.RegularExpressions;

namespace ColorStrings.Tests.PowerShell;

/// <summary>Runs the manual's PowerShell, and the prompt example.</summary>
[Collection(nameof(Pwsh))]
public partial class ManualTests(Pwsh pwsh)
{
    private static readonly string LoadPrompt = $". '{Path.Combine(Pwsh.Checkout, "docs", "examples", "prompt.ps1").Replace("'", "''")}'; ";

    [GeneratedRegex("^```powershell\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block { get; }

    [GeneratedRegex(@"^(?<value>.+?)\s+# → (?<expected>.+)$", RegexOptions.Multiline)]
    private static partial Regex Claim { get; }

    [Fact]
    public void Each_sample_that_claims_a_result_gives_it()
    {
        string page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Manual", "powershell.md"));
        string[] samples = [.. Block.Matches(page).Select(block => block.Groups[1].Value).Where(sample => Claim.IsMatch(sample))];
        Assert.NotEmpty(samples);
        foreach (string sample in samples)
        {
            string[] expected = pwsh.Run(string.Join('\n', Claim.Matches(sample).Select(claim => claim.Groups["expected"].Value)));
            Assert.Equal(expected, pwsh.Run(sample));
        }
    }

    [Theory]
    [InlineData("/src/app", "main", 40, "{1;34|/src/app} {33|main} > ")]
    [InlineData("/src/app", "", 40, "{1;34|/src/app} > ")]
    [InlineData("/home/me/src/app", "main", 19, "{1;34|/home…c/app} {33|main} > ")]
    [InlineData("/a", "feature/long-name", 15, "{1;34|/a} {33|feature/…} > ")]
    [InlineData("/[red]\e[2J", "{0}", 40, "{1;34|/[red]␛[2J} {33|{0}} > ")]
    public void The_prompt_shortens_the_path_and_the_branch(string path, string branch, int width, string expected) =>
        Assert.Equal(expected, pwsh.Looks($"{LoadPrompt} Format-Prompt '{path}' '{branch}' {width}"));

    [Fact]
    public void The_prompt_is_never_wider_than_asked()
    {
        string[] prompts = pwsh.Run(LoadPrompt + "3..60 | % { Format-Prompt '/home/山田/東京/プロジェクト/src' 'fix/🚀-launch' $_ }");
        Assert.Equal(58, prompts.Length);
        Assert.All(prompts, (prompt, index) => Assert.InRange(Parse(prompt).Width, 3, index + 3));
    }

    [Fact]
    public void The_prompt_keeps_the_exit_code_and_is_plain_when_asked()
    {
        string[] output = pwsh.Run(LoadPrompt + """
            $global:LASTEXITCODE = 7
            prompt
            $PSStyle.OutputRendering = 'PlainText'
            prompt
            $global:LASTEXITCODE
            """);
        Assert.StartsWith("\e[1;34m", output[0]);
        Assert.Equal([AnsiText.Strip(output[0]), "7"], output[1..]);
    }
}
