using System.Text;
using ColorStrings.Terminal;
using Spectre.Console;

namespace ColorStrings.Benchmarks.Terminal;

/// <summary>
/// Three rows, of which a spinner, a timer and a path change. Each side has its frames ready before the clock starts, and shows each once.
/// </summary>
public class LiveBenchmarks
{
    private const int Frames = 200, Columns = 80;

    private static readonly string[][] Markups = [.. Enumerable.Range(0, Frames).Select(frame => (string[])
    [
        $"[cyan]{"⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"[frame % 10]}[/] [bold]building[/] the solution [yellow]{frame / 10}.{frame % 10} s[/]",
        $"  [dim]src/module{frame / 7}/unit{frame / 3}.c[/]",
        $"  [green]{frame / 5} passed[/], [red]0 failed[/], 12 waiting",
    ])];

    private readonly ColorString[][] _ours = [.. Markups.Select(rows => rows.Select(row => ColorMarkup.Parse(row)).ToArray())];
    private readonly Rows[] _theirs = [.. Markups.Select(rows => new Rows(rows.Select(row => new global::Spectre.Console.Markup(row))))];

    /// <returns>The bytes written for each frame.</returns>
    [Benchmark(Baseline = true, OperationsPerInvoke = Frames)]
    public long SpectreLive()
    {
        using var output = new ByteCounter();
        var console = AnsiConsole.Create(new()
        {
            Ansi = AnsiSupport.Yes,
            ColorSystem = ColorSystemSupport.TrueColor,
            Interactive = InteractionSupport.Yes,
            Out = new AnsiConsoleOutput(output),
        });
        console.Profile.Width = Columns;
        console.Profile.Height = 24;
        console.Live(_theirs[0]).Start(context =>
        {
            foreach (var frame in _theirs)
                context.UpdateTarget(frame);
        });
        return output.Bytes / Frames;
    }

    /// <returns>The bytes written for each frame.</returns>
    [Benchmark(OperationsPerInvoke = Frames)]
    public long LiveAreaUpdate()
    {
        using var output = new ByteCounter();
        using (var live = new LiveArea(output, () => new TerminalSize(Columns, 24)))
        {
            foreach (var frame in _ours)
                live.Update(frame);
        }
        return output.Bytes / Frames;
    }

    [GlobalCleanup]
    public void PrintBytes() => Console.WriteLine($"// Bytes a frame: Spectre.Console {SpectreLive()}, LiveArea {LiveAreaUpdate()}");

    private sealed class ByteCounter : TextWriter
    {
        public long Bytes { get; private set; }

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => Write([value]);

        public override void Write(string? value) => Write(value.AsSpan());

        public override void Write(ReadOnlySpan<char> buffer) => Bytes += Encoding.GetByteCount(buffer);
    }
}
