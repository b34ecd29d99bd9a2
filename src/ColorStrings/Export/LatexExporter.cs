namespace ColorStrings.Export;

/// <summary>How to write LaTeX. Immutable.</summary>
public sealed record LatexOptions
{
    /// <summary>The colours; <see cref="Palette.Light"/> unless set.</summary>
    public Palette Palette { get; init; } = Palette.Light;

    /// <summary>Whether to write a whole document rather than a group for one that loads xcolor.</summary>
    public bool WholePage { get; init; }
}

/// <summary>Writes LaTeX that needs only xcolor, one paragraph a line. Links are left out, and every underline is straight.</summary>
public sealed class LatexExporter(TextWriter output, LatexOptions? options = null) : RunRenderer(output)
{
    // The empty groups keep pairs such as -- and ,, from becoming ligatures. pdfLaTeX has no pictures of controls, so they are numbered.
    private static readonly Escaper Text = new(
    [
        ('\\', @"\textbackslash{}"), ('{', @"\{"), ('}', @"\}"), ('$', @"\$"), ('&', @"\&"), ('#', @"\#"), ('_', @"\_"), ('%', @"\%"),
        ('^', @"\textasciicircum{}"), ('~', @"\textasciitilde{}"), ('<', @"\textless{}"), ('>', @"\textgreater{}"), ('|', @"\textbar{}"),
        ('`', @"\textasciigrave{}"), ('\'', @"\textquotesingle{}"), ('-', "-{}"), (',', ",{}"),
        .. Enumerable.Range(0, 0xA0).Where(code => char.IsControl((char)code))
        .Select(code => ((char)code, $@"\textbackslash{{}}x{code:X2}")),
    ]);

    private readonly LatexOptions _options = options ?? new();
    private readonly Stack<string> _closers = [];
    private int _column;

    /// <inheritdoc/>
    protected override void OnDocumentStart()
    {
        if (_options.WholePage)
        {
            Output.Write("\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage{xcolor}\n");

            // The default typewriter font has no bold, and the default margins leave under 70 columns.
            Output.Write("\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n\\usepackage[margin=1.5cm]{geometry}\n\\begin{document}\n");
            Output.Write($"\\pagecolor{Model(_options.Palette.Background)}\\color{Model(_options.Palette.Foreground)}\n");
        }
        Output.Write("{\\ttfamily\\frenchspacing\\raggedright\\setlength{\\parskip}{0pt}\\setlength{\\fboxsep}{0pt}%\n");
    }

    /// <inheritdoc/>
    protected override void OnDocumentEnd() => Output.Write(_options.WholePage ? "}\n\\end{document}\n" : "}\n");

    /// <inheritdoc/>
    protected override void OnLineStart()
    {
        Output.Write(@"\noindent\strut{}");
        _column = 0;
    }

    /// <inheritdoc/>
    protected override void OnLineEnd(LineEnding ending) => Output.Write("\\par\n");

    /// <inheritdoc/>
    protected override void OnText(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAny(' ', '\t') is >= 0 and var found)
        {
            WriteWord(text[..found]);
            int spaces = Cells.At(text, found, _column, WidthOptions.Default).Width;
            _column += spaces;

            // TeX merges spaces, so only one that follows a word can be written bare.
            Output.Write(found > 0 && spaces == 1 ? " " : new string('~', spaces));
            text = text[(found + 1)..];
        }
        WriteWord(text);
    }

    /// <inheritdoc/>
    protected override void OnStyleStart(TextStyle style)
    {
        var (ink, paper) = _options.Palette.Resolve(style);
        Open(paper is not null, $@"\colorbox{Model(paper ?? default)}{{\strut{{}}");
        Open(ink != _options.Palette.Foreground, $@"\textcolor{Model(ink)}{{");
        Open(style.Has(TextAttributes.Bold), @"\textbf{");
        Open(style.Has(TextAttributes.Italic), @"\textit{");
        Open(style.Underline != UnderlineStyle.None, @"\underline{");
        Open(style.Has(TextAttributes.Strikethrough), @"{\sbox0{", RuleAt("0.5ex"));
        Open(style.Has(TextAttributes.Overline), @"{\sbox0{", RuleAt("1.7ex"));
    }

    /// <inheritdoc/>
    protected override void OnStyleEnd(TextStyle style)
    {
        while (_closers.TryPop(out string? closer))
            Output.Write(closer);
    }

    private static string Model(AnsiColor rgb) => $"[HTML]{{{rgb.Value:X6}}}";

    private static string RuleAt(string height) => $@"}}\rlap{{\usebox0}}\rule[{height}]{{\wd0}}{{0.4pt}}}}";

    private void WriteWord(ReadOnlySpan<char> word)
    {
        Text.Write(Output, word);
        _column += Cells.Width(word, WidthOptions.Default);
    }

    private void Open(bool wanted, string opener, string closer = "}")
    {
        if (!wanted)
            return;
        Output.Write(opener);
        _closers.Push(closer);
    }
}
