using System.Runtime.CompilerServices;
using System.Text;

namespace ColorStrings;

/// <summary>
/// Gathers <c>$"{status,-6} {name}"</c>: a coloured hole keeps its look, all else is literal, and alignment counts cells. The compiler
/// calls its members.
/// </summary>
/// <remarks>
/// Wherever a <see cref="string"/> was accepted, this must be too. So it is no ref struct, which would bar <c>await</c> and
/// <c>dynamic</c> from the holes, and methods take it by <c>ref</c>, so that <c>default</c> and <c>new()</c> never mean it.
/// </remarks>
[InterpolatedStringHandler]
public readonly struct InterpolatedText
{
    private readonly ColorString _gathered;

    // Text waits here until a coloured hole comes, because the halves of a surrogate pair may be in two holes.
    private readonly StringBuilder _waiting;

    /// <summary>Starts an interpolated string.</summary>
    public InterpolatedText(int literalLength, int formattedCount)
    {
        const int GuessedHoleLength = 8;
        _gathered = new();
        _waiting = new(literalLength + GuessedHoleLength * formattedCount);
    }

    /// <summary>The whole text as it was given, if nothing in it came from a coloured hole.</summary>
    internal string? PlainText => _gathered.Read().MoveNext() ? null : _waiting.ToString();

    /// <summary>Adds literal text.</summary>
    public void AppendLiteral(string text) => _waiting.Append(text);

    /// <summary>Adds a <see cref="ColorString"/>, a snapshot or a split's part in its own look, and all else as literal text.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The alignment is over <see cref="Limits.Columns"/>.</exception>
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
    {
        object? argument = value;
        if (Hole.ColoredTextOf(argument) is { } colored)
            AppendColored(colored, alignment);
        else
            AppendFormatted(Hole.TextOf(argument, format), alignment);
    }

    /// <inheritdoc cref="AppendFormatted{T}"/>
    public void AppendFormatted(object? value, int alignment = 0, string? format = null) =>
        AppendFormatted<object?>(value, alignment, format);

    /// <summary>Adds part of a coloured string in its own look.</summary>
    /// <inheritdoc cref="AppendFormatted{T}" path="/exception"/>
    [OverloadResolutionPriority(-1)]
    public void AppendFormatted(ColorSlice value, int alignment = 0, string? format = null) =>
        AppendColored(value.ToColorString(), alignment);

    /// <summary>Adds literal text.</summary>
    /// <inheritdoc cref="AppendFormatted{T}" path="/exception"/>
    public void AppendFormatted(string? value, int alignment = 0, string? format = null)
    {
        // It is measured as it will be shown, with its controls made visible.
        var padding = alignment == 0 ? default : Padding(alignment, ColorString.FromText(value ?? ""));
        _waiting.Append(' ', padding.Before).Append(value).Append(' ', padding.After);
    }

    /// <inheritdoc cref="AppendFormatted(string, int, string)"/>
    public void AppendFormatted(ReadOnlySpan<char> value, int alignment = 0, string? format = null) =>
        AppendFormatted(value.ToString(), alignment);

    /// <summary>Makes the calls that C# would have made for the same interpolated string.</summary>
    internal static InterpolatedText From(FormattableString text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var result = new InterpolatedText(text.Format.Length, text.ArgumentCount);
        foreach (var part in FormatPart.AllOf(text))
        {
            result.AppendLiteral(part.Literal);
            if (part.Hole is { } hole)
                result.AppendFormatted(part.Argument, hole.Alignment, hole.Format);
        }
        return result;
    }

    internal ColorString ToColorString()
    {
        GatherWaitingText();
        return _gathered.Edit().Close();
    }

    private static (int Before, int After) Padding(int alignment, ColorString value)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(alignment, Limits.Columns);
        ArgumentOutOfRangeException.ThrowIfLessThan(alignment, -Limits.Columns);
        return Hole.Padding(alignment, value.Width);
    }

    private void AppendColored(ColorString value, int alignment)
    {
        var padding = alignment == 0 ? default : Padding(alignment, value);
        _waiting.Append(' ', padding.Before);
        GatherWaitingText();
        _gathered.Edit().Add(value);
        _waiting.Append(' ', padding.After);
    }

    private void GatherWaitingText()
    {
        _gathered.Edit().AddUntrusted(_waiting.ToString(), default);
        _waiting.Clear();
    }
}
