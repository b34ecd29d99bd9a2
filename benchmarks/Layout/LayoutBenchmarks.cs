using Spectre.Console;

namespace ColorStrings.Benchmarks.Layout;

[CategoriesColumn]
public class LayoutBenchmarks : IDisposable
{
    private const int Columns = 40;

    private readonly Usual _usual = new();
    private readonly Paragraph _paragraph = Usual.ToParagraph(Inputs.StatusLine);

    [Benchmark(Baseline = true), BenchmarkCategory("width")]
    public int RegexAndWcwidth() => Usual.Width(Inputs.StatusLine);

    [Benchmark, BenchmarkCategory("width")]
    public int Width() => AnsiText.Width(Inputs.StatusLine);

    [Benchmark(Baseline = true), BenchmarkCategory("wrap")]
    public string SpectreWrap() => _usual.Wrap(_paragraph, Columns);

    [Benchmark, BenchmarkCategory("wrap")]
    public string ParseWrapJoin() => ColorString.Join("\n", ColorString.Parse(Inputs.StatusLine).Wrap(Columns)).Join();

    [Benchmark, BenchmarkCategory("wrap")]
    public string ParseFoldJoin() => ColorString.Parse(Inputs.StatusLine).Fold(Columns).Join();

    [Benchmark, BenchmarkCategory("wrap")]
    public string RawWrap() => AnsiText.Wrap(Inputs.StatusLine, Columns);

    public void Dispose()
    {
        _usual.Dispose();
        GC.SuppressFinalize(this);
    }
}
