using System.Management.Automation;
using System.Reflection;

namespace ColorStrings.PowerShell;

/// <summary>Lets a parameter take the name of one of the library's syntaxes in place of a <see cref="MarkupSyntax"/>.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SyntaxByNameAttribute : ArgumentTransformationAttribute
{
    private static readonly PropertyInfo[] Presets =
    [
        .. typeof(MarkupSyntax).GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Where(property => property.PropertyType == typeof(MarkupSyntax)),
    ];

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (Wrapped.Value(inputData) is not string name)
            return inputData;

        var preset = Array.Find(Presets, property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (preset is not null)
            return preset.GetValue(null);

        string names = string.Join(", ", Presets.Select(property => property.Name));
        throw new ArgumentTransformationMetadataException($"There is no syntax '{name}'. Use one of: {names}.");
    }
}
