namespace ColorStrings.Tests;

internal static class Notation
{
    public static ColorString Parse(string raw) => ColorString.Parse(raw);

    /// <summary>A look as <c>plain{1;31|bold red}</c>, followed by <c>&lt;open 31&gt;</c> if it leaks a style.</summary>
    public static string Shows(ColorString text) =>
        string.Concat(text.Runs.Select(run => run.Style.IsPlain ? $"{run.Text}" : $"{{{Codes(run.Style)}|{run.Text}}}"))
        + (text.StyleAt(text.Length) is { IsPlain: false } open ? $"<open {Codes(open)}>" : "");

    public static string Shows(string raw) => Shows(Parse(raw));

    /// <summary>The bytes that an action allocates once it is warm.</summary>
    public static long Allocated(Action action)
    {
        long least = long.MaxValue;
        for (int round = 0; round < 5; round++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            action();
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }
        return least;
    }

    private static string Codes(TextStyle style) =>
        (Sgr.Open(style with { Link = null }).TrimStart('\e', '[').TrimEnd('m') + (style.Link is null ? "" : $";link={style.Link}"))
            .TrimStart(';');
}
