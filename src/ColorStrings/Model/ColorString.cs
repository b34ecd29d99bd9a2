using System.Buffers;
using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;

namespace ColorStrings;

/// <summary>
/// Mutable coloured text: plain runes, and marks that hold the style from a position on. Positions count runes, from 0 to
/// <see cref="Length"/>; escapes take none.
/// </summary>
/// <remarks>
/// Editing methods change the instance and return it; one that throws has changed nothing. A position or length out of range throws
/// <see cref="ArgumentOutOfRangeException"/>. Any number of threads may read an instance that none is editing.
/// </remarks>
public sealed class ColorString : ISpanFormattable, IUtf8SpanFormattable
{
    internal RuneBuffer Runes;
    internal MarkList MarkList;

    private static readonly ColorString Empty = new();

    private Views? _views;

    /// <summary>The number of runes.</summary>
    public int Length => Runes.RuneCount;

    /// <summary>The cells that a terminal needs for the widest line.</summary>
    public int Width => Cells.WidestLine(Chars, WidthOptions.Default);

    /// <summary>The visible text. It never holds ESC.</summary>
    public string Text => (_views ??= new()).Text ??= new(Chars);

    /// <summary>One mark for each position that has codes or escapes, in order.</summary>
    public ImmutableArray<Mark> Marks => (_views ??= new()).Marks is { IsDefault: false } marks ? marks : _views.Marks = Mark.AllOf(this);

    /// <summary>The stretches of text in one style, in order.</summary>
    public ImmutableArray<StyledRun> Runs =>
        (_views ??= new()).Runs is { IsDefault: false } runs ? runs : _views.Runs = StyledRun.AllOf(this);

    internal ReadOnlySpan<char> Chars => Runes.Chars;

    internal int CharCount => Runes.CharCount;

    internal Extent Whole => new(0, CharCount, CharCount + 1);

