using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ColorStrings.Tests.Architecture;

/// <summary>A place where one file names something that another declares. Paths start at the library's folder.</summary>
internal sealed record Use(string File, int Line, ISymbol Symbol, string DeclaredIn)
{
    public override string ToString() => $"{File}:{Line} uses {Symbol} of {DeclaredIn}";
}

/// <summary>The source of this checkout, as the compiler sees it.</summary>
internal static class SourceTree
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>The files under a folder of <c>src</c>, each with its path from that folder.</summary>
    public static IEnumerable<SyntaxTree> Parse(string folder)
    {
        string root = Path.Combine(SourceFolder(), folder);
        foreach (string file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string path = Path.GetRelativePath(root, file).Replace('\\', '/');
            bool isBuildOutput = path.Split('/').Any(part => part is "obj" or "bin");
            if (!isBuildOutput)
                yield return Parse(path, File.ReadAllText(file));
        }
    }

    public static SyntaxTree Parse(string path, string source) => CSharpSyntaxTree.ParseText(source, path: path);

    /// <summary>Every use, outside comments, of something that these files declare.</summary>
    public static List<Use> Uses(IEnumerable<SyntaxTree> files)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("ColorStrings", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create("Library", [Parse("Usings.cs", ImplicitUsings), .. files], references);
        return [.. compilation.SyntaxTrees.SelectMany(file => Uses(compilation.GetSemanticModel(file)))];
    }

    public static int LineOf(SyntaxNode node) => node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;

    private static IEnumerable<Use> Uses(SemanticModel model) =>
        from node in model.SyntaxTree.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax
        let symbol = model.GetSymbolInfo(node).Symbol
        where symbol is not (null or INamespaceSymbol)
        let declaredIn = FileOf(symbol)
        where declaredIn is not null
        select new Use(model.SyntaxTree.FilePath, LineOf(node), symbol, declaredIn);

    public static string? FileOf(ISymbol? symbol) => symbol?.Locations.FirstOrDefault(place => place.IsInSource)?.SourceTree?.FilePath;

    private static string SourceFolder([CallerFilePath] string thisFile = "") =>
        Path.GetFullPath(Path.Combine(thisFile, "..", "..", "..", "src"));
}
