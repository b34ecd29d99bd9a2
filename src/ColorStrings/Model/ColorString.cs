using System.Buffers;
using System.Collections.Immutable;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json.Serialization;
using ColorStrings.Json;
using ColorStrings.Storage;

namespace ColorStrings;

/// <summary>
/// Mutable coloured text: plain runes, and marks that hold the style from a position on. Positions count runes, from 0 to
/// <see cref="Length"/>; escapes take none.
/// </summary>
/// <remarks>
/// Editing methods change the instance and return it; one that throws has changed nothing. Any number of threads may read an instance
/// that none is editing. <c>Equals</c> is identity; <c>LooksLike</c> compares what is shown.
/// </remarks>
/// <example>
/// <code>
/// var line = ColorString.Parse("\e[31mHey there");
/// line.Colorize("0", 3).Join();   // "\e[31mHey\e[0m there"
/// line.Substring(1, 2).Join();    // "\e[31mey\e[0m"
/// </code>
/// </example>
[DebuggerDisplay("{DebuggerView,nq}")]
[JsonConverter(typeof(JsonStringConverter<ColorString>))]
public sealed class ColorString : ISpanFormattable, IUtf8SpanFormattable, IParsable<ColorString>
{
    private static readonly ColorString Empty = new();

    private TextStorage _storage;

    /// <summary>The number of runes. Escapes do not count, and a wide character counts once.</summary>
    public int Length => _storage.Runes.RuneCount;

    /// <summary>Whether there are no runes. There may still be codes or escapes.</summary>
    public bool IsEmpty => Length == 0;

    /// <summary>The cells that a terminal needs for the widest line.</summary>
    public int Width => Cells.WidestLine(AsSpan(), WidthOptions.Default);

    /// <summary>The visible text. It never holds ESC.</summary>
    public string Text
    {
        get
        {
            var views = Views();
            views.Text ??= AsSpan().ToString();
            return views.Text;
        }
    }

    /// <summary>One mark for each position that has codes or escapes, in order.</summary>
    public ImmutableArray<Mark> Marks
    {
        get
        {
            var views = Views();
            if (views.Marks.IsDefault)
                views.Marks = Mark.AllOf(_storage);
            return views.Marks;
        }
    }

    /// <summary>The stretches of text in one style, in order.</summary>
    public ImmutableArray<StyledRun> Runs
    {
        get
        {
            var views = Views();
            if (views.Runs.IsDefault)
                views.Runs = StyledRun.AllOf(this);
            return views.Runs;
        }
    }

    /// <summary>All of the text and all of the escapes.</summary>
    internal Extent Whole => new(0, CharCount, CharCount + 1);

    private int CharCount => _storage.Runes.CharCount;

    private string DebuggerView => DebuggerText.Of(this);

