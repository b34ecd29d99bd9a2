using System.Buffers;
using System.Text;
using System.Text.Json;
using ColorStrings.Cli.Files;
using ColorStrings.Cli.Sinks;
using ColorStrings.Streaming;

namespace ColorStrings.Cli.Commands;

/// <summary>Lists each line's runs and other escapes, as a table or as JSON Lines.</summary>
internal static class InspectCommand
{
    public static ToolCommand Create()
    {
        var json = Values.Flag("--json", "Write one JSON object for each line");
        return new("inspect", "List the runs of each line, with positions and styles.", "--json build.log", [json], run =>
        {
            var output = run.Host.CreateTextOutput();
            bool asJson = run.Get(json);
            if (!asJson)
                WriteRow(output, "line", "position", "length", "style", "text");
            return run.Read(new TextSink(output, asJson ? line => WriteJson(output, line) : line => WriteRows(output, line)));
        });
    }

    private static IEnumerable<(int Position, string Sequence)> Escapes(ColorString line) =>
        line.Marks.SelectMany(mark => mark.Escapes.Select(escape => (mark.Position, escape)));

    private static void WriteRows(TextWriter output, ColorLine line)
    {
        var escapes = Escapes(line.Value).Select(escape => (escape.Position, Length: 0, Style: "(escape)", Text: escape.Sequence));
        var runs = line.Value.Runs.Select(run => (run.Position, run.Length, Style: run.Style.ToString(), Text: run.Text.ToString()));
        foreach (var row in escapes.Concat(runs).OrderBy(row => row.Position))
        {
            string visible = Errors.OneLine(row.Text).Replace('\t', '␉');
            WriteRow(output, line.Number, row.Position, row.Length, row.Style, $"\"{visible}\"");
        }
    }

    private static void WriteRow(TextWriter output, object line, object position, object length, string style, string text) =>
        output.Write($"{line,5} {position,8} {length,6}  {style,-24} {text}\n");

    private static void WriteJson(TextWriter output, ColorLine line)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            json.WriteNumber("line", line.Number);
            WriteArray(json, "runs", line.Value.Runs, run =>
            {
                var style = run.Style with { Link = null };
                json.WriteNumber("position", run.Position);
                json.WriteNumber("length", run.Length);
                json.WriteString("text", run.Text.Span);
                json.WriteString("style", style.ToString());
                json.WriteString("codes", CodesOf(style));
                json.WriteString("link", run.Style.Link?.Url);
            });
            WriteArray(json, "escapes", Escapes(line.Value), escape =>
            {
                json.WriteNumber("position", escape.Position);
                json.WriteString("sequence", escape.Sequence);
            });
            json.WriteEndObject();
        }
        output.Write($"{Encoding.UTF8.GetString(bytes.WrittenSpan)}\n");
    }

    private static string CodesOf(TextStyle style)
    {
        string sequence = Sgr.Open(style);
        return sequence.Length == 0 ? "" : sequence["\e[".Length..^"m".Length];
    }

    private static void WriteArray<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }
}
