using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using ColorStrings.Escapes;

namespace ColorStrings;

/// <summary>
/// Reads markup such as <c>[bold red]a[/]</c>, in <see cref="MarkupSyntax.Default"/> unless another syntax is given. Results never leak a
/// style, and the holes of an interpolated string are data: no tag or escape is read from them.
/// </summary>
public static class ColorMarkup
{
    /// <summary>Reads markup.</summary>
    /// <exception cref="MarkupException">The markup is not valid.</exception>
    public static ColorString Parse(string markup, MarkupSyntax? syntax = null) =>
        Read(markup, syntax, out var result) is { } fault ? throw fault : result;

    /// <inheritdoc cref="Parse(string, MarkupSyntax?)"/>
    public static ColorString Parse(InterpolatedMarkup markup, MarkupSyntax? syntax = null) => markup.Format(syntax);

    /// <summary>Reads markup, or returns false if it is not valid.</summary>
    public static bool TryParse(
        [NotNullWhen(true)] string? markup, [NotNullWhen(true)] out ColorString? result, MarkupSyntax? syntax = null)
    {
        result = markup is not null && Read(markup, syntax, out var parsed) is null ? parsed : null;
        return result is not null;
    }

    /// <inheritdoc cref="TryParse(string, out ColorString, MarkupSyntax?)"/>
    public static bool TryParse(InterpolatedMarkup markup, [NotNullWhen(true)] out ColorString? result, MarkupSyntax? syntax = null)
    {
        result = Validate(markup, syntax) is null ? markup.Format(syntax) : null;
        return result is not null;
    }

    /// <summary>What is wrong with the markup, without throwing it; null if nothing is.</summary>
    public static MarkupException? Validate(string markup, MarkupSyntax? syntax = null) => Read(markup, syntax, out _);

    /// <inheritdoc cref="Validate(string, MarkupSyntax?)"/>
    public static MarkupException? Validate(InterpolatedMarkup markup, MarkupSyntax? syntax = null)
    {
        try
        {
            markup.Format(syntax);
            return null;
        }
        catch (MarkupException fault)
        {
            return fault;
        }
    }

    /// <summary>Turns markup straight into raw text for a terminal of the given level.</summary>
    /// <exception cref="MarkupException">The markup is not valid.</exception>
    public static string Render(string markup, ColorLevel level = ColorLevel.TrueColor, MarkupSyntax? syntax = null)
    {
        Argument.InRange((int)level, (int)ColorLevel.TrueColor, nameof(level));
        ArgumentNullException.ThrowIfNull(markup);
        using var output = CharBuffer.Rent();
        var sink = new RawSink(output, level, isHarmless: PrintableAscii.IsAll(markup));
        if (MarkupParser.Parse(markup, syntax, HoleMarks.None, ref sink) is { } fault)
            throw fault;
        sink.Encoder.Close();
        return output.ToString();
    }

    /// <inheritdoc cref="Render(string, ColorLevel, MarkupSyntax?)"/>
    public static string Render(InterpolatedMarkup markup, ColorLevel level = ColorLevel.TrueColor, MarkupSyntax? syntax = null) =>
        markup.Format(syntax).Render(level);

    /// <summary>The cells that the markup's widest line takes.</summary>
    /// <exception cref="MarkupException">The markup is not valid.</exception>
    public static int Width(string markup, MarkupSyntax? syntax = null) => Parse(markup, syntax).Width;

    /// <inheritdoc cref="Width(string, MarkupSyntax?)"/>
    public static int Width(InterpolatedMarkup markup, MarkupSyntax? syntax = null) => markup.Format(syntax).Width;

    /// <summary>Markup that shows <paramref name="text"/> as it is, also inside a <see cref="MarkupTemplate"/>.</summary>
    public static string Escape(string text, MarkupSyntax? syntax = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        syntax ??= MarkupSyntax.Default;
        using var output = CharBuffer.Rent();
        for (int index = 0; index < text.Length; index++)
            WriteEscaped(output, text[index], index + 1 < text.Length ? text[index + 1] : null, syntax);
        return output.ToString();
    }

    private static void WriteEscaped(CharBuffer output, char c, char? next, MarkupSyntax syntax)
    {
        bool opens = c == syntax.Open[0] || c == syntax.EndTag[0];
        bool doubles = syntax.Escape == MarkupEscape.Doubling, slashes = syntax.Escape == MarkupEscape.Backslash;
        if (doubles && ((syntax.Open is [var open] && c == open) || (syntax.Close is [var close] && c == close)))
        {
            output.Write([c, c]);
        }
        else if (slashes && syntax.Open is [var slashed] && c == slashed)
        {
            output.Write(['\\', c]);
        }
        else if (opens || (doubles && c == syntax.Close[0])
            || (slashes && c == '\\' && (next is null or '\\' or '{' or '}' || next == syntax.Open[0]))
            || (c, next) is ('{', null or '{' or (>= '0' and <= '9')) or ('}', null or '}'))
        {
            output.Write($"{syntax.Open}{c}{syntax.Close}");
        }
        else
        {
            output.Write(c);
        }
    }

    private static MarkupException? Read(string markup, MarkupSyntax? syntax, out ColorString result)
    {
        result = new();
        var sink = new ModelSink(result);
        var fault = MarkupParser.Parse(markup, syntax, HoleMarks.None, ref sink);
        result.Edit().Close();
        return fault;
    }

    private readonly struct ModelSink(ColorString target) : IMarkupSink
    {
        public void OnText(ReadOnlySpan<char> text, in TextStyle style) => target.Edit().AddUntrusted(text, style);

        public void OnHole(Hole hole, in TextStyle style) => throw new UnreachableException();
    }

    private struct RawSink(CharBuffer output, ColorLevel level, bool isHarmless) : IMarkupSink
    {
        private readonly CharBuffer _output = output;

        public AnsiEncoder Encoder = new(output, level);

        public void OnText(ReadOnlySpan<char> text, in TextStyle style)
        {
            Encoder.MoveTo(style);
            if (isHarmless)
                _output.Write(text);
            else
                _output.WriteUntrusted(text);
        }

        public readonly void OnHole(Hole hole, in TextStyle style) => throw new UnreachableException();
    }
}
