namespace ColorStrings.Benchmarks.Peers;

/// <summary>The library beside Bun's built-in functions, from a raw string to a result.</summary>
internal sealed class BunRaces(Race race, BunPeer bun)
{
    // As in bun-peer.js.
    private const int TruncateWidth = 60;
    private const int WrapWidth = 40;

    public void Run()
    {
        Job("strip", "`AnsiText.Strip`", AnsiText.Strip, string.Equals);
        Job("width", "`AnsiText.Width`", text => AnsiText.Width(text), string.Equals);
        Job("width", "`ParseLenient`, `Width`", text => ColorString.ParseLenient(text).Width, string.Equals);
        Job("truncate", "`AnsiText.Truncate`", text => AnsiText.Truncate(text, TruncateWidth), TruncationsAgree);
        Job("truncate", "`ParseLenient`, `Truncate`, `Join`", TruncateModel, TruncationsAgree);
        Job("wrap", "`AnsiText.Wrap`", text => AnsiText.Wrap(text, WrapWidth), WrapsAgree);
        Job("wrap", "`ParseLenient`, `Wrap`, `Join` of each line", WrapModel, WrapsAgree, lines => string.Join('\n', lines));
    }

    private static string TruncateModel(string text) => ColorString.ParseLenient(text).Truncate(TruncateWidth).Join();

    private static string[] WrapModel(string text)
    {
        var lines = ColorString.ParseLenient(text).Wrap(WrapWidth);
        string[] joined = new string[lines.Length];
        for (int index = 0; index < joined.Length; index++)
            joined[index] = lines[index].Join();
        return joined;
    }

    // Bun ends a link before the ellipsis, and we end it after. It also keeps a wide character that passes the width.
    private static bool TruncationsAgree(string ours, string theirs) =>
        AnsiText.Width(theirs) > TruncateWidth
        || (AnsiText.Strip(ours) == AnsiText.Strip(theirs) && Looks.Alike(WithoutEllipses(ours), WithoutEllipses(theirs)));

    private static string WithoutEllipses(string text) => text.Replace("…", "", StringComparison.Ordinal);

    // Bun neither breaks after hyphens nor keeps indentation, so the lines differ.
    private static bool WrapsAgree(string ours, string theirs) => Looks.SameInk(ours, theirs) && AnsiText.Width(ours) <= WrapWidth;

    private void Job<T>(string job, string call, Func<string, T> run, Func<string, string, bool> agree, Func<T, string>? show = null)
    {
        show ??= result => $"{result}";
        foreach (var (name, lines) in Inputs.Texts)
        {
            race.Run(
                $"{call}: {name}",
                "Bun",
                () => lines.Select(run).Select(show).Zip(bun.Ask(job, lines, 0).Results, agree).All(agrees => agrees),
                () => Race.TimeEach(lines, run),
                () => bun.Ask(job, lines, Race.RoundMilliseconds).Nanoseconds / lines.Length);
        }
    }
}
