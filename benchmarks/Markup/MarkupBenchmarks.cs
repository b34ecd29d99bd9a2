namespace ColorStrings.Benchmarks.Markup;

[CategoriesColumn]
public class MarkupBenchmarks : IDisposable
{
    private readonly Usual _usual = new();
    private readonly MarkupTemplate _template = MarkupTemplate.Parse(Usual.Template);
    private readonly Painter _painter = Painter.Plain.Bold.Red;
    private readonly string[] _parts = ["\e[1;31m", "build failed", "\e[22;39m"];

    [Benchmark(Baseline = true), BenchmarkCategory("markup")]
    public string SpectreMarkup() => _usual.RenderMarkup(Usual.Markup);

    [Benchmark, BenchmarkCategory("markup")]
    public string Render() => ColorMarkup.Render(Usual.Markup);

    [Benchmark, BenchmarkCategory("markup")]
    public string Prepared() => _template.Render(ColorLevel.TrueColor, "core");

    [Benchmark(Baseline = true), BenchmarkCategory("paint")]
    public string Concat() => string.Concat(_parts[0], _parts[1], _parts[2]);

    [Benchmark, BenchmarkCategory("paint")]
    public string Paint() => _painter.Paint(_parts[1]);

    public void Dispose()
    {
        _usual.Dispose();
        GC.SuppressFinalize(this);
    }
}
