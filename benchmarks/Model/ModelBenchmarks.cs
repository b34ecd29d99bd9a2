namespace ColorStrings.Benchmarks.Model;

/// <summary>Each edit is undone in the same call, so the text keeps its size; the baseline makes just one.</summary>
[CategoriesColumn]
public class ModelBenchmarks
{
    private static readonly ColorString Word = ColorString.Parse("\e[1mnew\e[22m");

    private string _raw = "";
    private ColorString _text = new();
    private char[] _buffer = [];
    private int _middle;

    [Params("status", "log")]
    public string Input { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        _raw = Inputs.Named(Input);
        _text = ColorString.Parse(_raw);
        _buffer = new char[2 * _raw.Length];
        _middle = _text.Length / 2;
    }

    [Benchmark(Baseline = true), BenchmarkCategory("read")]
    public string RegexStrip() => Usual.Strip(_raw);

    [Benchmark, BenchmarkCategory("read")]
    public string Strip() => AnsiText.Strip(_raw);

    [Benchmark, BenchmarkCategory("read")]
    public ColorString Parse() => ColorString.Parse(_raw);

    [Benchmark, BenchmarkCategory("read")]
    public string Join() => _text.Join();

    [Benchmark, BenchmarkCategory("read")]
    public int Split() => _text.Split(":").Length;

    [Benchmark, BenchmarkCategory("read")]
    public ColorString Substring() => _text.Substring(_middle, 40);

    [Benchmark(Baseline = true), BenchmarkCategory("edit")]
    public string StringInsert() => _raw.Insert(_raw.Length / 2, "\e[1mnew\e[22m");

    [Benchmark, BenchmarkCategory("edit")]
    public ColorString Colorize() => _text.Colorize("32", _middle);

    [Benchmark, BenchmarkCategory("edit")]
    public ColorString ColorizeRange() => _text.Colorize("44", _middle, 20);

    [Benchmark, BenchmarkCategory("edit")]
    public ColorString Connect() => _text.Connect(Word, _middle);

    [Benchmark, BenchmarkCategory("edit")]
    public ColorString AppendAtAndRemove() => _text.AppendAt(Word, _middle).Remove(_middle, Word.Length);

    [Benchmark, BenchmarkCategory("edit")]
    public bool EveryEditAndTryFormat() =>
        _text.Colorize("32", _middle).Connect(Word, _middle).AppendAt(Word, _middle).Remove(_middle, Word.Length).TryFormat(_buffer, out _);
}
