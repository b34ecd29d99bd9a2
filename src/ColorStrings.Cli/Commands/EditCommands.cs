using System.CommandLine;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>The commands that cut and edit lines by position. A position past a line's end is clamped.</summary>
internal static class EditCommands
{
    public static ToolCommand Slice()
    {
        var start = Values.Position("START");
        var length = Values.Argument("LENGTH", "The most runes to keep", Values.Count);
        var columns = ColumnsFlag();
        Symbol[] symbols = [start, length, columns];
        return ToolCommand.Filter("slice", "Print a part of each line.", "10 20 build.log", symbols, run =>
        {
            int from = run.Get(start);
            int count = run.Get(length);
            var options = run.Widths;
            if (!run.Get(columns))
            {
                return (in line, output) =>
                {
                    var runes = new LinePlace(from, count, Cells: null).In(line.Value);
                    output.Write(line.Value.AsSlice(runes.Position, runes.Length));
                };
            }
            if (Math.Max(from, count) > Limits.Columns)
                throw new FormatException("START or LENGTH is over the limit of a million columns");
            return (in line, output) => output.Write(line.Value.SliceColumns(from, count, options));
        });
    }

    public static ToolCommand Remove()
    {
        var position = Values.Position();
        var length = Values.Argument("LENGTH", "The most runes to remove", Values.Count);
        var columns = ColumnsFlag();
        return ToolCommand.Mapping("remove", "Remove a part of each line.", "0 9 build.log", [position, length, columns], run =>
        {
            var place = new LinePlace(run.Get(position), run.Get(length), run.Get(columns) ? run.Widths : null);
            return line =>
            {
                var runes = place.In(line.Value);
                return line.Value.Remove(runes.Position, runes.Length);
            };
        });
    }

    public static ToolCommand Colorize()
    {
        var codes = Values.Codes();
        var position = Values.Position();
        var length = Values.Option<int?>("--length", "N", "Restyle just this many runes", text => Values.Count(text));
        var columns = ColumnsFlag();
        Symbol[] symbols = [codes, position, length, columns];
        return ToolCommand.Mapping("colorize", "Put codes at a visible position.", "'1;31' 0 --length 5 build.log", symbols, run =>
        {
            var change = run.Get(codes);
            var place = new LinePlace(run.Get(position), run.Get(length) ?? 0, run.Get(columns) ? run.Widths : null);
            if (run.Get(length) is null)
                return line => line.Value.Colorize(change, place.In(line.Value).Position);
            return line =>
            {
                var runes = place.In(line.Value);
                return line.Value.Colorize(change, runes.Position, runes.Length);
            };
        });
    }

    public static ToolCommand Insert()
    {
        var text = Values.Text("What to insert; it may hold escapes");
        var position = Values.Position();
        var columns = ColumnsFlag();
        return ToolCommand.Mapping("insert", "Insert text into each line.", "'> ' 0 build.log", [text, position, columns], run =>
        {
            var inserted = run.Get(text);
            var place = new LinePlace(run.Get(position), Length: 0, run.Get(columns) ? run.Widths : null);
            return line => Reopened(line).AppendAt(inserted, place.In(line.Value).Position);
        });
    }

    public static ToolCommand Overwrite()
    {
        var text = Values.Text("What to write; it may hold escapes, and run past the end");
        var position = Values.Position();
        var columns = ColumnsFlag();
        return ToolCommand.Mapping("overwrite", "Write text over each line.", "'****' 12 build.log", [text, position, columns], run =>
        {
            var written = run.Get(text);
            int wanted = run.Get(position);
            var widths = run.Widths;
            if (run.Get(columns))
                return line => OverwriteColumns(Reopened(line), written, wanted, widths);
            return line =>
            {
                int at = Math.Min(wanted, line.Value.Length);
                int overhang = Math.Max(at + written.Length - line.Value.Length, 0);
                return Reopened(line).Append(Spaces(overhang)).Connect(written, at);
            };
        });
    }

    /// <summary>As on a terminal, the rest of the line stays in its columns, and what is left of a wide character becomes spaces.</summary>
    private static ColorString OverwriteColumns(ColorString line, ColorString written, int wanted, WidthOptions widths)
    {
        int start = Math.Min(wanted, line.MeasureWidth(widths));

        // How far a tab reaches depends on where the text starts.
        int end = Spaces(start).Append(written).MeasureWidth(widths);
        var covered = new LinePlace(start, end - start, widths).In(line);
        int before = covered.Length == 0 ? 0 : start - line.ToColumn(covered.Position, widths);
        int after = Math.Max(line.ToColumn(covered.Position + covered.Length, widths) - end, 0);

        var padded = Spaces(before).Append(written, Spaces(after));
        return line.AppendAt(padded, covered.Position).Remove(covered.Position + padded.Length, covered.Length);
    }

    private static Option<bool> ColumnsFlag() => Values.Flag("--columns", "Count cells rather than runes");

    private static ColorString Spaces(int count) => ColorString.FromText(new string(' ', count));

    // Text added at the end of a line takes the style that the input left open there.
    private static ColorString Reopened(in ColorLine line) => line.Value.Colorize(new StyleChange(line.StyleAfter), line.Value.Length);
}
