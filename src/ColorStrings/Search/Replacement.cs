using System.Globalization;
using System.Text.RegularExpressions;

namespace ColorStrings;

/// <summary>A replacement, read once into text, escapes and substitutions.</summary>
internal sealed partial class Replacement
{
    private readonly List<Step> _steps = [];

    /// <param name="source">The replacement.</param>
    /// <param name="pattern">The regex whose groups it may name, or null if <c>$</c> is just text.</param>
    public Replacement(ColorString source, Regex? pattern)
    {
        ArgumentNullException.ThrowIfNull(source, "replacement");
        var typed = Fields.None;
        var cursor = source.Read();
        while (cursor.MoveNext())
        {
            typed |= cursor.Fields;
            var change = StyleChange.Of(typed, cursor.Style);
            if (cursor.Escape is { } escape)
                _steps.Add(new(change, Escape: escape));
            else
                AddSteps(cursor.Text.ToString(), change, pattern);
        }
    }

    public bool UsesGroups { get; private set; }

    [GeneratedRegex(@"\$(?:(?<name>[0-9]+)|\{(?<name>\w+)\}|[$&`'+_])")]
    private static partial Regex Substitution { get; }

    public void AddTo(ColorBuilder target, ColorString source, Match match, in TextStyle style)
    {
        foreach (var step in _steps)
        {
            if (step.Escape is not null)
            {
                target.AddEscape(step.Escape, style.Apply(step.Change));
            }
            else if (step.Locate is null)
            {
                target.AddText(step.Text, style.Apply(step.Change));
            }
            else
            {
                var (index, length) = step.Locate(match).GetOffsetAndLength(source.AsSpan().Length);
                var group = Matcher.Snap(source, index, length).WithoutEscapes;
                var cursor = source.Read(group);
                while (cursor.MoveNext())
                    target.AddText(cursor.Text, cursor.Style.Apply(WithoutReset(step.Change)));
            }
        }
    }

    // Codes around $1 add to the group's styles, but a reset that closed an earlier part must not wipe them.
    private static StyleChange WithoutReset(StyleChange change) => new(change.Values);

    private static Func<Match, Range>? Locator(Match reference, Regex pattern)
    {
        string name = reference.Groups["name"].Value;
        int group = int.TryParse(name, CultureInfo.InvariantCulture, out int number) ? number : pattern.GroupNumberFromName(name);
        return reference.ValueSpan[1] switch
        {
            '&' => match => RangeOf(match),
            '`' => match => ..match.Index,
            '\'' => match => (match.Index + match.Length)..,
            '+' => match => RangeOf(match.Groups[pattern.GetGroupNumbers()[^1]]),
            '_' => _ => Range.All,
            _ => pattern.GetGroupNumbers().Contains(group) ? match => RangeOf(match.Groups[group]) : null,
        };

        static Range RangeOf(Capture capture) => capture.Index..(capture.Index + capture.Length);
    }

    private void AddSteps(string text, StyleChange change, Regex? pattern)
    {
        int done = 0;
        for (var reference = pattern is null ? Match.Empty : Substitution.Match(text); reference.Success; reference = reference.NextMatch())
        {
            _steps.Add(new(change, Text: text[done..reference.Index]));
            var locate = Locator(reference, pattern!);
            _steps.Add(new(change, Text: reference.Value == "$$" ? "$" : reference.Value, Locate: locate));
            UsesGroups |= locate is not null;
            done = reference.Index + reference.Length;
        }
        _steps.Add(new(change, Text: text[done..]));
    }

    private sealed record Step(StyleChange Change, string? Text = null, string? Escape = null, Func<Match, Range>? Locate = null);
}
