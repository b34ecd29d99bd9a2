using System.Reflection;
using System.Text.RegularExpressions;

namespace ColorStrings.Tests.Docs;

/// <summary>Compiles and runs each C# block of the manual. A line that ends with <c>// → value</c> must give that value.</summary>
public partial class SampleTests
{
    private static readonly string Manual = Path.Combine(AppContext.BaseDirectory, "Manual");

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

        // A sample may read the console, or send its output elsewhere.
        var output = Console.Out;
        Console.SetIn(TextReader.Null);
        try
        {
            var main = Assembly.Load(SmallProgram.Compile(source)).EntryPoint!;
            main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
        }
        finally
        {
            Console.SetOut(output);
        }
    }
}
