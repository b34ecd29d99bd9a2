using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>How text looks: everything that SGR codes and OSC 8 links can set. <c>default</c> is plain.</summary>
public readonly record struct TextStyle
{
    internal const int LastFont = 9;

    internal TextStyle(uint attributeBits, AnsiColor foreground, AnsiColor background, AnsiColor underlineColor, Hyperlink? link)
    {
        AttributeBits = attributeBits;
        Foreground = foreground;
        Background = background;
        RawUnderlineColor = underlineColor;
        Link = link;
    }

    /// <summary>The colour of the text.</summary>
    public AnsiColor Foreground { get; init; }

    /// <summary>The colour behind the text.</summary>
    public AnsiColor Background { get; init; }

    /// <summary>The colour of the underline. It has no basic codes, so a basic colour is kept as its palette index.</summary>
    public AnsiColor UnderlineColor
    {
        get => RawUnderlineColor;
        init => RawUnderlineColor = value.Kind == AnsiColorKind.Basic ? AnsiColor.FromIndex(value.Value) : value;
    }

    /// <summary>The attributes that are on.</summary>
    public TextAttributes Attributes
    {
        get => (TextAttributes)(AttributeBits & (uint)Fields.Switches);
        init => AttributeBits = Replace(Fields.Switches, (int)value);
    }

    /// <summary>The line under the text.</summary>
    public UnderlineStyle Underline
    {
        get => (UnderlineStyle)((AttributeBits & (uint)Fields.Underline) >> FieldShift.Underline);
        init => AttributeBits = Replace(Fields.Underline, (int)Argument.Defined(value) << FieldShift.Underline);
    }

    /// <summary>0 for the primary font, or an alternative font from 1 to 9 (SGR 11 to 19).</summary>
    public int Font
    {
        get => (int)(AttributeBits & (uint)Fields.Font) >> FieldShift.Font;
        init => AttributeBits = Replace(Fields.Font, Argument.InRange(value, LastFont) << FieldShift.Font);
    }

    /// <summary>Superscript or subscript.</summary>
    public ScriptPosition Script
    {
        get => (ScriptPosition)(AttributeBits >> FieldShift.Script);
        init => AttributeBits = Replace(Fields.Script, (int)Argument.Defined(value) << FieldShift.Script);
    }

    /// <summary>The link that the text belongs to. A reset does not end it.</summary>
    public Hyperlink? Link { get; init; }

    /// <summary>Whether nothing is set.</summary>
    public bool IsPlain => !HasSgr && Link is null;

    internal uint AttributeBits { get; private init; }

    internal bool HasSgr => (AttributeBits | Foreground.Bits | Background.Bits | UnderlineColor.Bits) != 0;

    private AnsiColor RawUnderlineColor { get; init; }

    /// <summary>This style after <paramref name="change"/>.</summary>
    public TextStyle Apply(StyleChange change) => With(change.Fields, change.Values);

    /// <summary>The nearest style that a terminal of this level can show.</summary>
    public TextStyle Downsample(ColorLevel level) => level switch
    {
        ColorLevel.None => default,
        ColorLevel.TrueColor => this,
        _ => new(
            AttributeBits,
            Foreground.Downsample(level),
            Background.Downsample(level),
            level == ColorLevel.Basic ? default : UnderlineColor.Downsample(level),
            Link),
    };

    /// <summary>Whether every field is the same.</summary>
    public bool Equals(TextStyle other) => SameAs(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(AttributeBits, Foreground, Background, UnderlineColor, Link);

    /// <summary>The style in the words of the default markup, such as <c>bold red on #102030</c>, or <c>plain</c>.</summary>
    public override string ToString() => StyleNames.Describe(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool SameAs(in TextStyle other) =>
        ((AttributeBits ^ other.AttributeBits) | (Foreground.Bits ^ other.Foreground.Bits)
            | (Background.Bits ^ other.Background.Bits) | (UnderlineColor.Bits ^ other.UnderlineColor.Bits)) == 0
        && Link == other.Link;

    /// <summary>This style with the given fields taken from <paramref name="source"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TextStyle With(Fields fields, in TextStyle source) => new(
        (AttributeBits & ~(uint)fields) | (source.AttributeBits & (uint)fields),
        (fields & Fields.Foreground) != 0 ? source.Foreground : Foreground,
        (fields & Fields.Background) != 0 ? source.Background : Background,
        (fields & Fields.UnderlineColor) != 0 ? source.UnderlineColor : UnderlineColor,
        (fields & Fields.Link) != 0 ? source.Link : Link);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Fields Difference(in TextStyle other)
    {
        var bits = (Fields)(AttributeBits ^ other.AttributeBits);
        return bits
            | ((bits & Fields.Underline) != 0 ? Fields.Underline : 0)
            | ((bits & Fields.Font) != 0 ? Fields.Font : 0)
            | ((bits & Fields.Script) != 0 ? Fields.Script : 0)
            | (Foreground.Bits != other.Foreground.Bits ? Fields.Foreground : 0)
            | (Background.Bits != other.Background.Bits ? Fields.Background : 0)
            | (UnderlineColor.Bits != other.UnderlineColor.Bits ? Fields.UnderlineColor : 0)
            | (Link != other.Link ? Fields.Link : 0);
    }

    private uint Replace(Fields field, int bits) => (AttributeBits & ~(uint)field) | ((uint)bits & (uint)field);
}
