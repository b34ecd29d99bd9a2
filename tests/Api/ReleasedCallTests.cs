using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ColorStrings.Tests.Api;

/// <summary>Calls that a new overload could make ambiguous or take over, each with the parameters that it had when released.</summary>
public class ReleasedCallTests
{
    private const string Surroundings = """
        using System;
        using ColorStrings;

        class Caller
        {
            ColorString text;
            ColorString[] array;
            System.Collections.Generic.List<ColorString> list;
            System.Text.RegularExpressions.Regex pattern;
            MarkupTemplate template;
            ColorStrings.Terminal.StyledWriter writer;
            System.Threading.Tasks.Task<int> task;
            dynamic anything;

            async void Run() { CALL; }
        }
        """;

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
        .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Theory]
    [InlineData("text.Append(text)", "ReadOnlySpan<ColorString>")]
    [InlineData("text.Append([])", "ReadOnlySpan<ColorString>")]
    [InlineData("text.Append([text, .. array])", "ReadOnlySpan<ColorString>")]
    [InlineData("text.Append(new(), new())", "ReadOnlySpan<ColorString>")]
    [InlineData("text.Append(list)", "IEnumerable<ColorString>")]
    [InlineData("text.Colorize(null, 0)", "string, int")]
    [InlineData("text.Colorize(change: new() { On = TextAttributes.Bold }, 0, 1)", "StyleChange, int, int")]
    [InlineData("text.Highlight(pattern, null)", "Regex, string")]
    [InlineData("text.Highlight(\"a\", null)", "string, string, StringComparison")]
    [InlineData("_ = text[default]", "int")]
    [InlineData("_ = text + \" \"", "object, string")]
    [InlineData("ColorString.Join(text, [])", "ColorString, IEnumerable<ColorString>")]
    [InlineData("ColorString.Join(\",\", array)", "string, IEnumerable<ColorString>")]
    [InlineData("ColorString.JoinList(\",\", \",\", text, text)", "string, string, IEnumerable<ColorString>")]
    [InlineData("new StatusBar().Layout(1, default)", "int, IEnumerable<StatusSegment>")]
    [InlineData("template.Format(null)", "ReadOnlySpan<object>")]
    [InlineData("template.Render(ColorLevel.Basic, new())", "ColorLevel, ReadOnlySpan<object>")]
    [InlineData("writer.Write(default)", "ColorString")]
    [InlineData("writer.WriteLine(new())", "ColorString")]
    public void A_released_call_binds_as_it_did(string call, string parameters) =>
        Assert.Equal(parameters, ParametersOf(call, LanguageVersion.CSharp14));

    [Theory]
    [InlineData("writer.Write($\"{await task}\")")]
    [InlineData("writer.Write($\"{anything,3} {null} {new char[1]} {new char[1].AsSpan()} {(true ? 1 : \"a\")}\")")]
    public void A_hole_may_hold_whatever_it_could_in_a_string(string call) =>
        Assert.Equal("InterpolatedText", ParametersOf(call, LanguageVersion.CSharp14));

    // By name, since the PowerShell tests reflect on this assembly's public methods, beside another version of Roslyn.
    [Theory]
    [InlineData(nameof(LanguageVersion.CSharp12))]
    [InlineData(nameof(LanguageVersion.CSharp13))]
    [InlineData(nameof(LanguageVersion.CSharp14))]
    public void An_array_can_be_appended(string version) =>
        Assert.Equal("ColorString[]", ParametersOf("text.Append(array)", Enum.Parse<LanguageVersion>(version)));

    private static string ParametersOf(string call, LanguageVersion version)
    {
        var source = CSharpSyntaxTree.ParseText(Surroundings.Replace("CALL", call), new CSharpParseOptions(version));
        var model = CSharpCompilation.Create("Caller", [source], References).GetSemanticModel(source);
        Assert.Empty(model.GetDiagnostics().Where(fault => fault.Severity == DiagnosticSeverity.Error).Select(error => error.ToString()));

        var statement = source.GetRoot().DescendantNodes().OfType<ExpressionStatementSyntax>().Single().Expression;
        var called = model.GetSymbolInfo(statement is AssignmentExpressionSyntax discard ? discard.Right : statement).Symbol;
        var parameters = called is IPropertySymbol indexer ? indexer.Parameters : ((IMethodSymbol)called!).Parameters;
        var types = parameters.Select(parameter => parameter.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat));
        return string.Join(", ", types).Replace("?", "");
    }
}
