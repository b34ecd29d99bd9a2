using System.Globalization;
using System.Text;

namespace ColorStrings.Benchmarks;

internal static class Inputs
{
    public const int Megabyte = 1 << 20;

    /// <summary>100 columns and 20 escapes, with an emoji and CJK.</summary>
    public const string StatusLine =
        "\e[1;30;44m NORMAL \e[0m \e[32mmain\e[0m \e[33m+3\e[0m \e[31m~1\e[0m \e[38;5;244msrc/東京/unit.c\e[0m 🚀 \e[1mbuild ok\e[22m "
        + "\e[38;2;255;136;0m2 warnings\e[39m \e[4mutf8\e[24m \e[36mLn 120, Col 48\e[0m of 2048 lines \e[7m 12:45 \e[27m";

    /// <summary>Output of git, grep, ls and gcc. <c>BENCHMARK_LOG</c> names another.</summary>
    public static string Log { get; } =
        File.ReadAllText(
            Environment.GetEnvironmentVariable("BENCHMARK_LOG") ?? Path.Combine(AppContext.BaseDirectory, "Data", "tools.log"));

    public static string LogOf(int length) => Repeated(Log, length);

    public static (string Name, string[] Lines)[] Texts => [("status lines", MadeLogs.StatusLines), ("log lines", Log.Split('\n'))];

    /// <summary>Groups of eight progress bars. Each group is redrawn in place for forty frames.</summary>
    public static string RedrawingLogOf(int length)
    {
        const int Bars = 8, Frames = 40;
        var log = new StringBuilder();
        for (int frame = 0; log.Length < length; frame++)
        {
            int step = frame % Frames;
            if (step > 0)
                log.Append(CultureInfo.InvariantCulture, $"\e[{Bars}A");
            for (int bar = 0; bar < Bars; bar++)
            {
                string done = new('=', (step + bar) % Frames);
                log.Append(CultureInfo.InvariantCulture, $"\e[2K\e[3{bar}mlayer {frame / Frames}.{bar}\e[0m ");
                log.Append(CultureInfo.InvariantCulture, $"[{done,-Frames}] {step * bar} kB\n");
            }
        }
        return log.ToString();
    }

    public static string PlainOf(int length) => Repeated("the quick brown fox jumps over the lazy dog ", length)[..length];

    public static string Repeated(string text, int length) =>
        string.Concat(Enumerable.Repeat(text, (length + text.Length - 1) / text.Length));

    public static string Named(string name) => name == "status" ? StatusLine : LogOf(Megabyte);
}
