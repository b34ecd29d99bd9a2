using System.CommandLine;
using ColorStrings.Cli.Sinks;
using ColorStrings.Export;

namespace ColorStrings.Cli.Commands;

/// <summary>Exports all the input as one document.</summary>
internal static class ConvertCommand
{
    private delegate RunRenderer Target(TextWriter output, Invocation run);

    public static ToolCommand Create()
    {
        var page = Values.Flag("--page", "html, latex: write a whole document");
        var classes = Values.Flag("--classes", "html: use CSS classes; --page includes their stylesheet");
        var exact = Values.Flag("--exact-colors", "html, svg: keep even the colours that are hard to read on the page");
        var safe = Values.Flag("--safe", "Keep only text, styles and http(s) links; use it for a prompt");
        var promptSubst = Values.Flag("--prompt-subst", "zsh: escape for a shell with PROMPT_SUBST set");
        var fromCommand = Values.Flag("--from-command", "tmux: escape for the output of a #(command), not an option's value");
        var palette = Values.Option(
            "--palette", "NAME", "html, svg, latex: dark, light, xterm, or 18 hex colours (text, background, 16 basic) with commas",
            ReadPalette);
        var to = Values.Choice<Target>(
            "--to",
            "The language to write",
            ("html", (output, run) => new HtmlExporter(output, new()
            {
                WholePage = run.Get(page),
                UseClasses = run.Get(classes),
                Palette = run.Get(palette) ?? Palette.Dark,
                ExactColors = run.Get(exact),
            })),
            ("svg", (output, run) =>
                new SvgExporter(output, new() { Palette = run.Get(palette) ?? Palette.Dark, ExactColors = run.Get(exact) })),
            ("latex", (output, run) =>
                new LatexExporter(output, new() { WholePage = run.Get(page), Palette = run.Get(palette) ?? Palette.Light })),
            ("markup", (output, _) => new MarkupExporter(output)),
            ("tmux", (output, run) => new TmuxExporter(output, run.Get(fromCommand) ? TmuxSource.Command : TmuxSource.Option)),
            ("bash", (output, _) => new PromptExporter(output, PromptKind.Bash)),
            ("zsh", (output, run) => new PromptExporter(output, run.Get(promptSubst) ? PromptKind.ZshPromptSubst : PromptKind.Zsh)));

        Symbol[] symbols = [to.Required(), safe, page, classes, palette, exact, promptSubst, fromCommand];
        return new("convert", "Export to a page, a picture or a prompt.", "--to html --page build.log > build.html", symbols,
            run => Export(run, run.Get(to)!, run.Get(safe)));
    }

    private static int Export(Invocation run, Target target, bool sanitizes)
    {
        var sink = new ExportSink(run.Host.Output, sanitizes, output =>
        {
            var renderer = target(output, run);
            renderer.Level = run.Level();
            return renderer;
        });
        int status = run.Read(sink);
        sink.Complete();
        return status;
    }

    private static Palette ReadPalette(string text) => text switch
    {
        "dark" => Palette.Dark,
        "light" => Palette.Light,
        "xterm" => Palette.Xterm,
        _ => ReadHexPalette(text),
    };

    private static Palette ReadHexPalette(string text)
    {
        string[] colors = text.Split(',');
        if (colors.Length != 18)
            throw new FormatException($"'{text}' is not dark, light, xterm or a list of 18 hex colours");

        var foreground = AnsiColor.FromHex(colors[0]);
        var background = AnsiColor.FromHex(colors[1]);
        return new(foreground, background, colors[2..].Select(AnsiColor.FromHex));
    }
}
