namespace ColorStrings.Benchmarks.Model;

/// <summary>Edits go to random positions, and leave the text its size.</summary>
[CategoriesColumn]
public class ModelBenchmarks
{
    private const int Stretch = 40;

    private static readonly ColorString Word = ColorString.Parse("\e[1mnew\e[22m");

    private readonly Random _random = new(1);
    private string _raw = "";
    private ColorString _text = new();
    private char[] _buffer = [];

    [Params("status", "log")]
    public string Input { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        _raw = Inputs.Named(Input);
        _text = ColorString.Parse(_raw);
        _buffer = new char[2 * _raw.Length];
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
    public ColorString Substring() => _text.Substring(Somewhere(), Stretch);

    [Benchmark, BenchmarkCategory("edit")]
    public ColorString Colorize() => _text.Colorize("32", Somewhere());

    [Benchmark, BenchmarkCategory("edit")]
    public ColorString Connect() => _text.Connect(Word, Somewhere());

    [Benchmark, BenchmarkCategory("edit")]
    public ColorString AppendAtAndRemove()
    {
        int position = Somewhere();
        return _text.AppendAt(Word, position).Remove(position, Word.Length);
    }

    [Benchmark, BenchmarkCategory("edit")]
    public ColorString Highlight() => _text.Highlight("src", "4");

    [Benchmark, BenchmarkCategory("edit")]
    public ColorString Replace() => _text.Replace("src", "src");

    [Benchmark, BenchmarkCategory("read")]
    public bool TryFormat() => _text.TryFormat(_buffer, out _);

    private int Somewhere() => _random.Next(_text.Length - Stretch);
}