    /// <summary>The rune at a position.</summary>
    /// <param name="position">In runes, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no rune at <paramref name="position"/>.</exception>
    public Rune this[int position]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(position, Length);
            Rune.DecodeFromUtf16(AsSpan()[IndexAt(position)..], out var rune, out _);
            return rune;
        }
    }

    /// <summary>A new, self-contained piece, as <see cref="Substring(int, int)"/> gives: <c>text[2..^1]</c>.</summary>
    /// <param name="range">In runes.</param>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the text.</exception>
    [OverloadResolutionPriority(-1)]
    public ColorString this[Range range]
    {
        get
        {
            var (position, length) = range.GetOffsetAndLength(Length);
            return Substring(position, length);
        }
    }

    /// <summary>A new string of the two, as <see cref="Concat(ColorString[])"/> gives. Neither is changed.</summary>
    public static ColorString operator +(ColorString left, ColorString right) => Concat(left, right);

    /// <summary>Reads text with escapes in it, strictly. For logs, use <see cref="ParseLenient"/>.</summary>
    /// <exception cref="AnsiFormatException">A sequence is not valid.</exception>
    [Pure]
    public static ColorString Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var result = new ColorString();
        result.Edit().Parse(text).ThrowIfAny(text);
        return result;
    }

    /// <summary>Reads text with escapes in it, or returns false if a sequence is not valid.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out ColorString? result)
    {
        var parsed = new ColorString();
        bool isValid = text is not null && !parsed.Edit().Parse(text).Exists;
        result = isValid ? parsed : null;
        return isValid;
    }

    /// <summary>Reads text with escapes in it, skipping what a terminal would skip. It never throws on content.</summary>
    [Pure]
    public static ColorString ParseLenient(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var result = new ColorString();
        result.Edit().Parse(text);
        return result;
    }

    /// <summary>Takes untrusted text literally. Controls other than tab, CR and LF become visible: ESC is <c>␛</c>.</summary>
    [Pure]
    public static ColorString FromText(string text) => FromText(text, default);

    /// <summary>Takes untrusted text literally, as a self-contained piece in <paramref name="style"/>.</summary>
    [Pure]
    public static ColorString FromText(string text, TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(text);
        var result = new ColorBuilder();
        result.AddUntrusted(text, style);
        return result.Close();
    }

    /// <summary>
    /// A new, self-contained string from <c>$"{status,-6} {name}"</c>. A <see cref="ColorString"/> hole keeps its look, all else is
    /// literal, and alignment counts cells.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">An alignment is over <see cref="Limits.Columns"/>.</exception>
    [Pure]
    public static ColorString Create(ref InterpolatedText text) => text.ToColorString();

    /// <inheritdoc cref="Create(ref InterpolatedText)"/>
    /// <remarks>This is <c>Create</c> for F#, which makes a <see cref="FormattableString"/> only for a method with no overloads.</remarks>
    [Pure]
    public static ColorString Format(FormattableString text) => InterpolatedText.From(text).ToColorString();

    /// <summary>A new string of the parts, which looks as their joined strings would if concatenated.</summary>
    [Pure]
    public static ColorString Concat(params ColorString[] parts) => Join(Empty, parts);

    /// <inheritdoc cref="Concat(ColorString[])"/>
    [Pure]
    public static ColorString Concat(IEnumerable<ColorString> parts) => Join(Empty, parts);

    /// <summary>A new string of the parts with the separator between them, like <see cref="string.Join(string, string[])"/>.</summary>
    [Pure]
    public static ColorString Join(ColorString separator, params IEnumerable<ColorString> parts)
    {
        ArgumentNullException.ThrowIfNull(separator);
        ArgumentNullException.ThrowIfNull(parts);
        ColorString[] items = [.. parts];
        var result = WithRoomFor(items, separator).Edit();
        for (int index = 0; index < items.Length; index++)
        {
            if (index > 0)
                result.AddTyped(separator);
            result.AddTyped(items[index]);
        }
        return result.Result;
    }

    /// <summary>A new string of the parts with a literal separator between them.</summary>
    [Pure]
    public static ColorString Join(string separator, params IEnumerable<ColorString> parts) => Join(FromText(separator), parts);

    /// <inheritdoc cref="Join(ColorString, IEnumerable{ColorString})"/>
    [OverloadResolutionPriority(-1)]
    [Pure]
    public static ColorString Join(ColorString separator, params ColorString[] parts) => Join(separator, parts.AsEnumerable());

    /// <inheritdoc cref="Join(string, IEnumerable{ColorString})"/>
    [OverloadResolutionPriority(-1)]
    [Pure]
    public static ColorString Join(string separator, params ColorString[] parts) => Join(separator, parts.AsEnumerable());

    /// <summary>A new string of the parts of a split, with a literal separator between them.</summary>
    [Pure]
    public static ColorString Join(string separator, ImmutableArray<SplitPart> parts) => Join(separator, parts.Select(part => part.Value));

    /// <summary>The style of the rune at a position; at <see cref="Length"/>, the style left open.</summary>
    /// <param name="position">In runes, from 0 to <see cref="Length"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    [Pure]
    public TextStyle StyleAt(int position) => _storage.Marks.StyleAfter(_storage.Marks.CountBefore(IndexAt(position) + 1));

    /// <summary>The visible text without a copy, valid until the next edit.</summary>
    [Pure]
    public ReadOnlySpan<char> AsSpan() => _storage.Runes.Chars;

    /// <summary>Enumerates <see cref="Runs"/> without allocating.</summary>
    [Pure]
    public RunEnumerator EnumerateRuns() => new(this, _storage.Runes.Memory);

    /// <summary>Edits this string: types codes at a position. Each flows on until a later mark sets the same field.</summary>
    /// <param name="codes">SGR codes, such as <c>1;34</c>, or words, such as <c>bold blue</c>.</param>
    /// <param name="position">In runes, from 0 to <see cref="Length"/>.</param>
    /// <exception cref="AnsiFormatException">The codes or words are not valid.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    public ColorString Colorize(string codes, int position) => Colorize(StyleChange.FromCodesOrWords(codes), position);

    /// <summary>Edits this string: merges a change into a position. Each field flows on until a later mark sets it.</summary>
    /// <param name="change">What to turn on and off.</param>
    /// <param name="position">In runes, from 0 to <see cref="Length"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    public ColorString Colorize(StyleChange change, int position) => Edit().Colorize(IndexAt(position), change);

    /// <summary>Edits this string: restyles a range only, across any resets inside it.</summary>
    /// <param name="codes">SGR codes, such as <c>1;34</c>, or words, such as <c>bold blue</c>.</param>
    /// <param name="position">Where the range starts, in runes.</param>
    /// <param name="length">The number of runes in it.</param>
    /// <exception cref="AnsiFormatException">The codes or words are not valid.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the text.</exception>
    public ColorString Colorize(string codes, int position, int length) =>
        Colorize(StyleChange.FromCodesOrWords(codes), position, length);

    /// <summary>Edits this string: restyles a range only, across any resets inside it.</summary>
    /// <param name="change">What to turn on and off.</param>
    /// <param name="position">Where the range starts, in runes.</param>
    /// <param name="length">The number of runes in it.</param>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the text.</exception>
    public ColorString Colorize(StyleChange change, int position, int length) => Edit().Restyle([ExtentOf(position, length)], change);

    /// <summary>A new, self-contained piece: it opens with the style in force, and closes what it leaves open.</summary>
    /// <param name="position">Where the piece starts, in runes.</param>
    /// <param name="length">The number of runes in it.</param>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the text.</exception>
    [Pure]
    public ColorString Substring(int position, int length) => Read().Piece(ExtentOf(position, length));

    /// <summary>A new, self-contained piece from a position to the end.</summary>
    /// <param name="position">In runes, from 0 to <see cref="Length"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    [Pure]
    public ColorString Substring(int position) => Substring(position, Length - position);

    /// <summary>A view of what <see cref="Substring(int, int)"/> would copy, valid until the next edit.</summary>
    /// <inheritdoc cref="Substring(int, int)" path="/param|/exception"/>
    [Pure]
    public ColorSlice AsSlice(int position, int length) => new(this, ExtentOf(position, length));

    /// <summary>Edits this string: adds parts at the end. The result looks as their joined strings would if concatenated.</summary>
    public ColorString Append(params ReadOnlySpan<ColorString> parts)
    {
        // A part may be this very string, and must then be added as it was before the call.
        var original = this;
        foreach (var part in parts)
        {
            ArgumentNullException.ThrowIfNull(part, nameof(parts));
            if (part == original)
                original = Clone();
        }

        foreach (var part in parts)
            Edit().AddTyped(part == this ? original : part);
        return this;
    }

    /// <inheritdoc cref="Append(ReadOnlySpan{ColorString})"/>
    public ColorString Append(IEnumerable<ColorString> parts)
    {
        ArgumentNullException.ThrowIfNull(parts);
        return Append(parts.ToArray().AsSpan());
    }

    /// <inheritdoc cref="Append(ReadOnlySpan{ColorString})"/>
    public ColorString Append(params ColorString[] parts) => Append(new ReadOnlySpan<ColorString>(parts));

    /// <summary>Edits this string: adds literal text at the end, in the style left open. Null adds nothing.</summary>
    [OverloadResolutionPriority(-1)]
    public ColorString Append(string? text)
    {
        Edit().AddUntrusted(text, StyleAt(Length));
        return this;
    }

    /// <summary>Edits this string: adds what <see cref="Create(ref InterpolatedText)"/> gives, over the style left open.</summary>
    public ColorString Append(ref InterpolatedText text)
    {
        var open = StyleAt(Length);
        Edit().AddOver(text.ToColorString(), open);
        return Edit().LeaveOpen(open);
    }

    /// <summary>Edits this string: inserts after the codes at a position. Every rune already present keeps its look.</summary>
    /// <param name="other">What to insert. It is copied, and not changed.</param>
    /// <param name="position">In runes, from 0 to <see cref="Length"/>.</param>
    /// <param name="style">Whether <paramref name="other"/> starts from the style there, or keeps its own look.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    public ColorString AppendAt(ColorString other, int position, InsertStyle style = InsertStyle.Inherited) =>
        Splice(ExtentOf(position, 0), other, style);

    /// <summary>Edits this string: overwrites as many runes as <paramref name="other"/> has. Every other rune keeps its look.</summary>
    /// <param name="other">What to write. It is copied, and not changed.</param>
    /// <param name="position">Where it starts, in runes.</param>
    /// <param name="style">Whether <paramref name="other"/> starts from the style there, or keeps its own look.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="other"/> would pass the end.</exception>
    public ColorString Connect(ColorString other, int position, InsertStyle style = InsertStyle.Inherited)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other.Length > Length - Argument.InRange(position, Length))
            throw new ArgumentOutOfRangeException(nameof(other), $"{other.Length} runes at {position} would pass the end, at {Length}.");
        return Splice(ExtentOf(position, other.Length), other, style);
    }

    /// <summary>Edits this string: removes up to <paramref name="length"/> runes. Every remaining rune keeps its style.</summary>
    /// <param name="position">The first rune to remove, from 0.</param>
    /// <param name="length">The most runes to remove; it is clamped to the end.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is past the end, or a number is negative.</exception>
    public ColorString Remove(int position, int length) =>
        Splice(ExtentOf(position, Math.Min(length, Length - position)), Empty, InsertStyle.Inherited);

    /// <summary>Edits this string: removes the runes from a position to the end.</summary>
    /// <param name="position">The first rune to remove, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is outside the text.</exception>
    public ColorString Remove(int position) => Remove(position, int.MaxValue);

    /// <summary>Edits this string: empties the text and the marks, keeping their memory.</summary>
    public ColorString Clear() => Edit().Clear();

    /// <summary>An immutable copy, for undo or for another thread.</summary>
    [Pure]
    public ColorStringSnapshot Snapshot() => new(Text, _storage.Marks);

    /// <summary>Edits this string: goes back to the text and marks of a snapshot.</summary>
    public ColorString Restore(ColorStringSnapshot snapshot)
    {
        ArgumentNullException.ThrowIfNull(snapshot);
        return Edit().Load(snapshot.Text, snapshot.Marks);
    }

    /// <summary>A new copy that shares nothing.</summary>
    [Pure]
    public ColorString Clone() => new ColorBuilder().CopyFrom(this);

    /// <summary>The text with its marks, adding nothing: a style left open stays open.</summary>
    [Pure]
    public string Join()
    {
        using var output = Joined();
        return output.ToString();
    }

    /// <summary>Self-contained text with the fewest codes that give this look on a terminal of the given level.</summary>
    [Pure]
    public string Render(ColorLevel level = ColorLevel.TrueColor)
    {
        using var output = Rendering.Shortest(this, Argument.Defined(level));
        return output.ToString();
    }

    /// <inheritdoc cref="Join()"/>
    [Pure]
    public override string ToString() => Join();

    /// <summary>Writes what <see cref="Join()"/> gives, or returns false if it does not fit.</summary>
    public bool TryFormat(Span<char> destination, out int charsWritten)
    {
        using var output = Joined();
        bool fits = output.Written.TryCopyTo(destination);
        charsWritten = fits ? output.Length : 0;
        return fits;
    }

    /// <summary>Writes what <see cref="Join()"/> gives as UTF-8, or returns false if it does not fit.</summary>
    public bool TryFormat(Span<byte> utf8Destination, out int bytesWritten)
    {
        using var output = Joined();
        return Encoding.UTF8.TryGetBytes(output.Written, utf8Destination, out bytesWritten);
    }

    /// <summary>Writes what <see cref="Join()"/> gives, without making a string.</summary>
    public void WriteTo(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        using var output = Joined();
        writer.Write(output.Written);
    }

    /// <summary>Writes what <see cref="Join()"/> gives as UTF-8, without making a string.</summary>
    public void WriteTo(IBufferWriter<byte> utf8Writer)
    {
        ArgumentNullException.ThrowIfNull(utf8Writer);
        using var output = Joined();
        Encoding.UTF8.GetBytes(output.Written, utf8Writer);
    }

    static ColorString IParsable<ColorString>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<ColorString>.TryParse(string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out ColorString result) =>
        TryParse(s, out result);

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => Join();

    bool ISpanFormattable.TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        TryFormat(destination, out charsWritten);

    bool IUtf8SpanFormattable.TryFormat(
        Span<byte> utf8Destination, out int bytesWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        TryFormat(utf8Destination, out bytesWritten);

    /// <summary>A cursor that steps through the whole string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ColorCursor Read() => new(in _storage);

    /// <summary>A cursor that steps through one extent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ColorCursor Read(Extent extent)
    {
        var cursor = Read();
        cursor.Select(extent);
        return cursor;
    }

    /// <summary>A builder that writes to this string.</summary>
    internal ColorBuilder Edit() => new(this, ref _storage);

    /// <summary>The UTF-16 index of a position, which is checked.</summary>
    internal int IndexAt(int position, [CallerArgumentExpression(nameof(position))] string? name = null) =>
        _storage.Runes.IndexOf(Argument.InRange(position, Length, name));

    /// <summary>The position of the rune that holds a UTF-16 index.</summary>
    internal int PositionOf(int index) => _storage.Runes.PositionOf(index);

    private static ColorString WithRoomFor(ColorString[] parts, ColorString separator)
    {
        int chars = 0;
        int marks = 0;
        foreach (var part in parts)
        {
            ArgumentNullException.ThrowIfNull(part, nameof(parts));
            chars = checked(chars + part.CharCount + separator.CharCount);
            marks = checked(marks + part._storage.Marks.Count + separator._storage.Marks.Count);
        }

        var result = new ColorString();
        result._storage.Runes.Reserve(chars);
        result._storage.Marks.Reserve(marks);
        return result;
    }

    /// <summary>A checked range of runes.</summary>
    private Extent ExtentOf(int position, int length)
    {
        int start = IndexAt(position);
        int end = _storage.Runes.IndexOf(position + Argument.InRange(length, Length - position));

        // Escapes at the very end have no rune after them, and go with the last one.
        bool holdsLastRune = length > 0 && end == CharCount;
        return new(start, end, holdsLastRune ? end + 1 : end);
    }

    private ColorString Splice(Extent range, ColorString other, InsertStyle style)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Edit().Splice(range, other == this ? Clone() : other, style);
    }

    private CharBuffer Joined() => Rendering.Joined(AsSpan(), _storage.Marks);

    private CachedViews Views()
    {
        _storage.Views ??= new();
        return _storage.Views;
    }
}
