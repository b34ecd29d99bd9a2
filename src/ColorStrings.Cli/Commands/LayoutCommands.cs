using System.CommandLine;

namespace ColorStrings.Cli.Commands;

/// <summary>The commands that count cells.</summary>
internal static class LayoutCommands
{
    public static ToolCommand[] All() => [Width(), Wrap(), Truncate(), Align()];

    private static Option<int> WidthOption() => Values.Option("--width", "N", "The width in cells", Values.Columns).Alias("-w").Required();

    private static Option<Alignment> AlignmentOption(string name) =>
        Values.Choice(name, "Where each line sits", ("left", Alignment.Left), ("center", Alignment.Center), ("right", Alignment.Right));

    private static ToolCommand Width()
    {
        var widths = new WidthSettings();
        return new("width", "Print the cells that each line takes.", "prompt.txt", widths.Options, run =>
        {
            var options = widths.Read(run);
            return run.Filter(
                (in line, output) => output.Write(ColorString.FromText($"{line.Value.MeasureWidth(options)}")), keepsLastEscapes: false);
        });
    }

    private static ToolCommand Wrap()
    {
        var width = WidthOption();
        var align = AlignmentOption("--align");
        var widths = new WidthSettings();
        var indent = Values.Option("--indent", "TEXT", "Goes before the first part of each line", ColorString.Parse);
        var pad = Values.Option("--pad", "TEXT", "Goes before its other parts", ColorString.Parse);
        var mode = Values.Choice(
            "--mode", "Where to break [default: words]", ("words", WrapMode.Words), ("whole-words", WrapMode.WholeWords),
            ("hard", WrapMode.Hard));
        var keepSpaces = Values.Flag("--keep-spaces", "Keep the spaces at a break");
        Symbol[] symbols = [width, indent, pad, align, mode, keepSpaces, .. widths.Options];
        return ToolCommand.Filter("wrap", "Break lines to a width.", "-w 72 --pad '  ' build.log", symbols, run =>
        {
            int cells = run.Get(width);
            var options = new WrapOptions
            {
                Indent = run.Get(indent),
                Pad = run.Get(pad),
                Alignment = run.Get(align),
                Mode = run.Get(mode),
                KeepSpaces = run.Get(keepSpaces),
                Widths = widths.Read(run),
            };

            // Refuses a width with no room now, before any input is waited for.
            new ColorString().Wrap(cells, options);
            return (in line, output) =>
            {
                var parts = line.Value.Wrap(cells, options);
                for (int index = 0; index < parts.Length; index++)
                {
                    if (index > 0)
                        output.Break();
                    output.Write(parts[index]);
                }
            };
        });
    }

    private static ToolCommand Truncate()
    {
        var width = WidthOption();
        var widths = new WidthSettings();
        var at = Values.Choice(
            "--at", "Where to cut [default: end]", ("end", TruncateAt.End), ("middle", TruncateAt.Middle), ("start", TruncateAt.Start));
        var ellipsis = Values.Option("--ellipsis", "TEXT", "Marks the cut [default: …]", ColorString.Parse);
        Symbol[] symbols = [width, at, ellipsis, .. widths.Options];
        return ToolCommand.Mapping("truncate", "Shorten lines to a width.", "-w 40 --at middle build.log", symbols, run =>
        {
            int cells = run.Get(width);
            var where = run.Get(at);
            var mark = run.Get(ellipsis) ?? ColorString.FromText("…");
            var options = widths.Read(run);
            return line => line.Value.Truncate(cells, where, mark, options);
        });
    }

    private static ToolCommand Align()
    {
        var width = WidthOption();
        var to = AlignmentOption("--to").Required();
        var widths = new WidthSettings();
        return ToolCommand.Mapping("align", "Pad lines to a width.", "-w 80 --to center title.txt", [width, to, .. widths.Options], run =>
        {
            int cells = run.Get(width);
            var alignment = run.Get(to);
            var options = widths.Read(run);
            return line => line.Value.Align(cells, alignment, options);
        });
    }
}
