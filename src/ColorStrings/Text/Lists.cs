using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>Joins lists as prose does.</summary>
/// <example>
/// <code>
/// ColorString.JoinList(", ", " and ", red, green, blue).Text;   // "red, green and blue"
/// </code>
/// </example>
public static class Lists
{
    extension(ColorString)
    {
        /// <summary>
        /// A new string of the parts with a different last separator, as in "a, b and c". No part paints what follows it.
        /// </summary>
        [Pure]
        public static ColorString JoinList(ColorString separator, ColorString lastSeparator, params IEnumerable<ColorString> parts)
        {
            ArgumentNullException.ThrowIfNull(separator);
            ArgumentNullException.ThrowIfNull(lastSeparator);
            ArgumentNullException.ThrowIfNull(parts);
            ColorString[] items = [.. parts];
            var result = new ColorBuilder();
            foreach (var (index, item) in items.Index())
            {
                ArgumentNullException.ThrowIfNull(item, nameof(parts));
                var before = index == items.Length - 1 ? lastSeparator : separator;
                if (index > 0)
                    result.Add(before);
                result.Add(item);
            }
            return result.Close();
        }

        /// <summary>A new string of the parts with literal separators, the last one different, as in "a, b and c".</summary>
        [Pure]
        public static ColorString JoinList(string separator, string lastSeparator, params IEnumerable<ColorString> parts) =>
            ColorString.JoinList(ColorString.FromText(separator), ColorString.FromText(lastSeparator), parts);

        /// <summary>A new string of the parts with a different last separator, for a language whose <c>params</c> are arrays.</summary>
        [OverloadResolutionPriority(-1)]
        [Pure]
        public static ColorString JoinList(ColorString separator, ColorString lastSeparator, params ColorString[] parts) =>
            ColorString.JoinList(separator, lastSeparator, parts.AsEnumerable());

        /// <summary>A new string of the parts with literal separators, for a language whose <c>params</c> are arrays.</summary>
        [OverloadResolutionPriority(-1)]
        [Pure]
        public static ColorString JoinList(string separator, string lastSeparator, params ColorString[] parts) =>
            ColorString.JoinList(separator, lastSeparator, parts.AsEnumerable());
    }
}
