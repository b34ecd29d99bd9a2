using System.CommandLine;
using ColorStrings.Cli.Files;
using ColorStrings.Cli.Sinks;
using ColorStrings.Markdown;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>The commands that make coloured text. Their colour suits the terminal unless it is forced.</summary>
internal static class RenderCommands
{
    public static ToolCommand Markup()
    {
        var template = new Argument<string>("TEMPLATE") { Description = "Markup, with {0}, {1,-10} and so on for the arguments" };
        var arguments =
            new Argument<string[]>("ARG") { Description = "Text for the holes; never read as markup", Arity = ArgumentArity.ZeroOrMore };
        var syntax = Values.Choice<Func<MarkupSyntax>>(
            "--syntax",
            "The markup language",
            ("default", () => MarkupSyntax.Default), ("colon", () => MarkupSyntax.Colon), ("tilde", () => MarkupSyntax.Tilde),
            ("angle", () => MarkupSyntax.Angle), ("curly", () => MarkupSyntax.Curly), ("placeholder", () => MarkupSyntax.Placeholder));
        Symbol[] symbols = [template, arguments, syntax];
        return new("markup", "Render markup.", "-- '[bold green]ok[/] {0}' \"$branch\"", symbols, Run, readsFiles: false);

        int Run(Invocation run)
        {
            var chosenSyntax = run.Get(syntax)?.Invoke();
            var text = MarkupTemplate.Parse(run.Get(template), chosenSyntax).Format([.. run.Get(arguments)]);
            using var output = new ColorLineWriter(run.Host.Output, run.Level(detectByDefault: true));
            output.Write(FlattenedIfAsked(text, run.Reading));
            output.EndLine();
            return ExitStatus.Done;
        }
    }

    private static ColorString FlattenedIfAsked(ColorString text, ColorLineOptions options)
    {
        if (options.ScreenSize is not { } size)
            return options.Screen ? text.Flatten(options.Widths) : text;

        // On a screen with a size, the last line gains an ending, which the command adds anyway.
        var flat = text.Flatten(size.Columns, size.Rows, options.Widths);
        return flat.Remove(Math.Max(flat.Length - 1, 0));
    }

    public static ToolCommand Markdown()
    {
        var width = Values.Option("--width", "N", "The width in cells [default: the terminal's, or 80]",
            text => new MarkdownOptions { Width = Values.Between(text, 2, Limits.Columns) });
        return new("markdown", "Render Markdown.", "-w 72 README.md", [width.Alias("-w")], run =>
        {
            var level = run.Level(detectByDefault: true);
            var options = run.Get(width) ?? FitTerminal(run.Host);
            using var source = new StringWriter();
            var sink = new TextSink(source, line => AppendLine(source, line)) { WritesWhileReading = false };
            int status = run.Read(sink, run.Reading with { Literal = !run.Reading.Screen });
            if (IsTooLong(source))
                return status;

            using var output = new ColorLineWriter(run.Host.Output, level);
            output.Write(TerminalMarkdown.Parse(source.ToString(), options with { ShowUrls = level == ColorLevel.None }));
            return status;
        });
    }

    private static MarkdownOptions FitTerminal(Host host)
    {
        int columns = host.DetectColumns() ?? 0;
        return columns > 1 ? new() { Width = columns } : new();
    }

    private static void AppendLine(StringWriter source, ColorLine line)
    {
        // A blank line keeps a file's first paragraph apart from the last one of the file before.
        if (line.Number == 1)
            source.Write('\n');
        source.Write(line.Value.Text);
        source.Write('\n');
        if (IsTooLong(source))
            throw new InvalidDataException($"line {line.Number}: the Markdown is longer than the limit of 4 Mi characters");
    }

    private static bool IsTooLong(StringWriter source) => source.GetStringBuilder().Length > TerminalMarkdown.MaxLength;
}
