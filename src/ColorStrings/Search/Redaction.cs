namespace ColorStrings;

/// <summary>The edit that takes secrets out of a string, whether a pattern or a list has found them.</summary>
internal static class Redaction
{
    // Visible words and numbers pass for rows of Base64 too, and a false match there costs the reader some text.
    private const int ShortestInRow = 6;

    /// <param name="text">The string to edit.</param>
    /// <param name="found">What to mask, in any order. Extents that overlap get one mask.</param>
    /// <param name="holdsSecret">Judges what is hidden or encoded.</param>
    /// <param name="mask">Stands for each secret.</param>
    /// <param name="encoded">The encoded forms of the secrets, if those are known.</param>
    public static ColorString Apply(
        ColorString text, List<Extent> found, SecretTest holdsSecret, ColorString mask, EncodedSecrets? encoded = null)
    {
        AddBase64Rows(text, found, holdsSecret, encoded);
        var secrets = new HiddenSecrets(holdsSecret);
        var result = secrets.AreIn(text) ? WithoutHidden(text, secrets) : text;

        found.RemoveAll(match => match.Length == 0);
        MergeOverlaps(found);
        if (found.Count > 0)
            result = Masked(result, found, mask);
        return result == text ? text : text.Edit().CopyFrom(result);
    }

    private static void AddBase64Rows(ColorString text, List<Extent> found, SecretTest holdsSecret, EncodedSecrets? encoded)
    {
        var chars = text.AsSpan();
        for (Extent line = default; line.EscapesEnd <= chars.Length;)
        {
            line = text.LineAt(line.EscapesEnd);
            if (Base64Text.RowIn(chars, line) is not { } row)
                continue;

            encoded?.AddCutOff(chars, row, found);
            if (holdsSecret(Base64Text.Decode(chars[row.Start..row.End]), ShortestInRow))
                found.Add(row);
        }
    }

    private static void MergeOverlaps(List<Extent> extents)
    {
        extents.Sort((left, right) => left.Start - right.Start);
        int kept = 0;
        for (int index = 0; index < extents.Count; index++)
        {
            var extent = extents[index];
            if (kept > 0 && extent.Start < extents[kept - 1].End)
            {
                kept--;
                extent = new(extents[kept].Start, Math.Max(extents[kept].End, extent.End));
            }
            extents[kept] = extent;
            kept++;
        }
        extents.RemoveRange(kept, extents.Count - kept);
    }

    private static ColorString WithoutHidden(ColorString text, HiddenSecrets secrets)
    {
        var result = new ColorBuilder();
        var source = text.Read();
        while (source.MoveNext())
        {
            var style = WithoutHidden(source.Style, secrets);
            if (source.Escape is null)
                result.AddText(source.Text, style);
            else if (!secrets.AreIn(source.Escape))
                result.AddEscape(source.Escape, style);
        }
        return End(result, WithoutHidden(source.OpenStyle, secrets));
    }

    private static TextStyle WithoutHidden(TextStyle style, HiddenSecrets secrets) =>
        secrets.AreIn(style.Link) ? style with { Link = null } : style;

    private static ColorString Masked(ColorString text, List<Extent> matches, ColorString mask)
    {
        var result = new ColorBuilder();
        var source = text.Read();
        int copied = 0;
        foreach (var match in matches)
        {
            // As in Replace, escapes just before a match stay and those inside it go.
            result.Add(ref source, new(copied, match.Start, EscapesEnd: match.Start + 1));
            result.AddOver(mask, source.StyleAt(match.Start));
            copied = match.End;
        }
        result.Add(ref source, text.Whole with { Start = copied });
        return End(result, source.OpenStyle);
    }

    private static ColorString End(ColorBuilder result, TextStyle open) => open.IsPlain ? result.Close() : result.LeaveOpen(open);
}
