using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ColorStrings.Tests.Docs;

/// <summary>Compiles and runs each C# block of the manual. A line that ends with <c>// → value</c> must give that value.</summary>
public partial class SampleTests
{
    private const string Usings = "global using System; global using System.IO; global using System.Linq; global using ColorStrings;";

    private static readonly string Manual = Path.Combine(AppContext.BaseDirectory, "Manual");

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
        .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static TheoryData<string, int> Samples =>
    [
        .. from path in Directory.GetFiles(Manual, "*.md")
           from index in Enumerable.Range(0, Block.Count(File.ReadAllText(path)))
           select (Path.GetFileName(path), index),
    ];

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block { get; }

    [GeneratedRegex(@"^ *(?:\w+ (?<name>\w+) = )?(?<value>.+);\s+// → (?<expected>.+)$", RegexOptions.Multiline)]
    private static partial Regex Claim { get; }

    [Theory]
    [MemberData(nameof(Samples))]
    public async Task A_sample_compiles_and_does_what_it_says(string page, int index)
    {
        var cancellation = TestContext.Current.CancellationToken;
        string sample = Block.Matches(await File.ReadAllTextAsync(Path.Combine(Manual, page), cancellation))[index].Groups[1].Value;
        string source = Claim.Replace(sample, claim => claim.Groups["name"].Success
            ? claim.Result("$0\nXunit.Assert.Equal(${expected}, ${name});")
            : claim.Result("Xunit.Assert.Equal(${expected}, ${value});"));
        Assert.Equal(sample.Count(c => c == '→'), Claim.Count(sample));

        using var assembly = new MemoryStream();
        var trees = new[] { Usings, source }.Select(text => CSharpSyntaxTree.ParseText(text, cancellationToken: cancellation));
        var result = CSharpCompilation.Create("Sample", trees, References).Emit(assembly, cancellationToken: cancellation);
        Assert.Empty(
            result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(error => error.ToString()));
        Assembly.Load(assembly.ToArray()).EntryPoint!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
    }
}
