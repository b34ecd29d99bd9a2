using System.CommandLine;
using ColorStrings.Cli.IO;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>The commands that cut and edit lines by position. A position past a line's end is clamped.</summary>
internal static class EditCommands
{
    public static ToolCommand[] All() => [Split(), Slice(), Remove(), Colorize(), Insert(), Overwrite()];

    private static ToolCommand Split()
    {
        var delimiter = Values.Option("--delimiter", "TEXT", "The visible text between parts", Delimiter).Alias("-d").Required();
        var fields = Values.Option("--fields", "LIST", "Print only these, as cut does: 2, 1,3 or 2-", FieldList.Parse).Alias("-f");
        Symbol[] symbols = [delimiter, fields];
        return ToolCommand.Filter("split", "Print each part on its own line, or pick fields.", "-d : -f 2 build.log", symbols, run =>
        {
            string between = run.Get(delimiter)!;
            return run.Get(fields) is { } picked
                ? (in line, output) => PickFields(line.Value, between, picked, output)
                : (in line, output) => ListParts(line.Value, between, output);
        });
    }

    private static string Delimiter(string text) => text.Length > 0 ? text : throw new FormatException("the delimiter is empty");

    private static void ListParts(ColorString line, string delimiter, FilterOutput output)
    {
        for (var parts = line.EnumerateSplit(delimiter); parts.MoveNext();)
        {
            output.Write(parts.Current);
            if (!parts.Delimiter.Text.IsEmpty)
                output.Break();
        }
    }

    private static void PickFields(ColorString line, string delimiter, FieldList fields, FilterOutput output)
    {
        var parts = line.EnumerateSplit(delimiter);
        var pending = default(ColorSlice);

        // As with cut, a line with none of the fields still gives an empty line.
        output.Write(pending);
        for (int field = 1; field <= fields.Last && parts.MoveNext(); field++)
        {
            if (fields.Contains(field) || (field == 1 && parts.Delimiter.Text.IsEmpty))
            {
                output.Write(pending);
                output.Write(parts.Current);
                pending = parts.Delimiter;
            }
        }
    }

    private static ToolCommand Slice()
    {
        var (start, length) = (Values.Position("START"), Values.Argument("LENGTH", "The most runes to keep", Values.Count));
        var columns = Values.Flag("--columns", "Count cells rather than runes");
        var widths = new WidthSettings();
        Symbol[] symbols = [start, length, columns, .. widths.Options];
        return ToolCommand.Filter("slice", "Print a part of each line.", "10 20 build.log", symbols, run =>
        {
            var (from, count, options) = (run.Get(start), run.Get(length), widths.Read(run));
            if (!run.Get(columns))
                return (in line, output) => output.Write(line.Value.AsSlice(Clamp(line, from), ClampLength(line, from, count)));
            return Math.Max(from, count) <= Limits.Columns
                ? (in line, output) => output.Write(line.Value.SliceColumns(from, count, options))
                : throw new FormatException("START or LENGTH is over the limit of a million columns");
        });
    }

    private static ToolCommand Remove()
    {
        var (position, length) = (Values.Position(), Values.Argument("LENGTH", "The most runes to remove", Values.Count));
        return ToolCommand.Mapping("remove", "Remove a part of each line.", "0 9 build.log", [position, length], run =>
        {
            var (at, count) = (run.Get(position), run.Get(length));
            return line => line.Value.Remove(Clamp(line, at), count);
        });
    }

    private static ToolCommand Colorize()
    {
        var (codes, position) = (Values.Codes(), Values.Position());
        var length = Values.Option<int?>("--length", "N", "Restyle just this many runes", text => Values.Count(text));
        Symbol[] symbols = [codes, position, length];
        return ToolCommand.Mapping("colorize", "Put codes at a visible position.", "'1;31' 0 --length 5 build.log", symbols, run =>
        {
            var (change, at) = (run.Get(codes), run.Get(position));
            return run.Get(length) is { } count
                ? line => line.Value.Colorize(change, Clamp(line, at), ClampLength(line, at, count))
                : line => line.Value.Colorize(change, Clamp(line, at));
        });
    }

    private static ToolCommand Insert()
    {
        var (text, position) = (Values.Text("What to insert; it may hold escapes"), Values.Position());
        return ToolCommand.Mapping("insert", "Insert text into each line.", "'> ' 0 build.log", [text, position], run =>
        {
            var (inserted, at) = (run.Get(text), run.Get(position));
            return line => Reopened(line).AppendAt(inserted, Clamp(line, at));
        });
    }

    private static ToolCommand Overwrite()
    {
        var (text, position) = (Values.Text("What to write; it may hold escapes, and run past the end"), Values.Position());
        return ToolCommand.Mapping("overwrite", "Write text over each line.", "'****' 12 build.log", [text, position], run =>
        {
            var (written, wanted) = (run.Get(text), run.Get(position));
            return line =>
            {
                int at = Clamp(line, wanted);
                var room = ColorString.FromText(new(' ', Math.Max(at + written.Length - line.Value.Length, 0)));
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
