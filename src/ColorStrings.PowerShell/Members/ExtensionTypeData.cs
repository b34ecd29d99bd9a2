using System.Collections.Concurrent;
using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ColorStrings.PowerShell;

/// <summary>Turns extension members into PowerShell type data. It is public for the module's scripts.</summary>
public static class ExtensionTypeData
{
    private const string GetterPrefix = "get_";

    private static readonly ConcurrentDictionary<(Type Receiver, string Name), Overloads> Methods = new();

    /// <summary>
    /// Type data for every member of an assembly's types that PowerShell would not call as C# does: extension methods and properties,
    /// and methods whose <c>params</c> are not an array.
    /// </summary>
    public static TypeData[] Describe(Assembly assembly)
    {
        ArgumentNullException.ThrowIfNull(assembly);
        var extensions =
            from type in assembly.GetExportedTypes()
            where type.IsDefined(typeof(ExtensionAttribute))
            from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
            where method.IsDefined(typeof(ExtensionAttribute)) || IsGetter(method)
            where ReceiverOf(method).Assembly == assembly
            select method;
        var withParams =
            from type in assembly.GetExportedTypes()
            from method in type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            where Overload.HasParamsCollection(method)
            select method;
        return [.. extensions.Concat(withParams).GroupBy(ReceiverOf, Describe)];
    }

    /// <summary>Calls the method that suits the arguments best, among those of a name that was described for a type.</summary>
    /// <exception cref="MethodException">None suits them.</exception>
    public static object? Call(Type type, string name, object receiver, object?[] arguments) =>
        Methods[(type, name)].Call(receiver, arguments);

    private static TypeData Describe(Type receiver, IEnumerable<MethodInfo> members)
    {
        var data = new TypeData(receiver);
        foreach (var namesakes in members.GroupBy(method => method.Name))
        {
            var first = namesakes.First();
            if (IsGetter(first))
            {
                string name = first.Name[GetterPrefix.Length..];
                data.Members.Add(name, new ScriptPropertyData(name, GetterScript(first)));
            }
            else
            {
                string name = first.Name;
                Methods[(receiver, name)] = new Overloads(receiver, name, namesakes.Where(method => method.IsStatic));
                data.Members.Add(name, new ScriptMethodData(name, MethodScript(receiver, name)));
            }
        }
        return data;
    }

    // C# compiles an extension property to a static method that takes the receiver.
    private static bool IsGetter(MethodInfo method) =>
        method.Name.StartsWith(GetterPrefix, StringComparison.Ordinal) && method.GetParameters().Length == 1;

    private static Type ReceiverOf(MethodInfo method)
    {
        var type = method.IsStatic ? method.GetParameters()[0].ParameterType : method.DeclaringType!;
        return type.IsByRef ? type.GetElementType()! : type;
    }

    // In both scripts, a leading comma keeps PowerShell from taking a collection apart.
    private static ScriptBlock GetterScript(MethodInfo getter) => ScriptBlock.Create($", [{getter.DeclaringType}]::{getter.Name}($this)");

    // PowerShell adds "Exception calling" to the message of whatever a script method throws, so it is given the bare cause.
    private static ScriptBlock MethodScript(Type receiver, string name) => ScriptBlock.Create($$"""
        try { $result = [{{typeof(ExtensionTypeData)}}]::{{nameof(Call)}}([{{receiver}}], '{{name}}', $this, $args) }
        catch { throw $_.Exception.InnerException ?? $_.Exception }
        if ($null -ne $result) { , $result }
        """);
}
