using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ColorStrings.Tests;

/// <summary>A program on the library, compiled from top-level statements, for a test that needs a process of its own.</summary>
internal sealed class SmallProgram : IDisposable
{
    private const string Usings = """
        global using System; global using System.IO; global using System.Linq; global using System.Threading;
        global using System.Threading.Tasks; global using ColorStrings;
        """;

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
        .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public SmallProgram(string source)
    {
        Shell.Require("dotnet");
        File.WriteAllBytes(InFolder("app.dll"), Compile(source));
        File.Copy(Beside("ColorStrings.Tests.runtimeconfig.json"), InFolder("app.runtimeconfig.json"));
        foreach (string library in (string[])["ColorStrings.dll", "Wcwidth.dll"])
            File.Copy(Beside(library), InFolder(library));
    }

    public string Folder => _folder.FullName;

    public static byte[] Compile(string source)
    {
        using var assembly = new MemoryStream();
        var trees = new[] { Usings, source }.Select(text => CSharpSyntaxTree.ParseText(text));
        var result = CSharpCompilation.Create("app", trees, References).Emit(assembly);
        Assert.Empty(
            result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(error => error.ToString()));
        return assembly.ToArray();
    }

    public string InFolder(string name) => Path.Combine(Folder, name);

    public void Dispose() => _folder.Delete(recursive: true);

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);
}
