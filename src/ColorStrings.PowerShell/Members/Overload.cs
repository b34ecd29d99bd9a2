using System.Globalization;
using System.Management.Automation;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ColorStrings.PowerShell;

/// <summary>An instance method or an extension method, with its parameters as a caller sees them.</summary>
internal sealed class Overload
{
    private const int ExactFit = 2;
    private const int TextFit = 1;

    private readonly ParameterInfo[] _parameters;
    private readonly Lazy<Invoker> _invoker;

    // What its params parameter holds, if it has one.
    private readonly Type? _itemType;

    public Overload(MethodInfo method)
    {
        _parameters = method.IsStatic ? method.GetParameters()[1..] : method.GetParameters();
        _invoker = new(() => Invokers.For(method));
        if (_parameters is [.., var last] && (last.IsDefined(typeof(ParamArrayAttribute)) || HasParamsCollection(method)))
            _itemType = last.ParameterType.GetElementType() ?? last.ParameterType.GenericTypeArguments[0];
    }

    public string ParameterNames =>
        string.Join(", ", _parameters.Select(parameter => parameter.IsOptional ? $"[{parameter.Name}]" : parameter.Name));

    private int FixedCount => _itemType is null ? _parameters.Length : _parameters.Length - 1;

    /// <summary>Whether a method has <c>params</c> of a span or an enumerable. PowerShell knows only <c>params</c> arrays.</summary>
    public static bool HasParamsCollection(MethodInfo method) =>
        method.GetParameters() is [.., var last] && last.IsDefined(typeof(ParamCollectionAttribute));

    public bool Takes(int count)
    {
        int required = _parameters.Take(FixedCount).Count(parameter => !parameter.IsOptional);
        return count >= required && (count <= FixedCount || _itemType is not null);
    }

    /// <summary>A score for the arguments, which is higher the less they need converting.</summary>
    public int Fit(object?[] arguments)
    {
        int score = arguments.Zip(_parameters[..FixedCount], (argument, parameter) => Fit(argument, parameter.ParameterType)).Sum();
        return _itemType is null ? score : score + Items(arguments).Sum(item => Fit(item, _itemType));
    }

    /// <summary>Makes a value for each parameter, by PowerShell's own conversions.</summary>
    public bool TryConvert(object?[] arguments, out object?[] values, out string? problem)
    {
        values = new object?[_parameters.Length];
        foreach (var (index, parameter) in _parameters.Index())
        {
            try
            {
                values[index] = ValueFor(index, arguments);
            }
            catch (PSInvalidCastException error)
            {
                problem = $"Argument '{parameter.Name}': {error.Message}";
                return false;
            }
        }
        problem = null;
        return true;
    }

    public object? Invoke(object receiver, object?[] values) => _invoker.Value(receiver, values);

    // Anything else is taken as text sooner than as a pattern or as codes: the [char] '.' must not match every character.
    private static int Fit(object? argument, Type type)
    {
        if (type.IsInstanceOfType(Wrapped.Value(argument)))
            return ExactFit;
        return type == typeof(string) ? TextFit : 0;
    }

    private static object? Convert(object? value, Type type) =>
        LanguagePrimitives.ConvertTo(Wrapped.Value(value), type, CultureInfo.InvariantCulture);

    private object? ValueFor(int index, object?[] arguments)
    {
        if (index == FixedCount)
            return Convert(Items(arguments).Select(Wrapped.Value).ToArray(), _itemType!.MakeArrayType());

        var parameter = _parameters[index];
        var type = Invokers.CarrierOf(parameter);
        if (index < arguments.Length)
            return Convert(arguments[index], type);
        return parameter.DefaultValue ?? (type.IsValueType ? Activator.CreateInstance(type) : null);
    }

    /// <summary>The <c>params</c>, whether they were given one by one or as a collection.</summary>
    private IEnumerable<object?> Items(object?[] arguments)
    {
        object?[] rest = [.. arguments.Skip(FixedCount)];
        return rest is [var only] && LanguagePrimitives.GetEnumerable(only) is { } collection ? collection.Cast<object?>() : rest;
    }
}
