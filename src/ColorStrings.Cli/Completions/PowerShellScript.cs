namespace ColorStrings.Cli.Completions;

/// <summary>The completion script for PowerShell.</summary>
internal static class PowerShellScript
{
    public static string Write(CommandSummary tool, CommandSummary[] commands) => $$"""
        # Load with: colorstrings completions powershell | Out-String | Invoke-Expression
        Register-ArgumentCompleter -Native -CommandName colorstrings -ScriptBlock {
            param($word, $commandAst, $cursor)
            $before = @($commandAst.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
            $options = @()
            $words = @()

            if ($before.Count -le 1) {
                $options = {{NamesOf(tool)}}
                $words = {{ListOf(commands.Select(command => command.Name))}}
            } else {
                switch -CaseSensitive ($before[1]) {
        {{string.Join('\n', commands.Select(CaseOf))}}
                }
            }

            if ($word.StartsWith('-') -and $before -cnotcontains '--') {
                $words = $options
            }

            # With no result, PowerShell completes file names.
            $words | Where-Object { $_.StartsWith($word, [System.StringComparison]::Ordinal) } | ForEach-Object {
                [System.Management.Automation.CompletionResult]::new($_, $_, 'ParameterValue', $_)
            }
        }

        """;

    private static string CaseOf(CommandSummary command)
    {
        var values =
            from option in command.Options
            where option.Choices.Length > 0
            select $"                if ($before[-1] -cin {ListOf(option.Names)}) {{ $words = {ListOf(option.Choices)} }}";
        return $$"""
                        '{{command.Name}}' {
                            $options = {{NamesOf(command)}}
                            $words = {{ListOf(command.Choices)}}
            {{string.Join('\n', values)}}
                        }
            """;
    }

    private static string NamesOf(CommandSummary command) => ListOf(command.Options.SelectMany(option => option.Names));

    private static string ListOf(IEnumerable<string> words) => $"@({string.Join(", ", words.Select(word => $"'{word}'"))})";
}
