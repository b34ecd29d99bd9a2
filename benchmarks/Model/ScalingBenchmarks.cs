using ColorStrings.Streaming;

namespace ColorStrings.Benchmarks.Model;

/// <summary>The same work on one and on ten million characters: linear work takes about ten times as long.</summary>
public class ScalingBenchmarks
{
    private static readonly ColorString Piece = ColorString.Parse("\e[31mten runes.\e[0m");

    private ColorString _log = new(), _word = new(), _marks = new(), _astral = new(), _frames = new();
    private ColorString[] _parts = [];
    private string _codes = "", _links = "";

    [Params(1_000_000, 10_000_000)]
    public int Length { get; set; }

    [GlobalSetup(Targets =
        [nameof(Split), nameof(EnumerateSplit), nameof(SplitItsTextAsAString), nameof(Join), nameof(Highlight), nameof(Replace)])]
    public void PrepareLog() => _log = ColorString.Parse(string.Concat(Enumerable.Repeat(Inputs.LogOf(1_000_000), Length / 1_000_000)));

    [GlobalSetup(Target = nameof(JoinParts))]
    public void PrepareParts()
    {
        PrepareLog();
        _parts = [.. _log.Split(":").Select(part => part.Value)];
    }

    [GlobalSetup]
    public void PrepareExtremes()
    {
        _word = ColorString.Parse(new('a', Length));
        _marks = ColorString.Parse("a" + new string('\u0301', Length) + Inputs.PlainOf(200));
        _astral = ColorString.Parse(Inputs.Repeated("🚀\e[1mb\e[0m", Length));
        _frames = ColorString.Parse(Inputs.Repeated("42%\r\e[K", Length));
        _codes = Inputs.Repeated("\e[31m\e[1m", Length);
        _links = string.Concat(
            Enumerable.Range(0, Length / 40).Select(n => $"\e]8;;http://a/{n}\a\e[38;2;{n >> 16};{(n >> 8) & 255};{n & 255}mx"));
    }

    [Benchmark]
    public int Split() => _log.Split(":").Length;

    [Benchmark]
    public int EnumerateSplit()
    {
        int runes = 0;
        foreach (var part in _log.EnumerateSplit(":"))
            runes += part.Length;
        return runes;
    }

    // Shows what the collector adds to any result that outgrows its youngest generation.
    [Benchmark]
    public int SplitItsTextAsAString() => _log.Text.Split(':').Length;

    [Benchmark]
    public string Join() => _log.Join();

    [Benchmark]
    public ColorString JoinParts() => ColorString.Join(":", _parts);

    [Benchmark]
    public ColorString Highlight() => _log.Clone().Highlight("e", "4");

    [Benchmark]
    public ColorString Replace() => _log.Clone().Replace("e", "EE");

    [Benchmark]
    public ColorString Append()
    {
        var text = new ColorString();
        while (text.Length < Length)
            text.Append(Piece);
        return text;
    }

    [Benchmark]
    public ColorString SubstringAmongAstralRunes() => _astral.Substring(_astral.Length / 2, 40);

    [Benchmark]
    public ColorString WrapOneWord() => _word.Fold(80);

    [Benchmark]
    public ColorString WrapCombiningMarks() => _marks.Fold(80);

    [Benchmark]
    public ColorString FlattenFrames() => _frames.Flatten();

    [Benchmark]
    public ColorString ParseCodesAtOnePosition() => ColorString.Parse(_codes);

    [Benchmark]
    public ColorString ParseDistinctColoursAndLinks() => ColorString.Parse(_links);
}
