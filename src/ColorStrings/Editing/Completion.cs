using System.Text;

namespace ColorStrings.Terminal;

/// <summary>What Tab does.</summary>
internal static class Completion
{
    /// <summary>Completes the word before the cursor as far as the choices agree, and returns them if there are several.</summary>
    public static ColorString[] Complete(this LineEditor editor, Func<string, string, IEnumerable<string>> findChoices)
    {
        var text = editor.Text;
        int end = editor.Cursor;
        int start = text.SkipBack(end, rune => !Rune.IsWhiteSpace(rune));
        ColorString[] choices = [.. findChoices(text[..start].Text, text[start..end].Text).Distinct().Select(ColorString.FromText)];
        if (choices.Length == 0)
            return [];

        var word = choices.Aggregate(CommonStart);
        bool isWhole = choices.Length == 1;
        if (isWhole && end == text.Length && !word.EndsWith("/") && !word.EndsWith("\\"))
            word.Append(" ");

        // Choices that match loosely may share less than was typed.
        if (isWhole || word.Length > end - start)
        {
            editor.Text = ColorString.Concat(text[..start], word, text[end..]);
            editor.Cursor = start + word.Length;
        }
        return isWhole ? [] : choices;
    }

    private static ColorString CommonStart(ColorString first, ColorString second)
    {
        int length = 0;
        while (length < first.Length && first.NextGrapheme(length) is var end && HasSameGrapheme(first, second, length, end))
            length = end;
        return first[..length];
    }

    private static bool HasSameGrapheme(ColorString first, ColorString second, int start, int end) =>
        second.NextGrapheme(start) == end && first[start..end].LooksLike(second[start..end]);
}
