using System.Numerics;
using System.Runtime.CompilerServices;

namespace ColorStrings.Escapes;

/// <summary>A shortcut past <see cref="SgrReader"/>, for the codes that take no parameters and keep a style compact.</summary>
internal static class CompactCodes
{
    private static readonly Effect[] Effects = ListEffects();

    /// <summary>
    /// Applies the codes at <paramref name="index"/> to a style, adds what they set to <paramref name="fields"/>, and passes the <c>m</c>
    /// after them. If there is no such <c>m</c>, or a code needs the reader, it changes nothing and returns false.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryApply<T>(ReadOnlySpan<T> input, ref int index, ref CompactStyle style, ref Fields fields)
        where T : unmanaged, IBinaryInteger<T>
    {
        ulong bits = style.Bits;
        var set = fields;
        uint code = 0;
        for (int next = index; (uint)next < (uint)input.Length; next++)
        {
            uint unit = uint.CreateTruncating(input[next]);
            if (unit - '0' <= 9)
            {
                code = code * 10 + (unit - '0');
                if (code > SgrTable.LastCode)
                    break;
                continue;
            }

            ref readonly var effect = ref Effects[code];
            if (effect.Fields == Fields.None)
                break;
            bits = (bits & effect.Kept) | effect.Values;
            set |= effect.Fields;
            code = 0;
            if (unit == 'm')
            {
                index = next + 1;
                style = new(bits);
                fields = set;
                return true;
            }

            if (unit != ';')
                break;
        }

        return false;
    }

    // A code that needs the reader is left with no fields.
    private static Effect[] ListEffects()
    {
        var effects = new Effect[SgrTable.LastCode + 1];
        for (int code = 0; code < effects.Length; code++)
        {
            var effect = SgrTable.EffectOf(code);
            var values = default(TextStyle).With(effect.Fields, effect.Values);
            if (CompactStyle.Fits(values))
                effects[code] = new(effect.Fields, Kept: ~CompactStyle.MaskOf(effect.Fields), CompactStyle.Of(values).Bits);
        }

        return effects;
    }

    private readonly record struct Effect(Fields Fields, ulong Kept, ulong Values);
}
