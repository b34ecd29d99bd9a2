namespace ColorStrings.Tests.PowerShell;

[Collection(nameof(Pwsh))]
public class CommandTests(Pwsh pwsh)
{
    [Theory]
    [InlineData("""  "`e[31ma", "", $null, "b`e[0mc" | ConvertTo-ColorString  """, "{31|a}||{31|b}c")]
    [InlineData("""  ConvertTo-ColorString "`e[31ma", "b"  """, "{31|a}|{31|b}")]
    [InlineData("""  "`e[31ma" | ConvertTo-ColorString; "b" | ConvertTo-ColorString  """, "{31|a}|b")]
    [InlineData("""  "a`r`nb`n`e[1mc`n", "d" | ConvertTo-ColorString  """, "a\r\nb\n{1|c}\n|{1|d}")]
    [InlineData("""  "a`e[38;5mb", 12 | ConvertTo-ColorString  """, "ab|12")]
    [InlineData("""  "a`e]0;no end", "b`e[", "c" | ConvertTo-ColorString  """, "a|b|c")]
    [InlineData("""  "10%`r`e[32m100%" | ConvertTo-ColorString -Flatten  """, "{32|100%}")]
    [InlineData("""  "`e[31ma" | ConvertTo-ColorString -Literal  """, "␛[31ma")]
    [InlineData("""  $log = @(); 1, 2 | % { $log += "in $_"; $_ } | ConvertTo-ColorString | % { $log += $_ }; $log  """, "in 1|1|in 2|2")]
    public void Each_string_becomes_a_value_and_style_carries(string script, string expected) => Assert.Equal(expected, pwsh.Looks(script));

    [Theory]
    [InlineData("""  Format-ColorMarkup '[green]{0}[/]' "[red]{1}`e[1m"  """, "{32|[red]{1}␛[1m}")]
    [InlineData("""  Format-ColorMarkup '[bold]{0,4}[/]' ("`e[31m山" | ConvertTo-ColorString)  """, "{1|  }{1;31|山}")]
    [InlineData("""  Format-ColorMarkup '{0:X}' (255 | Write-Output)  """, "FF")]
    [InlineData("""  Format-ColorMarkup '<{0}>' $null; Format-ColorMarkup '<{0}{1}>' $null ''  """, "<>|<>")]
    [InlineData("""  Format-ColorMarkup '{1}{0}' a, b  """, "ba")]
    [InlineData("""  Format-ColorMarkup '{0}' ([pscustomobject]@{ A = 1 })  """, "@{A=1}")]
    [InlineData("""  Format-ColorMarkup -Syntax angle '<red>{0}' '<b>'  """, "{31|<b>}")]
    [InlineData("""  Format-ColorMarkup -Syntax ([ColorStrings.MarkupSyntax]::Angle) '<red>a'  """, "{31|a}")]
    public void Markup_takes_its_arguments_as_data(string script, string expected) => Assert.Equal(expected, pwsh.Looks(script));

    [Theory]
    [InlineData("""  "ok", "a`e[38;5m" | ConvertTo-ColorString -Strict  """, "line 2, offset 1")]
    [InlineData("ConvertTo-ColorString -Path absent.log", "absent.log: ")]
    [InlineData("Format-ColorMarkup '[gren]x'", "the nearest known is 'green'")]
    [InlineData("Format-ColorMarkup '{0}'", "No argument is given for {0}")]
    [InlineData("Format-ColorMarkup x -Syntax html", "There is no syntax 'html'. Use one of: Default,")]
    public void Bad_input_gets_an_error_that_says_what_and_where(string script, string expected)
    {
        string error = pwsh.Run(script)[^1];
        Assert.StartsWith("error: ", error);
        Assert.Contains(expected, error);
    }

    [Theory]
    [InlineData("Ansi", "\e[4:3;31ma\e[0m\n\e[4:3;31mb\e[0m\n")]
    [InlineData("PlainText", "a\nb\n")]
    [InlineData("Host", "a\nb\n")]
    public void Redirected_output_follows_the_output_rendering(string rendering, string expected) => Assert.Equal(
        [expected],
        pwsh.Run($"""
            $PSStyle.OutputRendering = '{rendering}'
            ("`e[31;4:3ma`e[2J", "b" | ConvertTo-ColorString | Out-String).Replace("`r", "")
            """));

    [Fact]
    public void No_code_is_left_in_a_file_and_no_line_is_wrapped() => Assert.Equal(
        ["link" + string.Concat(Enumerable.Repeat(" word", 100))],
        pwsh.Run("""
            $file = New-TemporaryFile
            "`e[21;53;58;5;9;48;2;1;2;3m`e]8;id=1;https://example.com/(a)?b=c`alink`e]8;;`a" + " word" * 100 | ConvertTo-ColorString > $file
            Get-Content $file
            Remove-Item $file
            """));

    [Theory]
    [InlineData("($lines | Sort-Object).Text", "a|a|b|C")]
    [InlineData("($lines | Sort-Object -Unique).Text", "a|b|C")]
    [InlineData("($lines | Group-Object).Count", "3")]
    public void Values_are_ordered_and_grouped_by_their_text(string script, string expected) => Assert.Equal(
        expected, pwsh.Looks($"""$lines = "`e[31mb", "`e[32ma", "`e[0mC", "`e[33ma" | ConvertTo-ColorString; {script}"""));

    [Theory]
    [InlineData("-Path $file -Flatten", "{32|100%}|{32|b}")]
    [InlineData("-Path $folder/*.log | Select-Object -First 1", "10%\r{32|100%}")]
    [InlineData("-Path $file -Literal | Select-Object -Last 1", "␛[A\rb")]
    public void A_file_is_read_with_its_carriage_returns(string arguments, string expected) => Assert.Equal(expected, pwsh.Looks($$"""
        $folder = [IO.Directory]::CreateTempSubdirectory().FullName
        $file = "$folder/a[1].log"
        [IO.File]::WriteAllText($file, "10%`r`e[32m100%`na`n`e[A`rb`n")
        try { ConvertTo-ColorString {{arguments}} } finally { Remove-Item -Recurse $folder }
        """));

    [Theory]
    [InlineData("ConvertTo-ColorString")]
    [InlineData("Format-ColorMarkup")]
    public void Help_has_an_example_and_describes_every_parameter(string command)
    {
        Assert.Contains(command, pwsh.Run($"(Get-Help {command}).examples.example.code")[0]);
        const string Own = "? { $_ -notin [Management.Automation.Cmdlet]::CommonParameters }";
        Assert.Equal(
            pwsh.Run($"(Get-Command {command}).Parameters.Keys | {Own}").Order(),
            pwsh.Run($"((Get-Help {command}).parameters.parameter | ? description).name").Order());
    }

    [Fact]
    public void The_host_gets_colour() => Assert.Equal(
        "{4;31|a}",
        pwsh.Looks("""[ColorStrings.PowerShell.HostText]::Render((ConvertTo-ColorString "`e[31;4:3ma"), $PSStyle.OutputRendering)"""));

    [Fact]
    public void The_module_has_the_version_of_the_library() => Assert.Equal(
        [typeof(ColorString).Assembly.GetName().Version!.ToString(3)],
        pwsh.Run("(Get-Module ColorStrings.PowerShell).Version"));
}
