using System.Reflection;

namespace ColorStrings.Tests;

/// <summary>Lists members by reflection, so that a table of them fails when one is added without a row.</summary>
internal static class NamedMembers
{
    /// <summary>The public properties of a type that give another of that type: those of an instance, or else the static ones.</summary>
    public static Dictionary<string, T> PropertiesOf<T>(object? instance = null) =>
        typeof(T).GetProperties(BindingFlags.Public | (instance is null ? BindingFlags.Static : BindingFlags.Instance))
            .Where(property => property.PropertyType == typeof(T))
            .ToDictionary(property => property.Name, property => (T)property.GetValue(instance)!);

    /// <summary>Asserts that the names are just those of the table, and that each has the value of its row.</summary>
    public static void MustMatch<T>(IEnumerable<(string Name, T Value)> table, IEnumerable<string> names, Func<string, T> valueOf)
    {
        Assert.Empty(names.Except(table.Select(row => row.Name)));
        Assert.Empty(table.Select(row => row.Name).Except(names));
        Assert.All(table, row => Assert.Equal(row.Value, valueOf(row.Name)));
    }
}
