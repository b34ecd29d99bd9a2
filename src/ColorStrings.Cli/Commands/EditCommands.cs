using System.CommandLine;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>The commands that cut and edit lines by position. A position past a line's end is clamped.</summary>
internal static class EditCommands
{
    public static ToolCommand[] All() => [Slice(), Remove(), Colorize(), Insert(), Overwrite()];

    private static ToolCommand Slice()
    {
        var start = Values.Position("START");
        var length = Values.Argument("LENGTH", "The most runes to keep", Values.Count);
        var columns = Values.Flag("--columns", "Count cells rather than runes");
        Symbol[] symbols = [start, length, columns];
        return ToolCommand.Filter("slice", "Print a part of each line.", "10 20 build.log", symbols, run =>
        {
            int from = run.Get(start);
            int count = run.Get(length);
            var options = run.Widths;
            if (!run.Get(columns))
                return (in line, output) => output.Write(line.Value.AsSlice(Clamp(line, from), ClampLength(line, from, count)));
            if (Math.Max(from, count) > Limits.Columns)
                throw new FormatException("START or LENGTH is over the limit of a million columns");
            return (in line, output) => output.Write(line.Value.SliceColumns(from, count, options));
        });
    }

    private static ToolCommand Remove()
    {
        var position = Values.Position();
        var length = Values.Argument("LENGTH", "The most runes to remove", Values.Count);
        return ToolCommand.Mapping("remove", "Remove a part of each line.", "0 9 build.log", [position, length], run =>
        {
            int at = run.Get(position);
            int count = run.Get(length);
            return line => line.Value.Remove(Clamp(line, at), count);
        });
    }

    private static ToolCommand Colorize()
    {
        var codes = Values.Codes();
        var position = Values.Position();
        var length = Values.Option<int?>("--length", "N", "Restyle just this many runes", text => Values.Count(text));
        Symbol[] symbols = [codes, position, length];
        return ToolCommand.Mapping("colorize", "Put codes at a visible position.", "'1;31' 0 --length 5 build.log", symbols, run =>
        {
            var change = run.Get(codes);
            int at = run.Get(position);
            if (run.Get(length) is int count)
                return line => line.Value.Colorize(change, Clamp(line, at), ClampLength(line, at, count));
            return line => line.Value.Colorize(change, Clamp(line, at));
        });
    }

    private static ToolCommand Insert()
    {
        var text = Values.Text("What to insert; it may hold escapes");
        var position = Values.Position();
        return ToolCommand.Mapping("insert", "Insert text into each line.", "'> ' 0 build.log", [text, position], run =>
        {
            var inserted = run.Get(text);
            int at = run.Get(position);
            return line => Reopened(line).AppendAt(inserted, Clamp(line, at));
        });
    }

    private static ToolCommand Overwrite()
    {
        var text = Values.Text("What to write; it may hold escapes, and run past the end");
        var position = Values.Position();
        return ToolCommand.Mapping("overwrite", "Write text over each line.", "'****' 12 build.log", [text, position], run =>
        {
            var written = run.Get(text);
            int wanted = run.Get(position);
            return line =>
            {
                int at = Clamp(line, wanted);
                int overhang = Math.Max(at + written.Length - line.Value.Length, 0);
                var room = ColorString.FromText(new string(' ', overhang));
                return Reopened(line).Append(room).Connect(written, at);
            };
        });
    }

    // Text added at the end of a line takes the style that the input left open there.
    private static ColorString Reopened(in ColorLine line) => line.Value.Colorize(new StyleChange(line.StyleAfter), line.Value.Length);

    private static int Clamp(in ColorLine line, int position) => Math.Min(position, line.Value.Length);

    private static int ClampLength(in ColorLine line, int position, int length) =>
        Math.Min(length, line.Value.Length - Clamp(line, position));
}
