namespace ColorStrings.Export;

/// <summary>How tmux will get a format, which decides how it is expanded.</summary>
public enum TmuxSource
{
    /// <summary>As the value of a status option, such as <c>status-left</c>.</summary>
    Option,
    /// <summary>As the output of a <c>#(command)</c> in such an option.</summary>
    Command,
}

/// <summary>
/// Writes a tmux status format, such as <c>#[fg=red,bold]</c>. Nothing in the text is expanded or run. Links are left out.
/// </summary>
public sealed class TmuxExporter : RunRenderer
{
    // An option's value goes through strftime first, and a command's output does not.
    private static readonly Escaper OptionText = new(('#', "##"), ('%', "%%"), ('\t', " "));
    private static readonly Escaper CommandText = new(('#', "##"), ('\t', " "));

    private static readonly string[] Underlines =
        ["", "underscore", "double-underscore", "curly-underscore", "dotted-underscore", "dashed-underscore"];

    private static readonly (TextAttributes Attribute, string Name)[] Attributes =
    [
        (TextAttributes.Bold, "bold"), (TextAttributes.Dim, "dim"), (TextAttributes.Italic, "italics"),
        (TextAttributes.Blink | TextAttributes.RapidBlink, "blink"), (TextAttributes.Inverse, "reverse"), (TextAttributes.Hidden, "hidden"),
        (TextAttributes.Strikethrough, "strikethrough"), (TextAttributes.Overline, "overline"),
    ];

    private readonly Escaper _text;
    private bool _endsWithSemicolon;

    /// <summary>Starts a format that will be the value of a status option.</summary>
    public TmuxExporter(TextWriter output)
        : this(output, TmuxSource.Option)
    {
    }

    /// <summary>Starts a format that tmux will get from <paramref name="source"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="source"/> is not a defined value.</exception>
    public TmuxExporter(TextWriter output, TmuxSource source)
        : base(output)
    {
        _text = Argument.Defined(source) == TmuxSource.Command ? CommandText : OptionText;
    }

    /// <inheritdoc/>
    protected override void OnText(ReadOnlySpan<char> text)
    {
        _endsWithSemicolon = text.EndsWith(';');

        // tmux halves a row of hashes twice, but only once if a style follows it; and a last one would join whatever comes next.
        for (int start = text.IndexOf('#'); start >= 0; start = text.IndexOf('#'))
        {
            int end = text.Length - text[start..].TrimStart('#').Length;
            _text.Write(Output, text[..end]);
            Output.Write(end - start > 1 || end == text.Length ? "#[]" : "");
            text = text[end..];
        }
        _text.Write(Output, text);
    }

    /// <inheritdoc/>
    protected override void OnStyleStart(TextStyle style)
    {
        string[] words =
        [
            Color("fg", style.Foreground), Color("bg", style.Background),
            .. Attributes.Where(entry => (style.Attributes & entry.Attribute) != 0).Select(entry => entry.Name),
            Underlines[(int)style.Underline],
        ];
        Output.Write($"#[{string.Join(',', words.Where(word => word.Length > 0).DefaultIfEmpty("default"))}]");

        // tmux 3.3 has no underline colour, and drops a whole style for one word that it does not know.
        if (style.UnderlineColor != AnsiColor.Default)
            Output.Write($"#[{Color("us", style.UnderlineColor)}]");
    }

    /// <inheritdoc/>
    protected override void OnStyleEnd(TextStyle style)
    {
        Output.Write("#[default]");
        _endsWithSemicolon = false;
    }

    /// <inheritdoc/>
    protected override void OnLineEnd(LineEnding ending)
    {
        // On tmux's command line, a semicolon at the end of an argument ends the command.
        if (_endsWithSemicolon && _text == OptionText)
            Output.Write("#[]");
        _endsWithSemicolon = false;
        base.OnLineEnd(ending);
    }

    private static string Color(string key, AnsiColor color) => color.Kind switch
    {
        AnsiColorKind.Default => "",
        AnsiColorKind.Indexed => $"{key}=colour{color.Value}",
        _ => $"{key}={color.ToString().Replace("-", "")}",
    };
}
