using System.Text;

namespace ColorStrings.Benchmarks;

/// <summary>Logs of several kinds, made from a fixed seed. Each kind has something that could put a reader off its fast path.</summary>
internal static class MadeLogs
{
    private const int Lines = 20_000;

    private static readonly string[] Words =
        "compiling linking cache restored module package test passed skipped worker finished uploading layer request retry in of".Split();

    private static readonly string[] ForeignWords =
        "設定 読み込み 開始 サーバー 応答 缓存 请求 사용자 запрос файл сервер успешно σύνδεση größe déjà ✔ 🚀".Split();

    public static (string Name, string Text)[] All =>
    [
        ("recorded", Inputs.Log),
        ("timestamps", Made(line => $"2026-03-14T08:{line.Number(10, 59)}:07.{line.Number(0, 9_999_999):D7}Z {line.Entry()}")),
        ("mostly plain", Made(line => line.Number(0, 9) == 0 ? $"\r\e[0K{line.Entry()}\r" : $"{line.Message(Words)}\r")),
        ("Buildkite", Made(line => $"\e_bk;t=17{line.Number(100_000, 999_999)}{line.Number(10_000, 99_999)}\a{line.Entry()}")),
        ("not ASCII", Made(line => $"{line.Level()} {line.Message(ForeignWords)}")),
        ("links", Made(line => $"{line.Link()}:{line.Number(1, 900)}: {line.Entry()}")),
    ];

    /// <summary>Status lines of about 100 columns and 20 escapes, no two alike, so that no processor can learn their branches.</summary>
    public static string[] StatusLines => Made(line => line.Status(), count: 500).Split('\n')[..^1];

    private static string Made(Func<Maker, string> line, int count = Lines)
    {
        var maker = new Maker();
        var log = new StringBuilder();
        for (int number = 0; number < count; number++)
            log.Append(line(maker)).Append('\n');
        return log.ToString();
    }

    private sealed class Maker
    {
        private readonly Random _chance = new(Seed: 24);

        public int Number(int least, int most) => _chance.Next(least, most + 1);

        public string Message(string[] words) => string.Join(' ', _chance.GetItems(words, Number(3, 12)));

        public string Level() => Number(0, 24) switch
        {
            0 => "\e[1;31merror:\e[0m",
            1 => "\e[33mwarning:\e[0m",
            < 12 => "\e[2mdebug:\e[22m",
            _ => "\e[32minfo:\e[0m",
        };

        public string Entry() => $"{Level()} {Message(Words)}" + (Number(0, 19) == 0 ? $" \e[36m{Number(1, 4000)} ms\e[0m" : "");

        public string Link()
        {
            string file = $"{Word()}/{Word()}{Number(0, 999)}.cs";
            return $"\e]8;;file://host/home/dev/{file}\e\\\e[35m{file}\e[0m\e]8;;\e\\";
        }

        public string Status()
        {
            string Label() => Number(0, 1) == 0 ? Word() : $"{Word()} {Number(0, 999)}";
            string[] parts = [.. Enumerable.Range(0, Number(8, 12)).Select(_ => Colored(Label()))];
            parts[Number(0, 3)] += " 東京";
            parts[Number(4, 7)] += " 🚀";
            return string.Join(' ', parts);
        }

        private string Word() => Words[_chance.Next(Words.Length)];

        private string Colored(string text) => Number(0, 4) switch
        {
            0 => $"\e[1;30;4{Number(1, 6)}m{text}\e[0m",
            1 => $"\e[38;5;{Number(240, 247)}m{text}\e[0m",
            2 => $"\e[38;2;255;{64 * Number(0, 3)};0m{text}\e[39m",
            3 => $"\e[1m{text}\e[22m",
            _ => $"\e[3{Number(1, 6)}m{text}\e[0m",
        };
    }
}
