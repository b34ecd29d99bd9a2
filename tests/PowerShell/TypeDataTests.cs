using ColorStrings.Tests.Architecture;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ColorStrings.Tests.PowerShell;

[Collection(nameof(Pwsh))]
public class TypeDataTests(Pwsh pwsh)
{
    private const string Given = """$text = ConvertTo-ColorString "`e[31mab,cd"; """;

    [Theory]
    [InlineData("$text.Truncate(3)", "{31|ab…}")]
    [InlineData("$text.Truncate(3, 'Start', '<')", "{31|<cd}")]
    [InlineData("$text.Split(',').Value", "{31|ab}|{31|cd}")]
    [InlineData("$text.Split([regex]'[,c]+').Value", "{31|ab}|{31|d}")]
    [InlineData("$text.Split('.').Length", "1")]
    [InlineData("$text.Wrap(80)[0]", "{31|ab,cd}")]
    [InlineData("$text.Wrap(4, @{ Pad = '>' })", "{31|ab,c}|>{31|d}")]
    [InlineData("$text.Replace('cd', (Format-ColorMarkup '[bold]x[/]')).Text", "ab,x")]
    [InlineData("$text.IndexOf('C', 'OrdinalIgnoreCase'); $text.IndexOf('a', 1)", "3|-1")]
    [InlineData("$null = $text.Highlight('b', '1'); $text", "{31|a}{1;31|b}{31|,cd}")]
    [InlineData("($text, $text).Contains('b'); ($text, $text).EndsWith('d')", "False|True|True")]
    [InlineData("$text.Append((ConvertTo-ColorString x)).Text", "ab,cdx")]
    [InlineData("$text.Append($text.Clone(), $text.Substring(4)).Text", "ab,cdab,cdd")]
    [InlineData("$text.Append(('x', 'y' | ConvertTo-ColorString)).Append().Text", "ab,cdxy")]
    [InlineData("[ColorStrings.MarkupTemplate]::Parse('{1}{0}').Format($text, 1)", "1{31|ab,cd}")]
    [InlineData("$text.Contains([char]'.'); $text.Split([char]',').Length; $text.Truncate(7 / 3).Text", "False|2|a…")]
    [InlineData("$text.Align(6, 'right', $null)", " {31|ab,cd}")]
    [InlineData("$text.ToMarkup()", "[red]ab,cd[/]")]
    public void Extension_methods_and_params_are_called_as_in_csharp(string call, string expected) =>
        Assert.Equal(expected, pwsh.Looks(Given + call));

    [Theory]
    [InlineData("$text.Truncate(-1)", "with \"1\" argument(s): \"Must be from 0 to 1000000. (Parameter 'width')")]
    [InlineData("$text.Truncate()", "Use Truncate(width, [at], [ellipsis], [options]) or ")]
    [InlineData("$text.Truncate(3, 'Centre')", "Argument 'at': Cannot convert value \"Centre\"")]
    [InlineData("$text.EnumerateSplit(',')", "It returns a SplitEnumerator, which PowerShell cannot hold.")]
    public void A_wrong_call_says_what_is_wrong(string call, string expected) => Assert.Contains(expected, pwsh.Run(Given + call)[0]);

    [Fact]
    public void No_extension_member_of_the_library_is_missing()
    {
        string[] expected = [.. MembersThatNeedTypeData().Distinct().Order(StringComparer.Ordinal)];
        Assert.Contains("ColorStrings.ColorString.Truncate", expected);

        string[] actual = pwsh.Run("Get-TypeData ColorStrings.* | % { foreach ($name in $_.Members.Keys) { $_.TypeName + '.' + $name } }");
        Assert.Equal(expected, actual.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Every_extension_method_of_the_library_can_be_compiled_into_a_call() => Assert.Empty(pwsh.Run("""
        $invokers = [ColorStrings.PowerShell.HostText].Assembly.GetType('ColorStrings.PowerShell.Invokers')
        [ColorStrings.ColorString].Assembly.GetExportedTypes().GetMethods() |
          Where-Object { $_.IsDefined([Runtime.CompilerServices.ExtensionAttribute], $false) -and -not $_.ReturnType.IsByRefLike } |
          ForEach-Object { $null = $invokers::For($_) }
        """));

    [Theory]
    [InlineData("$sample.Say('a')", "own a")]
    [InlineData("$sample.Say(1)", "extension 1")]
    [InlineData("$sample.Say('a', 'b', 'c')", "extension a+b+c")]
    [InlineData("$sample.Rename('new'); $sample.Name", "new")]
    [InlineData("$sample.Doubled", "4")]
    [InlineData("$sample.Times(3)", "6")]
    public void Every_kind_of_extension_member_works_and_hides_no_method(string call, string expected) => Assert.Equal(
        [expected],
        pwsh.Run($$"""
            $assembly = [Reflection.Assembly]::LoadFrom((Join-Path (Split-Path $modulePath) 'ColorStrings.Tests.dll'))
            $data = [ColorStrings.PowerShell.ExtensionTypeData]::Describe($assembly)
            Update-TypeData -TypeData $data -Force
            $sample = [{{typeof(Extended)}}]::new()
            try { {{call}} } finally { $data | Remove-TypeData }
            """));

    [Fact]
    public void Removing_the_module_removes_its_methods_and_it_can_come_back() => Assert.Equal(
        "0|{31|a…}",
        pwsh.Looks(Given + """
            Remove-Module ColorStrings.PowerShell
            @($text | Get-Member Truncate).Count
            Import-Module $modulePath -Global
            $text.Truncate(2)
            """));

    /// <summary>The library's members as the compiler finds them in its source, where the module uses reflection.</summary>
    private static IEnumerable<string> MembersThatNeedTypeData()
    {
        var runtime = MetadataReference.CreateFromFile(typeof(object).Assembly.Location);
        var library = CSharpCompilation.Create("Library", SourceTree.Parse("ColorStrings"), [runtime]);
        var classes = library.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().Where(IsPublic);
        foreach (var member in classes.SelectMany(type => type.GetMembers()))
        {
            if (member is IMethodSymbol { IsExtensionMethod: true } method && IsPublic(method))
                yield return $"{method.Parameters[0].Type}.{method.Name}";
            if (member is IMethodSymbol { IsStatic: false, Parameters: [.., { IsParamsCollection: true }] } && IsPublic(member))
                yield return $"{member.ContainingType}.{member.Name}";
            if (member is not INamedTypeSymbol { ExtensionParameter: { } receiver } block)
                continue;

            var instanceMembers = block.GetMembers().Where(inner => inner is { IsStatic: false, CanBeReferencedByName: true });
            foreach (var inner in instanceMembers.Where(IsPublic))
                yield return $"{receiver.Type}.{inner.Name}";
        }
    }

    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;
}
