// Measures the log view with a thousand lines and with a million, on a screen in memory. The lines of the given log are repeated.
//   dotnet run -c Release --project docs/examples/LogViewTimings -- benchmarks/Data/tools.log
using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using ColorStrings;
using ColorStrings.TerminalGui;
using Terminal.Gui.App;
using Terminal.Gui.Input;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;

const int Million = 1_000_000;
const int Frames = 101;
const int Searches = 5;

if (args is not [string path])
{
    Console.Error.WriteLine("Usage: LogViewTimings LOG");
    return 2;
}

string[] sample = File.ReadAllLines(path);
Environment.SetEnvironmentVariable("DisableRealDriverIO", "1");
using var app = Application.Create().Init("ansi");
app.Driver!.SetScreenSize(120, 40);
using var window = new Window();
app.Begin(window);

// The first round only warms up.
Measure(Million / 4, TextWriter.Null);
Measure(1_000, Console.Out);
Measure(Million, Console.Out);

long heapBefore = GC.GetTotalMemory(forceFullCollection: true);
var parsed = Lines(Million).Select(ColorString.ParseLenient).ToList();
long listBytes = GC.GetTotalMemory(forceFullCollection: true) - heapBefore;
long rawBytes = Lines(Million).Sum(line => Encoding.UTF8.GetByteCount(line) + 1L);
Console.WriteLine($"{parsed.Count:N0} lines are {rawBytes / 1e6:F1} MB as a file, and {listBytes / 1e6:F1} MB as a List<ColorString>");
return 0;

IEnumerable<string> Lines(int count) => Enumerable.Range(0, count).Select(index => sample[index % sample.Length]);

void Measure(int lineCount, TextWriter report)
{
    using var log = new ColorLogView();
    window.Add(log);
    app.LayoutAndDraw();

    long heapBefore = GC.GetTotalMemory(forceFullCollection: true);
    var clock = Stopwatch.StartNew();
    foreach (string line in Lines(lineCount))
        log.WriteLine(line);
    clock.Stop();
    long bytes = GC.GetTotalMemory(forceFullCollection: true) - heapBefore;

    // Each size jumps to the same text, wherever it is repeated, so that the frames draw the same cells.
    int repeats = lineCount / sample.Length;
    double append = MedianFrame(frame => log.WriteLine(sample[frame % sample.Length]));
    double jump = MedianFrame(frame => log.Viewport = log.Viewport with { Y = (frame * 97 % repeats * sample.Length) + frame });
    double scroll = MedianFrame(_ => log.NewKeyDownEvent(Key.CursorDown));

    log.WordWrap = true;
    double resize = MedianFrame(frame => log.Width = Dim.Fill(frame % 2 * 40));

    log.SearchPattern = new Regex("no line has this", RegexOptions.IgnoreCase);
    double search = Median(Searches, _ => log.FindNext());
    double count = Median(Frames, turn =>
    {
        log.WriteLine(sample[turn % sample.Length]);
        _ = log.LineCount;
    });

    report.WriteLine($"{lineCount:N0} lines: written in {clock.Elapsed.TotalMilliseconds:F1} ms, kept in {bytes / 1e6:F2} MB");
    report.WriteLine($"  a frame after a new line {append:F1} ms, after a jump {jump:F1} ms, after scrolling a row {scroll:F1} ms");
    report.WriteLine($"  a frame after a resize, wrapped {resize:F1} ms; a search that finds nothing {search:F1} ms");
    report.WriteLine($"  LineCount after a new line {count:F2} ms");
    window.Remove(log);
}

double MedianFrame(Action<int> change) => Median(Frames, frame =>
{
    change(frame);
    app.LayoutAndDraw();
});

static double Median(int turns, Action<int> work)
{
    var milliseconds = new List<double>();
    for (int turn = 0; turn < turns; turn++)
    {
        long start = Stopwatch.GetTimestamp();
        work(turn);
        milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }
    return milliseconds.Order().ElementAt(turns / 2);
}
