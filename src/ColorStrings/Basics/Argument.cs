using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>Argument checks that hand the value back.</summary>
internal static class Argument
{
    public static int InRange(int value, int max, [CallerArgumentExpression(nameof(value))] string? name = null)
    {
        if ((uint)value > (uint)max)
            ThrowOutOfRange(value, max, name);
        return value;
    }

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string? name = null) where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(name, value, $"Not a {typeof(T).Name}.");

    [DoesNotReturn]
    private static void ThrowOutOfRange(int value, int max, string? name) =>
        throw new ArgumentOutOfRangeException(name, value, $"Must be from 0 to {max}.");
}
