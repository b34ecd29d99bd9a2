namespace ColorStrings;

/// <summary>
/// What codes do to a <see cref="TextStyle"/>: each field is turned on, turned off or left. <c>default</c> leaves them all,
/// and so does a property that is null.
/// </summary>
public readonly record struct StyleChange
{
    /// <summary>The change that turns on what <paramref name="style"/> has, and leaves the rest.</summary>
    public StyleChange(TextStyle style) => (Fields, Values) = (style.Difference(default), style);

    /// <summary>The caller keeps <paramref name="values"/> plain outside <paramref name="fields"/>, so that equality holds.</summary>
    internal StyleChange(Fields fields, in TextStyle values) => (Fields, Values) = (fields, values);

    /// <summary>SGR 0: ends everything but a link.</summary>
    public static StyleChange Reset => new(Fields.Reset, default);

    /// <summary>Ends the link.</summary>
    public static StyleChange EndLink => new(Fields.Link, default);

    /// <summary>The attributes to turn on.</summary>
    public TextAttributes On
    {
        get => Values.Attributes;
        init => this = Setting((Fields)On, null).Setting((Fields)value & Fields.Switches, new() { Attributes = value });
    }

    /// <summary>The attributes to turn off.</summary>
    public TextAttributes Off
    {
        get => (TextAttributes)(Fields & Fields.Switches) & ~On;
        init => this = Setting((Fields)Off, null).Setting((Fields)value & Fields.Switches, default(TextStyle));
    }

    /// <summary>The new colour of the text.</summary>
    public AnsiColor? Foreground
    {
        get => Sets(Fields.Foreground) ? Values.Foreground : null;
        init => this = Setting(Fields.Foreground, value is { } color ? new() { Foreground = color } : null);
    }

    /// <summary>The new colour behind the text.</summary>
    public AnsiColor? Background
    {
        get => Sets(Fields.Background) ? Values.Background : null;
        init => this = Setting(Fields.Background, value is { } color ? new() { Background = color } : null);
    }

    /// <summary>The new colour of the underline.</summary>
    public AnsiColor? UnderlineColor
    {
        get => Sets(Fields.UnderlineColor) ? Values.UnderlineColor : null;
        init => this = Setting(Fields.UnderlineColor, value is { } color ? new() { UnderlineColor = color } : null);
    }

    /// <summary>The new underline.</summary>
    public UnderlineStyle? Underline
    {
        get => Sets(Fields.Underline) ? Values.Underline : null;
        init => this = Setting(Fields.Underline, value is { } underline ? new() { Underline = underline } : null);
    }

    /// <summary>The new font, 0 to 9.</summary>
    public int? Font
    {
        get => Sets(Fields.Font) ? Values.Font : null;
        init => this = Setting(Fields.Font, value is { } font ? new() { Font = font } : null);
    }

    /// <summary>The new position against the baseline.</summary>
    public ScriptPosition? Script
    {
        get => Sets(Fields.Script) ? Values.Script : null;
        init => this = Setting(Fields.Script, value is { } script ? new() { Script = script } : null);
    }

    /// <summary>The link to start. <see cref="EndLink"/> ends one.</summary>
    public Hyperlink? Link
    {
        get => Values.Link;
        init => this = Setting(Fields.Link, value is null ? null : new() { Link = value });
    }

    /// <summary>Whether the change ends a link and starts none.</summary>
    public bool EndsLink => Sets(Fields.Link) && Link is null;

    internal Fields Fields { get; }

    internal TextStyle Values { get; }

    /// <summary>One change with the effect of this one followed by <paramref name="later"/>.</summary>
    public StyleChange Then(StyleChange later) => new(Fields | later.Fields, Values.Apply(later));

    /// <summary>The change in words, such as <c>bold red not-italic</c>.</summary>
    public override string ToString() => StyleNames.Describe(this);

    /// <summary>The change that gives <paramref name="fields"/> the values they have in <paramref name="style"/>.</summary>
    internal static StyleChange Of(Fields fields, in TextStyle style) => new(fields, default(TextStyle).With(fields, style));

    private bool Sets(Fields field) => (Fields & field) != 0;

    private StyleChange Setting(Fields field, TextStyle? source) =>
        source is { } values ? Then(new(field, values)) : Of(Fields & ~(field | (Sets(field & Fields.Sgr) ? Fields.ResetCode : 0)), Values);
}
