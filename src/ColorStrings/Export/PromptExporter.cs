using ColorStrings.Escapes;

namespace ColorStrings.Export;

/// <summary>What will read a prompt.</summary>
public enum PromptKind
{
    /// <summary>bash's <c>PS1</c>, with its default options or in POSIX mode.</summary>
    Bash,
    /// <summary>zsh's <c>PROMPT</c>, with its default options or with <c>PROMPT_BANG</c>.</summary>
    Zsh,
    /// <summary>zsh's <c>PROMPT</c> with <c>PROMPT_SUBST</c> set, which also expands <c>$</c> and backticks.</summary>
    ZshPromptSubst,
    /// <summary>A prompt passed straight to readline.</summary>
    Readline,
}

/// <summary>Writes a shell prompt: every escape is marked as zero-width, and the shell shows the text literally.</summary>
public sealed class PromptExporter : RunRenderer
{
    // bash decodes a prompt's backslashes and then expands it, so each needs escaping twice.
    // In POSIX mode "!" is the history number. "!!" undoes that only in that mode, but the octal form works in both.
    private static readonly Dialect Bash = new(@"\[", @"\]", ('\\', @"\\\\"), ('$', @"\\$"), ('`', @"\\`"), ('!', @"\041"));

    // So it is in zsh under PROMPT_BANG. There, a date whose whole format is "!" works with the option or without.
    private static readonly Dialect Zsh = new("%{", "%}", ('%', "%%"), ('!', "%D{!}"));
    private static readonly Dialect ZshPromptSubst =
        new("%{", "%}", ('%', "%%"), ('!', "%D{!}"), ('\\', @"\\"), ('$', @"\$"), ('`', @"\`"));
    private static readonly Dialect Readline = new("\u0001", "\u0002");

    private readonly Dialect _dialect;
    private TextStyle _sent;

    /// <summary>Starts a prompt.</summary>
    public PromptExporter(TextWriter output, PromptKind kind)
        : base(output)
    {
        _dialect = Argument.Defined(kind) switch
        {
            PromptKind.Bash => Bash,
            PromptKind.Zsh => Zsh,
            PromptKind.ZshPromptSubst => ZshPromptSubst,
            _ => Readline,
        };
    }

    /// <inheritdoc/>
    protected override void OnText(ReadOnlySpan<char> text)
    {
        OnEscape("");
        _dialect.Text.Write(Output, text);
    }

    /// <inheritdoc/>
    protected override void OnEscape(string sequence)
    {
        // The prompt gets marks of its own kind in place of readline's.
        if (sequence is [AttachedControls.StartOfHeading or AttachedControls.StartOfText])
            return;

        string invisible = Sgr.Transition(_sent, Style) + sequence;
        _sent = Style.After(sequence);
        if (invisible.Length == 0)
            return;
        Output.Write(_dialect.Start);
        _dialect.Sequences.Write(Output, invisible);
        Output.Write(_dialect.End);
    }

    /// <inheritdoc/>
    protected override void OnLineEnd(LineEnding ending)
    {
        OnEscape("");
        base.OnLineEnd(ending);
    }

    private sealed class Dialect(string start, string end, params (char, string)[] spellings)
    {
        public string Start => start;

        public string End => end;

        public Escaper Text { get; } = new(spellings);

        public Escaper Sequences { get; } = new([.. spellings, ('\e', "\e"), ('\a', "\a"), (AttachedControls.ShiftIn, "\u000F")]);
    }
}
