namespace ColorStrings.Tests.Cli;

/// <summary>Each script is loaded into its real shell, which is then asked what it would offer.</summary>
public sealed class CompletionTests : IDisposable
{
    private const string AskBash = """
        source "$1"
        read -ra COMP_WORDS <<< "$2"
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _colorstrings
        printf '%s\n' "${COMPREPLY[@]}"
        """;

    // Completion needs a line editor, so an inner shell runs on a pseudo-terminal. Control-T saves the line that Tab completed.
    private const string AskZsh = """
        zmodload zsh/zpty
        zpty inner zsh -f -i
        zpty -w inner "autoload compinit; compinit -uD; source $1; save() { print -r -- \$BUFFER > $1.line; exit }; zle -N save"
        zpty -w inner "bindkey -e; bindkey '^T' save"
        zpty -w -n inner "$2"$'\t\C-t'
        zpty -r inner > /dev/null
        line=($(<$1.line))
        print -r -- $line[-1]
        """;

    private const string AskFish = "source $argv[1]; complete -C $argv[2] | string split -f1 \\t";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public static MatrixTheoryData<string, string> Questions => new(
        ["bash", "zsh", "fish", "pwsh"],
        ["tab → table", "grep --only-m → --only-matching", "truncate --at mi → middle", "completions po → powershell"]);

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [MemberData(nameof(Questions))]
    public void A_shell_completes_commands_options_and_choices(string shell, string question)
    {
        string[] sides = question.Split(" → ");
        string line = $"colorstrings {sides[0]}";
        string script = Path.Combine(_folder.FullName, "script.ps1");
        File.WriteAllText(script, ToolRun.Of($"completions {(shell == "pwsh" ? "powershell" : shell)}").Output);

        string offered = shell switch
        {
            "bash" => Shell.Run(shell, "-c", AskBash, shell, script, line),
            "zsh" => Shell.Run(shell, "-fc", AskZsh, shell, script, line),
            "fish" => Shell.Run(shell, "--no-config", "-c", AskFish, script, line),
            _ => Shell.Run(shell, "-NoProfile", "-c", $". '{script}'; (TabExpansion2 '{line}').CompletionMatches.CompletionText"),
        };

        Assert.Equal(sides[1], offered.Trim());
    }
}
