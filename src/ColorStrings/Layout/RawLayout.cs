using System.Buffers;
using System.Diagnostics.Contracts;

namespace ColorStrings;

/// <summary>
/// Layout from raw text to raw text, for a caller with no use for the model. Parsing is lenient, and only the result is allocated.
/// </summary>
/// <example>
/// <code>
/// AnsiText.Truncate("\e[31mfailed\e[0m", 4);   // "\e[31mfai…\e[0m"
/// </code>
/// </example>
public static class RawLayout
{
    extension(AnsiText)
    {
        /// <summary>Shortens each line to <paramref name="width"/> cells, as <see cref="Clipping"/> does.</summary>
        /// <exception cref="ArgumentOutOfRangeException">
        /// <paramref name="width"/> is below 0 or over <see cref="Limits.Columns"/>.
        /// </exception>
        [Pure]
        public static string Truncate(
            string text,
            int width,
            TruncateAt at = TruncateAt.End,
            string ellipsis = Clipping.DefaultEllipsis,
            WidthOptions? options = null)
        {
            bool isAscii = IsPrintableAscii(text, width);
            if (isAscii && text.Length <= width)
                return text;
            if (isAscii && at == TruncateAt.End && ellipsis == Clipping.DefaultEllipsis && width > 0)
                return string.Concat(text.AsSpan(0, width - 1), ellipsis);

            using var output = Truncated(text, width, at, ellipsis, options);
            return output.ToString();
        }

        /// <summary>Writes each line shortened to <paramref name="width"/> cells, as <see cref="Clipping"/> does.</summary>
        /// <exception cref="ArgumentOutOfRangeException">
        /// <paramref name="width"/> is below 0 or over <see cref="Limits.Columns"/>.
        /// </exception>
        public static void Truncate(
            ReadOnlySpan<char> text,
            IBufferWriter<char> destination,
            int width,
            TruncateAt at = TruncateAt.End,
            string ellipsis = Clipping.DefaultEllipsis,
            WidthOptions? options = null)
        {
            ArgumentNullException.ThrowIfNull(destination);
            using var output = Truncated(text, width, at, ellipsis, options);
            destination.Write(output.Written);
        }

        /// <summary>Wraps to <paramref name="width"/> cells, as <see cref="Wrapping.Fold(ColorString, int, WrapOptions?)"/> does.</summary>
        /// <inheritdoc cref="Wrapping.Wrap" path="/exception"/>
        [Pure]
        public static string Wrap(string text, int width, WrapOptions? options = null)
        {
            if (IsPrintableAscii(text, width) && text.Length <= width && options is null && width > 0)
                return text;
            using var output = Wrapped(text, width, options);
            return output.ToString();
        }

        /// <summary>
        /// Writes text wrapped to <paramref name="width"/> cells, as <see cref="Wrapping.Fold(ColorString, int, WrapOptions?)"/> does.
        /// </summary>
        /// <inheritdoc cref="Wrapping.Wrap" path="/exception"/>
        public static void Wrap(ReadOnlySpan<char> text, IBufferWriter<char> destination, int width, WrapOptions? options = null)
        {
            ArgumentNullException.ThrowIfNull(destination);
            using var output = Wrapped(text, width, options);
            destination.Write(output.Written);
        }
    }

    private static bool IsPrintableAscii(string text, int width)
    {
        ArgumentNullException.ThrowIfNull(text);
        Linewise.CheckedWidth(width);
        return PrintableAscii.IsAll(text);
    }

    private static CharBuffer Truncated(ReadOnlySpan<char> text, int width, TruncateAt at, string ellipsis, WidthOptions? options)
    {
        using var source = Scratch.Parse(text);
        using var result = Scratch.Rent();
        return Rendering.Shortest(
            Clipping.Truncate(source.Text, width, at, Clipping.Ellipsis(ellipsis), options, result.Text), ColorLevel.TrueColor);
    }

    private static CharBuffer Wrapped(ReadOnlySpan<char> text, int width, WrapOptions? options)
    {
        using var source = Scratch.Parse(text);
        using var result = Scratch.Rent();
        return Rendering.Shortest(Wrapping.Fold(source.Text, width, options, result.Text), ColorLevel.TrueColor);
    }
}