    /// <summary>The rune at a position.</summary>
    public Rune this[int position]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(position, Length);
            Rune.DecodeFromUtf16(Chars[IndexAt(position)..], out var rune, out _);
            return rune;
        }
    }

    /// <summary>Reads text with escapes in it.</summary>
    /// <exception cref="AnsiFormatException">A sequence is not valid.</exception>
    public static ColorString Parse(string text)
    {
        Read(text, out var result).ThrowIfAny(text);
        return result;
    }

    /// <summary>Reads text with escapes in it, or returns false if a sequence is not valid.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out ColorString? result)
    {
        result = text is not null && Read(text, out var parsed).Error == AnsiFormatError.None ? parsed : null;
        return result is not null;
    }

    /// <summary>Reads text with escapes in it, skipping what a terminal would skip. It never throws on content.</summary>
    public static ColorString ParseLenient(string text)
    {
        Read(text, out var result);
        return result;
    }

    /// <summary>Takes untrusted text literally. Controls other than tab, CR and LF become visible: ESC is <c>␛</c>.</summary>
    public static ColorString FromText(string text) => FromText(text, default);

    /// <summary>Takes untrusted text literally, as a self-contained piece in <paramref name="style"/>.</summary>
    public static ColorString FromText(string text, TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(text);
        var result = new ColorString();
        result.AddUntrusted(text, style);
        return result.Closed();
    }

    /// <summary>Appends the parts with the separator between them, like <see cref="string.Join(string, string[])"/>.</summary>
    public static ColorString Join(ColorString separator, params IEnumerable<ColorString> parts)
    {
        ArgumentNullException.ThrowIfNull(separator);
        ArgumentNullException.ThrowIfNull(parts);
        ColorString[] items = [.. parts];
        var result = new ColorString();
        result.Reserve(
            items.Sum(part => (part?.CharCount ?? 0) + separator.CharCount),
            items.Sum(part => (part?.MarkList.Count ?? 0) + separator.MarkList.Count));
        for (int index = 0; index < items.Length; index++)
            result.Append(index == 0 ? Empty : separator, items[index]);
        return result;
    }

    /// <summary>Appends the parts with a literal separator between them.</summary>
    public static ColorString Join(string separator, params IEnumerable<ColorString> parts) => Join(FromText(separator), parts);

    /// <summary>Puts the parts of a split together again, with a literal separator between them.</summary>
    public static ColorString Join(string separator, ImmutableArray<SplitPart> parts) => Join(separator, parts.Select(part => part.Value));

    /// <summary>The style of the rune at a position; at <see cref="Length"/>, the style left open.</summary>
    public TextStyle StyleAt(int position) => MarkList.StyleAt(IndexAt(position));

    /// <summary>The visible text without a copy, valid until the next edit.</summary>
    public ReadOnlySpan<char> AsSpan() => Chars;

    /// <summary>Enumerates <see cref="Runs"/> without allocating.</summary>
    public RunEnumerator EnumerateRuns() => new(this, Runes.Memory);

    /// <summary>Types codes such as <c>1;38;5;200</c> at a position. Each flows on until a later mark sets the same field.</summary>
    /// <exception cref="AnsiFormatException">The codes are not valid.</exception>
    public ColorString Colorize(string codes, int position) => Colorize(Sgr.Parse(codes), position);

    /// <summary>Merges a change into a position. Each field flows on until a later mark sets it.</summary>
    public ColorString Colorize(StyleChange change, int position)
    {
        Splicing.Colorize(this, IndexAt(position), change);
        return Edited();
    }

    /// <summary>Restyles a range only, across any resets inside it.</summary>
    /// <exception cref="AnsiFormatException">The codes are not valid.</exception>
    public ColorString Colorize(string codes, int position, int length) => Colorize(Sgr.Parse(codes), position, length);

    /// <summary>Restyles a range only, across any resets inside it.</summary>
    public ColorString Colorize(StyleChange change, int position, int length)
    {
        Splicing.Restyle(this, [ExtentOf(position, length)], change);
        return Edited();
    }

    /// <summary>A self-contained piece: it opens with the style in force, and closes what it leaves open.</summary>
    public ColorString Substring(int position, int length) => this.Piece(ExtentOf(position, length));

    /// <summary>The self-contained piece from a position to the end.</summary>
    public ColorString Substring(int position) => Substring(position, Length - position);

    /// <summary>A view of what <see cref="Substring(int, int)"/> would copy, valid until the next edit.</summary>
    public ColorSlice AsSlice(int position, int length) => new(this, ExtentOf(position, length));

    /// <summary>Adds parts at the end. The result looks as their joined strings would if concatenated.</summary>
    public ColorString Append(params ReadOnlySpan<ColorString> parts)
    {
        ColorString? original = null;
        foreach (var part in parts)
        {
            ArgumentNullException.ThrowIfNull(part, nameof(parts));
            original ??= part == this ? Clone() : null;
        }

        foreach (var given in parts)
        {
            var part = given == this ? original! : given;
            MarkList.TypeAll(CharCount, part.MarkList.Entries);
            Runes.Append(part.Runes, 0, part.CharCount);
        }
        return Edited();
    }

    /// <inheritdoc cref="Append(ReadOnlySpan{ColorString})"/>
    public ColorString Append(IEnumerable<ColorString> parts)
    {
        ArgumentNullException.ThrowIfNull(parts);
        return Append(parts.ToArray().AsSpan());
    }

    /// <summary>Inserts after the codes at a position. Every rune already present keeps its look.</summary>
    public ColorString AppendAt(ColorString other, int position, InsertStyle style = InsertStyle.Inherited) =>
        Splice(ExtentOf(position, 0), other, style);

    /// <summary>Overwrites as many runes as <paramref name="other"/> has. Every other rune keeps its look.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="other"/> would pass the end.</exception>
    public ColorString Connect(ColorString other, int position, InsertStyle style = InsertStyle.Inherited)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Splice(ExtentOf(position, other.Length), other, style);
    }

    /// <summary>Removes up to <paramref name="length"/> runes. Every remaining rune keeps its style.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="position"/> is past the end.</exception>
    public ColorString Remove(int position, int length) =>
        Splice(ExtentOf(position, Math.Min(length, Length - position)), Empty, InsertStyle.Inherited);

    /// <summary>Removes the runes from a position to the end.</summary>
    public ColorString Remove(int position) => Remove(position, int.MaxValue);

    /// <summary>Empties the text and the marks, keeping their memory.</summary>
    public ColorString Clear()
    {
        Runes.Clear();
        MarkList.Clear();
        return Edited();
    }

    /// <summary>An immutable copy, for undo or for another thread.</summary>
    public ColorStringSnapshot Snapshot() => new(Text, [.. MarkList.Entries]);

    /// <summary>Goes back to the text and marks of a snapshot.</summary>
    public ColorString Restore(ColorStringSnapshot snapshot)
    {
        ArgumentNullException.ThrowIfNull(snapshot);
        return Load(snapshot.Text, snapshot.Entries.AsSpan());
    }

    /// <summary>A copy that shares nothing.</summary>
    public ColorString Clone() => new ColorString().Load(Chars, MarkList.Entries);

    /// <summary>The text with its marks, adding nothing: a style left open stays open.</summary>
    public string Join()
    {
        using var output = Rendering.Joined(Chars, MarkList.Entries);
        return output.ToString();
    }

    /// <summary>Self-contained text with the fewest codes that give this look on a terminal of the given level.</summary>
    public string Render(ColorLevel level = ColorLevel.TrueColor)
    {
        using var output = Rendering.Shortest(this, Argument.Defined(level));
        return output.ToString();
    }

    /// <inheritdoc cref="Join()"/>
    public override string ToString() => Join();

    /// <summary>Writes what <see cref="Join()"/> gives, or returns false if it does not fit.</summary>
    public bool TryFormat(Span<char> destination, out int charsWritten)
    {
        using var output = Rendering.Joined(Chars, MarkList.Entries);
        bool fits = output.Written.TryCopyTo(destination);
        charsWritten = fits ? output.Length : 0;
        return fits;
    }

    /// <summary>Writes what <see cref="Join()"/> gives as UTF-8, or returns false if it does not fit.</summary>
    public bool TryFormat(Span<byte> utf8Destination, out int bytesWritten)
    {
        using var output = Rendering.Joined(Chars, MarkList.Entries);
        return Encoding.UTF8.TryGetBytes(output.Written, utf8Destination, out bytesWritten);
    }

    /// <summary>Writes what <see cref="Join()"/> gives, without making a string.</summary>
    public void WriteTo(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        using var output = Rendering.Joined(Chars, MarkList.Entries);
        writer.Write(output.Written);
    }

    /// <summary>Writes what <see cref="Join()"/> gives as UTF-8, without making a string.</summary>
    public void WriteTo(IBufferWriter<byte> utf8Writer)
    {
        ArgumentNullException.ThrowIfNull(utf8Writer);
        using var output = Rendering.Joined(Chars, MarkList.Entries);
        Encoding.UTF8.GetBytes(output.Written, utf8Writer);
    }

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => Join();

    bool ISpanFormattable.TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        TryFormat(destination, out charsWritten);

    bool IUtf8SpanFormattable.TryFormat(
        Span<byte> utf8Destination, out int bytesWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        TryFormat(utf8Destination, out bytesWritten);

    internal int IndexAt(int position, [CallerArgumentExpression(nameof(position))] string? name = null) =>
        Runes.IndexOf(Argument.InRange(position, Length, name));

    /// <summary>A checked range. Escapes at the very end have no rune after them, and go with the last one.</summary>
    internal Extent ExtentOf(int position, int length)
    {
        int start = IndexAt(position), end = Runes.IndexOf(position + Argument.InRange(length, Length - position));
        return new(start, end, length > 0 && end == CharCount ? end + 1 : end);
    }

    internal ColorString Load(ReadOnlySpan<char> text, ReadOnlySpan<MarkEntry> entries)
    {
        Clear();
        Runes.Append(text);
        MarkList.Replace(0, 0, entries, shift: 0);
        return this;
    }

    /// <summary>Every edit of an instance that a caller has seen ends with this.</summary>
    internal ColorString Edited()
    {
        _views = null;
        return this;
    }

    private static AnsiParser.Fault Read(string text, out ColorString result)
    {
        ArgumentNullException.ThrowIfNull(text);
        return AnsiParser.Parse(text, result = new());
    }

    private ColorString Splice(Extent range, ColorString other, InsertStyle style)
    {
        ArgumentNullException.ThrowIfNull(other);
        Splicing.Replace(this, range.Start, range.End, other, style);
        return Edited();
    }

    /// <summary>Kept until the next edit, so that reading them in a loop is cheap.</summary>
    private sealed class Views
    {
        public string? Text;
        public ImmutableArray<Mark> Marks;
        public ImmutableArray<StyledRun> Runs;
    }
}
