namespace ColorStrings.Cli.Commands;

/// <summary>
/// The options whose value is any text. The parser misreads some values: <c>--</c>, another option's name, nothing after <c>=</c>, and
/// cut's <c>-d:</c>. Each is respelt in a form that it reads rightly.
/// </summary>
internal static class TextOptions
{
    private static readonly string[] Names = ["--delimiter", "--indent", "--pad", "--ellipsis"];

    public static List<string> Protect(string[] arguments)
    {
        var result = new List<string>();
        var rest = new Queue<string>(arguments);
        while (rest.TryPeek(out string? argument) && argument != "--")
        {
            rest.Dequeue();
            string[] parts = arguments[0] == "split" && argument.StartsWith("-d", StringComparison.Ordinal)
                ? argument.Length > 2 ? ["--delimiter", argument[2..]] : ["--delimiter"]
                : argument.Split('=', 2);
            if (!Names.Contains(parts[0]) || (parts.Length == 1 && rest.Count == 0))
                result.Add(argument);
            else if ((parts.Length == 2 ? parts[1] : rest.Dequeue()) is { Length: > 0 } value)
                result.Add($"{parts[0]}={value}");
            else
                result.AddRange(parts[0], "");
        }
        return [.. result, .. rest];
    }
}
