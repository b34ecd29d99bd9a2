using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Contracts;
using System.Text.Json.Serialization;
using ColorStrings.Json;
using ColorStrings.Storage;

namespace ColorStrings;

/// <summary>A <see cref="ColorString"/> as it was at one moment. Immutable and thread-safe.</summary>
/// <remarks>
/// Use it for undo, as a key, or to hand a text to another thread. To go on editing a copy, use <see cref="ColorString.Clone"/>.
/// </remarks>
/// <example>
/// <code>
/// var before = line.Snapshot();
/// line.Remove(0, 4);
/// line.Restore(before);   // Undo.
/// </code>
/// </example>
[DebuggerDisplay("{DebuggerView,nq}")]
[JsonConverter(typeof(JsonStringConverter<ColorStringSnapshot>))]
public sealed record ColorStringSnapshot : IParsable<ColorStringSnapshot>
{
    private readonly MarkList _marks;

    internal ColorStringSnapshot(string text, in MarkList marks)
    {
        Text = text;
        _marks.Replace(0, 0, marks, skipped: 0);
    }

    /// <summary>The visible text.</summary>
    public string Text { get; }

    internal ref readonly MarkList Marks => ref _marks;

    private string DebuggerView => DebuggerText.Of(ToColorString());

    /// <summary>A new string with this text and these marks.</summary>
    [Pure]
    public ColorString ToColorString() => new ColorString().Restore(this);

    /// <summary>Whether the text and the marks are the same.</summary>
    public bool Equals(ColorStringSnapshot? other) => Text == other?.Text && _marks.SameAs(other._marks);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Text, _marks.Count, _marks.Count == 0 ? default : _marks[0]);

    /// <summary>What <see cref="ColorString.Join()"/> gave at that moment.</summary>
    [Pure]
    public override string ToString()
    {
        using var output = Rendering.Joined(Text, _marks);
        return output.ToString();
    }

    static ColorStringSnapshot IParsable<ColorStringSnapshot>.Parse(string s, IFormatProvider? provider) => ColorString.Parse(s).Snapshot();

    static bool IParsable<ColorStringSnapshot>.TryParse(
        string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out ColorStringSnapshot result)
    {
        result = ColorString.TryParse(s, out var text) ? text.Snapshot() : null;
        return result is not null;
    }
}
