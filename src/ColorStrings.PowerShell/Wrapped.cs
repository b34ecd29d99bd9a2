using System.Management.Automation;

namespace ColorStrings.PowerShell;

/// <summary>PowerShell wraps what has been through a pipeline, which hides its type from .NET code.</summary>
internal static class Wrapped
{
    /// <summary>The object inside the wrapper. A custom object is nothing but its wrapper, and stays as it is.</summary>
    public static object? Value(object? argument) =>
        argument is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : argument;
}
