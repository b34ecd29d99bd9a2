using System.Globalization;
using State = System.Collections.Immutable.ImmutableSortedDictionary<string, string>;

namespace ColorStrings.PropertyTests;

/// <summary>The naive model's style: field names and their values, with an SGR reader that shares nothing with the library's.</summary>
internal sealed record Look
{
    private static readonly Dictionary<int, int[]> Ends = new()
    {
        [22] = [1, 2],
        [23] = [3, 20],
        [25] = [5, 6],
        [27] = [7],
        [28] = [8],
        [29] = [9],
        [50] = [26],
        [54] = [51, 52],
        [55] = [53],
        [65] = [60, 61, 62, 63, 64],
    };

    private readonly string _description;

    private Look(State fields)
    {
        Fields = fields;
        _description = string.Join(' ', fields.Select(field => $"{field.Key}={field.Value}"));
    }

    public static Look Plain { get; } = new(State.Empty.WithComparers(StringComparer.Ordinal));

    public State Fields { get; }

    public Look After(string codes)
    {
        var look = this;
        for (var queue = new Queue<string>(codes.Split(';')); queue.TryDequeue(out string? field);)
        {
            int[] parts = [.. field.Split(':').Select(Number)];
            if (parts is [38 or 48 or 58])
            {
                int mode = Number(queue.Dequeue());
                parts = [parts[0], mode, .. Enumerable.Range(0, mode == 5 ? 1 : 3).Select(_ => Number(queue.Dequeue()))];
            }
            look = look.After(parts);
        }
        return look;
    }

    public Look With(string field, string? value) => new(value is null ? Fields.Remove(field) : Fields.SetItem(field, value));

    public Look Over(Look under) => new(under.Fields.SetItems(Fields));

    public bool Equals(Look? other) => ToString() == other?.ToString();

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    public override string ToString() => _description;

    private static int Number(string text) => text == "" ? 0 : int.Parse(text, CultureInfo.InvariantCulture);

    private Look After(int[] parts) => parts switch
    {
        [0] => Plain.With("link", Fields.GetValueOrDefault("link")).With("drawing", Fields.GetValueOrDefault("drawing")),
        [4] => With("underline", "1"),
        [21] => With("underline", "2"),
        [24] or [4, 0] => With("underline", null),
        [4, var style] => With("underline", $"{style}"),
        [>= 10 and <= 19] => With("font", parts[0] == 10 ? null : $"{parts[0]}"),
        [>= 73 and <= 75] => With("script", parts[0] == 75 ? null : $"{parts[0]}"),
        [(>= 30 and <= 37) or (>= 90 and <= 97)] => With("colour3", $"{parts[0]}"),
        [(>= 40 and <= 47) or (>= 100 and <= 107)] => With("colour4", $"{parts[0]}"),
        [39 or 49 or 59] => With($"colour{parts[0] / 10}", null),
        [var code, 5, var index] => With($"colour{code / 10}", $"index {index}"),
        [var code, 2, .., var red, var green, var blue] => With($"colour{code / 10}", $"rgb {red} {green} {blue}"),
        [var code] when Ends.TryGetValue(code, out int[]? ended) => ended.Aggregate(this, (look, each) => look.With($"sgr{each}", null)),
        [var code] when Ends.Values.Any(group => group.Contains(code)) => With($"sgr{code}", "on"),
        _ => this,
    };
}
