using System.Collections.Immutable;

namespace ColorStrings;

/// <summary>Breaks text into lines and joins it again. Results are new.</summary>
public static class Wrapping
{
    /// <summary>Self-contained lines of at most <paramref name="width"/> cells. A final line feed gives an empty last line.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The width leaves no room beside the indent or pad, or for a wide character, or is over <see cref="Limits.Columns"/>.
    /// </exception>
    public static ImmutableArray<ColorString> Wrap(this ColorString text, int width, WrapOptions? options = null)
    {
        var lines = ImmutableArray.CreateBuilder<ColorString>();
        using var scratch = Scratch.Rent();
        for (var wrapper = new LineWrapper(text, width, options ?? WrapOptions.Default); wrapper.HasMore;)
        {
            // Built in place and then copied, so that each line's arrays are allocated once.
            wrapper.AddLine(scratch.Text.Clear());
            lines.Add(scratch.Text.Closed().Clone());
        }
        return lines.DrainToImmutable();
    }

    /// <summary>The lines of <see cref="Wrap"/> as one string, each ended by <see cref="WrapOptions.LineEnding"/> but the last.</summary>
    /// <inheritdoc cref="Wrap" path="/exception"/>
    public static ColorString Fold(this ColorString text, int width, WrapOptions? options = null) => Fold(text, width, options, new());

    /// <summary>Joins folded lines. Blank lines and the breaks before indented lines stay; spaces before a line end go.</summary>
    public static ColorString Unwrap(this ColorString text)
    {
        var result = new ColorString();
        int hint = 0;
        for (var lines = text.Lines(); lines.MoveNext();)
        {
            var line = lines.Extent;
            var ending = lines.Delimiter.Text;
            if (!ending.IsEmpty)
                line = line with { End = line.Start + BreakRules.TrimSpaces(text.TextOf(line), line.Length) };
            hint = result.AddSlice(text, line, hint);

            var next = ending.IsEmpty ? [] : text.Chars[line.EscapesEnd..];
            if (line.Length == 0 || next.IsEmpty || char.IsWhiteSpace(next[0]))
            {
                result.AddText(ending, default);
            }
            else if (!BreakRules.JoinWithoutSpace(text.TextOf(line), next))
            {
                // Wrapping closed the style at the break, so the two sides tell what the space had.
                var before = text.MarkList.StyleAt(line.End - 1);
                result.AddSpaces(1, before == text.MarkList.StyleAt(line.EscapesEnd) ? before : text.MarkList.StyleAt(line.EscapesEnd - 1));
            }
        }
        return result.Closed();
    }

    internal static ColorString Fold(ColorString text, int width, WrapOptions? options, ColorString target)
    {
        options ??= WrapOptions.Default;
        var wrapper = new LineWrapper(text, width, options);
        int breaks = 2 * (text.CharCount / width + 1);
        target.Reserve(text.CharCount + breaks, text.MarkList.Count == 0 ? 0 : text.MarkList.Count + breaks);
        for (wrapper.AddLine(target); wrapper.HasMore; wrapper.AddLine(target))
        {
            target.Closed();
            target.AddText(options.LineEnding.AsText(), default);
        }
        return target.Closed();
    }
}
