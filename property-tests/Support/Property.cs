using System.Globalization;

namespace ColorStrings.PropertyTests;

/// <summary>Runs a property on the same cases every time, unless the environment asks for more or for others.</summary>
internal static class Property
{
    private const int ShrinkingRounds = 20_000;
    private const uint CasesForOneProcess = 5;

    private static readonly uint Cases = Setting("PROPERTY_CASES", 2000);
    private static readonly uint Seed = Setting("PROPERTY_SEED", 1);

    public static void Holds<T>(this Gen<T> inputs, Action<T> assert) => Run(Sampler(inputs, assert));

    public static void Holds<T1, T2>(this Gen<(T1 First, T2 Second)> inputs, Action<T1, T2> assert) =>
        inputs.Holds(input => assert(input.First, input.Second));

    public static void Holds<T1, T2, T3>(this Gen<(T1 First, T2 Second, T3 Third)> inputs, Action<T1, T2, T3> assert) =>
        inputs.Holds(input => assert(input.First, input.Second, input.Third));

    public static void Holds<T1, T2, T3, T4>(this Gen<(T1 First, T2 Second, T3 Third, T4 Fourth)> inputs, Action<T1, T2, T3, T4> assert) =>
        inputs.Holds(input => assert(input.First, input.Second, input.Third, input.Fourth));

    /// <summary>For a property that starts a process for each case, and so gets fewer.</summary>
    public static void HoldsSlowly<T1, T2>(this Gen<(T1 First, T2 Second)> inputs, Action<T1, T2> assert) =>
        Run(Sampler(inputs, input => assert(input.First, input.Second)), oneCaseIn: CasesForOneProcess);

    public static void HoldsSlowly<T1, T2, T3>(this Gen<(T1 First, T2 Second, T3 Third)> inputs, Action<T1, T2, T3> assert) =>
        Run(Sampler(inputs, input => assert(input.First, input.Second, input.Third)), oneCaseIn: CasesForOneProcess);

    // CsCheck's seed fixes only its first case, so each case gets a run of its own. A failure is run again, longer, to shrink it.
    public static void Run(Action<string, long> sample, uint oneCaseIn = 1)
    {
        var seeds = new PCG(0, Seed);
        for (uint index = 0; index < Cases; index += oneCaseIn)
        {
            string seed = new PCG(0, seeds.Next64()).ToString();
            try
            {
                sample(seed, 1);
            }
            catch (CsCheckException)
            {
                sample(seed, ShrinkingRounds);
                throw;
            }
        }
    }

    /// <summary>Text with its escapes spelled as in C#, ready to paste into a test.</summary>
    public static string Show(string text) => string.Concat(text.Select(character => character switch
    {
        '\e' => @"\e",
        < ' ' or > '~' => $@"\u{(int)character:X4}",
        _ => $"{character}",
    }));

    private static Action<string, long> Sampler<T>(Gen<T> inputs, Action<T> assert) =>
        (seed, rounds) => inputs.Sample(assert, seed: seed, iter: rounds, threads: 1, print: input => Show(Check.Print(input)));

    private static uint Setting(string name, uint usual) =>
        Environment.GetEnvironmentVariable(name) is { } value ? uint.Parse(value, CultureInfo.InvariantCulture) : usual;
}
