using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ColorStrings.Tests.Architecture;

/// <summary>Rules of the source's style that no analyzer checks.</summary>
public class StyleRuleTests
{
    [Fact]
    public void No_assignment_is_buried_in_an_expression() => Assert.Empty(SourceTree.Parse("").SelectMany(BuriedAssignments));

    [Theory]
    [InlineData("while ((found = Next()) >= 0) { }", 1)]
    [InlineData("a = b = 0;", 1)]
    [InlineData("return _text ??= Make();", 1)]
    [InlineData("for (a = 0; a < 2; a += 1) b = new() { X = 1 };", 0)]
    public void A_buried_assignment_is_noticed(string statement, int count) =>
        Assert.Equal(count, BuriedAssignments(SourceTree.Parse("Sample.cs", statement)).Count());

    private static IEnumerable<string> BuriedAssignments(SyntaxTree file) =>
        from assignment in file.GetRoot().DescendantNodes().OfType<AssignmentExpressionSyntax>()
        where !StandsAlone(assignment)
        select $"{file.FilePath}:{SourceTree.LineOf(assignment)}";

    private static bool StandsAlone(AssignmentExpressionSyntax assignment) => assignment.Parent switch
    {
        ExpressionStatementSyntax or InitializerExpressionSyntax or LambdaExpressionSyntax => true,
        ConditionalAccessExpressionSyntax => true,
        ForStatementSyntax loop => loop.Condition != assignment,
        ArrowExpressionClauseSyntax { Parent: PropertyDeclarationSyntax } => false,
        ArrowExpressionClauseSyntax => true,
        _ => false,
    };
}
