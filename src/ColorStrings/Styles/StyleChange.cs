using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Contracts;
using System.Text.Json.Serialization;
using ColorStrings.Json;

namespace ColorStrings;

/// <summary>
/// What codes do to a <see cref="TextStyle"/>: each field is turned on, turned off or left. <c>default</c> leaves them all,
/// and so does a property that is null.
/// </summary>
/// <remarks>Use it to restyle text that has a look already. For the look itself, use a <see cref="TextStyle"/>.</remarks>
/// <example>
/// <code>
/// var change = new StyleChange { On = TextAttributes.Bold, Foreground = AnsiColor.Red };
/// line.Colorize(change, position: 0, length: 5);   // Its background and underline stay as they are.
/// </code>
/// </example>
[JsonConverter(typeof(JsonStringConverter<StyleChange>))]
[TypeConverter(typeof(SettingConverter<StyleChange>))]
public readonly record struct StyleChange : IParsable<StyleChange>
{
    /// <summary>The change that turns on what <paramref name="style"/> has, and leaves the rest.</summary>
    public StyleChange(TextStyle style)
        : this(style.Difference(default), style)
    {
    }

    /// <summary>The caller keeps <paramref name="values"/> plain outside <paramref name="fields"/>, so that equality holds.</summary>
    internal StyleChange(Fields fields, in TextStyle values)
    {
        Fields = fields;
        Values = values;
    }

    /// <summary>SGR 0: ends everything but a link and line drawing.</summary>
    public static StyleChange Reset => new(Fields.Reset, default);

    /// <summary>Ends the link.</summary>
    public static StyleChange EndLink => new(Fields.Link, default);

    /// <summary>The attributes to turn on.</summary>
    public TextAttributes On
    {
        get => Values.Attributes;
        init => this = Leaving((Fields)On).Setting((Fields)value & Fields.Switches, new() { Attributes = value });
    }

    /// <summary>The attributes to turn off.</summary>
    public TextAttributes Off
    {
        get => (TextAttributes)(Fields & Fields.Switches) & ~On;
        init => this = Leaving((Fields)Off).Setting((Fields)value & Fields.Switches, default);
    }

    /// <summary>The new colour of the text.</summary>
    public AnsiColor? Foreground
    {
        get => Sets(Fields.Foreground) ? Values.Foreground : null;
        init => this = value is null ? Leaving(Fields.Foreground) : Setting(Fields.Foreground, new() { Foreground = value.Value });
    }

    /// <summary>The new colour behind the text.</summary>
    public AnsiColor? Background
    {
        get => Sets(Fields.Background) ? Values.Background : null;
        init => this = value is null ? Leaving(Fields.Background) : Setting(Fields.Background, new() { Background = value.Value });
    }

    /// <summary>The new colour of the underline.</summary>
    public AnsiColor? UnderlineColor
    {
        get => Sets(Fields.UnderlineColor) ? Values.UnderlineColor : null;
        init => this = value is null
            ? Leaving(Fields.UnderlineColor)
            : Setting(Fields.UnderlineColor, new() { UnderlineColor = value.Value });
    }

    /// <summary>The new underline.</summary>
    public UnderlineStyle? Underline
    {
        get => Sets(Fields.Underline) ? Values.Underline : null;
        init => this = value is null ? Leaving(Fields.Underline) : Setting(Fields.Underline, new() { Underline = value.Value });
    }

    /// <summary>The new font, 0 to 9.</summary>
    public int? Font
    {
        get => Sets(Fields.Font) ? Values.Font : null;
        init => this = value is null ? Leaving(Fields.Font) : Setting(Fields.Font, new() { Font = value.Value });
    }

    /// <summary>The new position against the baseline.</summary>
    public ScriptPosition? Script
    {
        get => Sets(Fields.Script) ? Values.Script : null;
        init => this = value is null ? Leaving(Fields.Script) : Setting(Fields.Script, new() { Script = value.Value });
    }

    /// <summary>The link to start. <see cref="EndLink"/> ends one.</summary>
    public Hyperlink? Link
    {
        get => Values.Link;
        init => this = value is null ? Leaving(Fields.Link) : Setting(Fields.Link, new() { Link = value });
    }

    /// <summary>Whether the change ends a link and starts none.</summary>
    public bool EndsLink => Sets(Fields.Link) && Link is null;

    /// <summary>The fields that it sets. With <see cref="Values"/>, this is all that a change holds.</summary>
    internal Fields Fields { get; }

    /// <summary>What it sets them to: a field that is plain here is turned off.</summary>
    internal TextStyle Values { get; }

    /// <summary>
    /// Reads words (<c>bold red not-italic</c>), as <see cref="ToString"/> writes them, or codes (<c>1;31</c>). An empty string changes
    /// nothing.
    /// </summary>
    /// <exception cref="MarkupException">The words are not valid.</exception>
    /// <exception cref="AnsiFormatException">The codes are not valid.</exception>
    [Pure]
    public static StyleChange Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Length == 0 ? default : TagReader.Standard.ParseStyle(text);
    }

    /// <summary>Reads words or codes as <see cref="Parse"/> does, or returns false if they are not valid.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out StyleChange change)
    {
        change = default;
        if (string.IsNullOrEmpty(text))
            return text is not null;
        if (StyleCodes.AreMeantBy(text))
            return StyleCodes.TryRead(text, out change);

        var tag = TagReader.Standard.Read(text);
        change = tag.Change;
        return tag.UnknownWord is null;
    }

    /// <summary>One change with the effect of this one followed by <paramref name="later"/>.</summary>
    [Pure]
    public StyleChange Then(StyleChange later) => new(Fields | later.Fields, Values.Apply(later));

    /// <summary>The change in words, such as <c>bold red not-italic</c>.</summary>
    [Pure]
    public override string ToString() => StyleNames.Describe(this);

    static StyleChange IParsable<StyleChange>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<StyleChange>.TryParse(string? s, IFormatProvider? provider, out StyleChange result) => TryParse(s, out result);

    /// <summary>
    /// Reads the style of an edit such as <c>Colorize</c>, which keeps the rules of codes: an empty string is a reset, and every fault is
    /// an <see cref="AnsiFormatException"/>.
    /// </summary>
    internal static StyleChange FromCodesOrWords(string codes)
    {
        ArgumentNullException.ThrowIfNull(codes);
        try
        {
            return codes.Length == 0 ? Reset : Parse(codes);
        }
        catch (MarkupException asWords)
        {
            throw new AnsiFormatException(codes, asWords);
        }
    }

    /// <summary>The change that gives <paramref name="fields"/> the values they have in <paramref name="style"/>.</summary>
    internal static StyleChange Of(Fields fields, in TextStyle style) => new(fields, default(TextStyle).With(fields, style));

    private bool Sets(Fields field) => (Fields & field) != 0;

    /// <summary>This change, but also giving <paramref name="fields"/> these values.</summary>
    private StyleChange Setting(Fields fields, TextStyle values) => Then(new(fields, values));

    /// <summary>This change, but leaving <paramref name="fields"/> alone.</summary>
    private StyleChange Leaving(Fields fields)
    {
        var kept = Fields & ~fields;

        // A reset sets every SGR field, so a change that leaves one alone cannot be written as a reset.
        if (Sets(fields & Fields.Sgr))
            kept &= ~Fields.ResetCode;
        return Of(kept, Values);
    }
}
