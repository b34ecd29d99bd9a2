using System.Diagnostics.Contracts;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ColorStrings.Tests.Api;

/// <summary>Rules that every public method of the library keeps.</summary>
public class SignatureTests
{
    private static readonly string[] Edits =
        ["Append", "AppendAt", "Clear", "Colorize", "Connect", "Highlight", "Redact", "Remove", "RemoveModeSwitches", "Replace", "Restore"];

    private static readonly MethodInfo[] Methods =
    [
        .. from type in typeof(ColorString).Assembly.GetExportedTypes()
           from method in type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly)
           where !method.IsSpecialName
           select method,
    ];

    [Fact]
    public void A_method_on_a_text_is_pure_unless_it_edits()
    {
        var returning = Methods.Where(IsOnText)
            .Where(method => method.ReturnType != typeof(void) && !method.Name.StartsWith("Try", StringComparison.Ordinal));
        Assert.Contains(returning, method => method.Name == "Trim");
        Assert.All(returning, method => Assert.Equal(!Edits.Contains(method.Name), method.IsDefined(typeof(PureAttribute))));
    }

    [Fact]
    public void A_params_collection_has_a_params_array_beside_it_for_older_languages()
    {
        var withCollections = Methods.Where(EndsWith<ParamCollectionAttribute>).Select(Leading).ToList();
        Assert.NotEmpty(withCollections);
        Assert.Empty(withCollections.Except(Methods.Where(EndsWith<ParamArrayAttribute>).Select(Leading)));
    }

    private static bool IsOnText(MethodInfo method)
    {
        bool isExtension = method.IsDefined(typeof(ExtensionAttribute));
        return (isExtension ? method.GetParameters()[0].ParameterType : method.DeclaringType) == typeof(ColorString);
    }

    private static bool EndsWith<TAttribute>(MethodInfo method) =>
        method.GetParameters() is [.., var last] && last.IsDefined(typeof(TAttribute));

    private static string Leading(MethodInfo method) =>
        $"{method.DeclaringType}.{method.Name}({string.Join(", ", method.GetParameters()[..^1].Select(first => first.ParameterType))})";
}
