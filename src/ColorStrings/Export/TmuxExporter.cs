namespace ColorStrings.Export;

/// <summary>
/// Writes a tmux status format, such as <c>#[fg=red,bold]</c>. Nothing in the text is expanded or run. Links are left out.
/// </summary>
public sealed class TmuxExporter(TextWriter output) : RunRenderer(output)
{
    // A status format goes through strftime first.
    private static readonly Escaper Text = new(('#', "##"), ('%', "%%"), ('\t', " "));

    private static readonly string[] Underlines =
        ["", "underscore", "double-underscore", "curly-underscore", "dotted-underscore", "dashed-underscore"];

    private static readonly (TextAttributes Attribute, string Name)[] Attributes =
    [
        (TextAttributes.Bold, "bold"), (TextAttributes.Dim, "dim"), (TextAttributes.Italic, "italics"),
        (TextAttributes.Blink | TextAttributes.RapidBlink, "blink"), (TextAttributes.Inverse, "reverse"), (TextAttributes.Hidden, "hidden"),
        (TextAttributes.Strikethrough, "strikethrough"), (TextAttributes.Overline, "overline"),
    ];

    /// <inheritdoc/>
    protected override void OnText(ReadOnlySpan<char> text)
    {
        // tmux halves a row of hashes twice, but only once if a style follows it; and a last one would join whatever comes next.
        for (int start; (start = text.IndexOf('#')) >= 0;)
        {
            int end = text.Length - text[start..].TrimStart('#').Length;
            Text.Write(Output, text[..end]);
            Output.Write(end - start > 1 || end == text.Length ? "#[]" : "");
            text = text[end..];
        }
        Text.Write(Output, text);
    }

    /// <inheritdoc/>
    protected override void OnStyleStart(TextStyle style)
    {
        string[] words =
        [
            Color("fg", style.Foreground), Color("bg", style.Background), Color("us", style.UnderlineColor),
            .. Attributes.Where(entry => (style.Attributes & entry.Attribute) != 0).Select(entry => entry.Name),
            Underlines[(int)style.Underline],
        ];
        Output.Write($"#[{string.Join(',', words.Where(word => word.Length > 0).DefaultIfEmpty("default"))}]");
    }

    /// <inheritdoc/>
    protected override void OnStyleEnd(TextStyle style) => Output.Write("#[default]");

    private static string Color(string key, AnsiColor color) => color.Kind switch
    {
        AnsiColorKind.Default => "",
        AnsiColorKind.Indexed => $"{key}=colour{color.Value}",
        _ => $"{key}={color.ToString().Replace("-", "")}",
    };
}
