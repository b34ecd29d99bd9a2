using System.Management.Automation;
using System.Reflection;

namespace ColorStrings.PowerShell;

/// <summary>
/// The methods of one name on one type. PowerShell can choose only among the overloads of a single class, and these may be spread over
/// several: <c>Split</c> by a string and by a pattern are.
/// </summary>
internal sealed class Overloads
{
    private readonly string _name;
    private readonly Overload[] _overloads;

    public Overloads(Type receiver, string name, IEnumerable<MethodInfo> extensions)
    {
        _name = name;

        // Type data hides the receiver's own methods of this name, so they are candidates too. Coming first, they win ties, as in C#.
        var own = receiver.GetMethods(BindingFlags.Public | BindingFlags.Instance).Where(method => method.Name == name);
        _overloads = [.. own.Concat(extensions).Select(method => new Overload(method))];
    }

    /// <summary>Calls the overload that the arguments fit best, of those that they can be converted for.</summary>
    /// <exception cref="MethodException">There is none.</exception>
    public object? Call(object receiver, object?[] arguments)
    {
        string? firstProblem = null;
        var candidates = _overloads.Where(overload => overload.Takes(arguments.Length));
        foreach (var overload in candidates.OrderByDescending(overload => overload.Fit(arguments)))
        {
            if (overload.TryConvert(arguments, out object?[] values, out string? problem))
                return overload.Invoke(receiver, values);
            firstProblem ??= problem;
        }

        string usage = string.Join(" or ", _overloads.Select(overload => $"{_name}({overload.ParameterNames})").Distinct());
        throw new MethodException(firstProblem ?? $"No overload takes that many. Use {usage}.");
    }
}
