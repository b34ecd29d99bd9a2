using System.Text.RegularExpressions;

namespace ColorStrings.Tests.Model;

public class ThreadTests
{
    private const int Threads = 4;
    private const int Rounds = 25;

    // Many marks and astral runes, so that every look-up has to search, and would gain from a shared cache.
    private static readonly string Raw =
        string.Concat(Enumerable.Range(0, 300).Select(index => $"\e[38;5;{index % 256}m🚀w{index},\e[K\e[0m 山\n"));

    private static readonly Regex Number = new("w([0-9]+)");

    private static readonly Dictionary<string, Func<ColorString, string>> Readings = new()
    {
        ["Text"] = text => text.Text,
        ["Runs"] = text => Lines(text.Runs),
        ["Marks"] = text => Lines(text.Marks.Select(mark => (mark.Position, mark.Style, mark.Escapes.Length))),
        ["Indexer"] = text => Lines(Scattered(text).Select(position => text[position])),
        ["StyleAt"] = text => Lines(Scattered(text).Select(text.StyleAt)),
        ["Substring"] = text => Lines(Scattered(text).Select(position => text.Substring(position, 1))),
        ["Join"] = text => text.Join(),
        ["Render"] = text => text.Render(ColorLevel.Basic),
        ["Snapshot"] = text => text.Snapshot().ToString(),
        ["Split"] = text => Lines(text.Split(",")),
        ["FindAll"] = text => Lines(text.FindAll(Number)),
        ["Wrap"] = text => Lines(text.Wrap(5)),
        ["Truncate"] = text => text.Truncate(5, TruncateAt.Middle).Join(),
        ["Paint"] = text => Painter.Plain.Bold.Paint(text).Join(),
        ["As an argument"] = text => Parse("\e[1mab").AppendAt(text, 1).Append(text).Join(),
        ["Editing a clone"] = text => text.Clone().Highlight(Number, "4").Replace(Number, "<$1>").Remove(3, 9).Join(),
    };

    public static TheoryData<string> ReadingNames => [.. Readings.Keys];

    [Theory]
    [MemberData(nameof(ReadingNames))]
    public async Task Threads_may_share_an_instance_that_none_is_editing(string reading)
    {
        var read = Readings[reading];
        string expected = read(Parse(Raw));
        for (int round = 0; round < Rounds; round++)
        {
            // A new instance each round, so that the threads race to fill whatever it caches.
            var shared = Parse(Raw);
            Assert.All(await AllAtOnce(() => read(shared)), actual => Assert.Equal(expected, actual));
        }
    }

    private static async Task<string[]> AllAtOnce(Func<string> work)
    {
        using var start = new Barrier(Threads);
        string WorkWhenAllAreReady()
        {
            start.SignalAndWait();
            return work();
        }

        var threads = Enumerable.Range(0, Threads).Select(_ =>
            Task.Factory.StartNew(WorkWhenAllAreReady, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        return await Task.WhenAll(threads);
    }

    /// <summary>Positions that jump about the text.</summary>
    private static IEnumerable<int> Scattered(ColorString text) =>
        Enumerable.Range(0, text.Length).Select(step => step * 997 % text.Length);

    private static string Lines<T>(IEnumerable<T> items) => string.Join('\n', items);
}
