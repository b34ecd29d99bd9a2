using System.Linq.Expressions;
using System.Management.Automation;
using System.Reflection;

namespace ColorStrings.PowerShell;

/// <summary>Calls a method on a receiver, with a value for each of its other parameters.</summary>
internal delegate object? Invoker(object receiver, object?[] values);

/// <summary>Compiles calls to methods. Reflection alone cannot pass a span.</summary>
internal static class Invokers
{
    /// <summary>The type of the value that stands for a parameter: an array for a span, and otherwise its own.</summary>
    public static Type CarrierOf(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        if (type.IsByRef)
            return type.GetElementType()!;
        return type is { IsByRefLike: true, GenericTypeArguments: [var item] } ? item.MakeArrayType() : type;
    }

    /// <exception cref="MethodException">PowerShell cannot hold what the method returns.</exception>
    public static Invoker For(MethodInfo method)
    {
        if (method.ReturnType.IsByRefLike)
            throw new MethodException($"It returns a {method.ReturnType.Name}, which PowerShell cannot hold.");

        var receiver = Expression.Parameter(typeof(object));
        var values = Expression.Parameter(typeof(object[]));
        var valueAt = (int index) => Expression.ArrayIndex(values, Expression.Constant(index));

        var parameters = method.GetParameters();
        var call = method.IsStatic
            ? Expression.Call(method, parameters.Select((parameter, index) => Pass(index == 0 ? receiver : valueAt(index - 1), parameter)))
            : Expression.Call(
                Expression.Convert(receiver, method.DeclaringType!),
                method,
                parameters.Select((parameter, index) => Pass(valueAt(index), parameter)));

        Expression result = method.ReturnType == typeof(void)
            ? Expression.Block(call, Expression.Constant(null))
            : Expression.Convert(call, typeof(object));
        return Expression.Lambda<Invoker>(result, receiver, values).Compile();
    }

    private static UnaryExpression Pass(Expression value, ParameterInfo parameter)
    {
        var carried = Expression.Convert(value, CarrierOf(parameter));
        return parameter.ParameterType.IsByRefLike ? Expression.Convert(carried, parameter.ParameterType) : carried;
    }
}
