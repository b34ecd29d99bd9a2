namespace ColorStrings;

/// <summary>Builds a <see cref="ColorString"/> from left to right. What is added has its own look, whatever came before.</summary>
internal static class Composition
{
    public static void Reserve(this ColorString target, int chars, int entries)
    {
        target.Runes.Reserve(chars);
        target.MarkList.Reserve(entries);
    }

    /// <summary>Adds part of another string, and returns the hint for a later part of it.</summary>
    public static int AddSlice(this ColorString target, ColorString source, Extent extent, int hint = 0)
    {
        ref var marks = ref target.MarkList;
        int offset = target.CharCount - extent.Start;
        target.Runes.Append(source.Runes, extent.Start, extent.End);

        var reader = new SliceReader(source, extent, hint);
        for (bool first = true; reader.MoveNext(); first = false)
        {
            // Repeated codes are kept because they stop the flow of a later Colorize, but plain text gets none.
            bool keepCodes = !first && !(reader.Style.IsPlain && marks.EndStyle.IsPlain);
            marks.MoveTo(offset + reader.Start, reader.Style, keepCodes ? reader.Fields : 0);
            if (reader.Escape is { } escape)
                marks.AddEscape(offset + reader.Start, escape);
        }
        return reader.NextEntry;
    }

    /// <summary>Adds well-formed text with no ESC in it.</summary>
    public static void AddText(this ColorString target, ReadOnlySpan<char> text, in TextStyle style)
    {
        if (text.IsEmpty)
            return;
        target.MarkList.MoveTo(target.CharCount, style);
        target.Runes.Append(text);
    }

    /// <summary>Adds any text, with its controls made visible.</summary>
    public static void AddUntrusted(this ColorString target, ReadOnlySpan<char> text, in TextStyle style)
    {
        if (text.IsEmpty)
            return;
        target.MarkList.MoveTo(target.CharCount, style);
        var room = target.Runes.Reserve(text.Length);
        text.CopyTo(room);
        target.Runes.Commit(text.Length, mayHavePairs: !Utf16.MakeHarmless(room));
    }

    public static void AddSpaces(this ColorString target, int count, in TextStyle style)
    {
        if (count <= 0)
            return;
        target.MarkList.MoveTo(target.CharCount, style);
        target.Runes.Reserve(count).Fill(' ');
        target.Runes.Commit(count, mayHavePairs: false);
    }

    public static void AddEscape(this ColorString target, string escape, in TextStyle style)
    {
        target.MarkList.MoveTo(target.CharCount, style);
        target.MarkList.AddEscape(target.CharCount, escape);
    }

    /// <summary>Adds all of another string, with what it sets laid over <paramref name="under"/>.</summary>
    public static void AddOver(this ColorString target, ColorString source, in TextStyle under)
    {
        for (var reader = new SliceReader(source, source.Whole); reader.MoveNext();)
        {
            if (reader.Escape is { } escape)
                target.AddEscape(escape, under.Apply(new(reader.Style)));
            else
                target.AddText(source.Chars[reader.Start..reader.End], under.Apply(new(reader.Style)));
        }
    }

    /// <summary>Makes the string self-contained.</summary>
    public static ColorString Closed(this ColorString target)
    {
        target.MarkList.Close(target.CharCount);
        return target;
    }

    public static ColorString Piece(this ColorString source, Extent extent)
    {
        int hint = 0;
        return source.Piece(extent, ref hint);
    }

    public static ColorString Piece(this ColorString source, Extent extent, ref int hint)
    {
        int first = source.MarkList.CountBefore(extent.Start, hint);
        int inside = source.MarkList.CountBefore(Math.Max(extent.End, extent.EscapesEnd), first) - first;
        var piece = new ColorString();

        // Room for the opening and closing codes too.
        if (inside > 0 || !source.MarkList.StyleBefore(first).IsPlain)
            piece.MarkList.Reserve(inside + 2);
        hint = piece.AddSlice(source, extent, first);
        return piece.Closed();
    }
}
