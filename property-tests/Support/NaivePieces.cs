namespace ColorStrings.PropertyTests;

internal readonly record struct Run(int Position, int Length, string Text, Look Look);

internal sealed record Part(int Position, Screen Value);

/// <summary>What each way of taking a text apart should give, on the naive model. These methods return new values.</summary>
internal static class NaivePieces
{
    /// <summary>The runes of a range, each with the escapes before it. Escapes at the very end go with the last rune.</summary>
    public static Screen Substring(this Screen whole, int position, int length)
    {
        int end = position + length;
        bool hasLastRune = length > 0 && end == whole.Length;
        return whole.Piece(position, end, escapesEnd: hasLastRune ? end + 1 : end);
    }

    /// <summary>The runes of a range, and the escapes from its start to just before <paramref name="escapesEnd"/>.</summary>
    public static Screen Piece(this Screen whole, int start, int end, int escapesEnd)
    {
        var piece = Screen.Of(whole.Cells[start..end]);
        foreach (var escape in whole.Escapes.Where(escape => escape.Position >= start && escape.Position < escapesEnd))
            piece.Escapes.Add(escape with { Position = Math.Min(escape.Position, end) - start });
        return piece;
    }

    /// <summary>All from a position on, with the escapes at the very end even if no rune is left.</summary>
    public static Screen Rest(this Screen whole, int start) => whole.Piece(start, whole.Length, whole.Length + 1);

    /// <summary>The same, with no style left open.</summary>
    public static Screen Closed(this Screen whole) => whole.Rest(0);

    /// <summary>The parts between delimiters. An escape on a delimiter stays with the part before.</summary>
    public static List<Part> Split(this Screen whole, IEnumerable<TextMatch> delimiters)
    {
        var parts = new List<Part>();
        int start = 0;
        foreach (var (position, length) in delimiters)
        {
            parts.Add(new(start, whole.Piece(start, position, escapesEnd: position + length)));
            start = position + length;
        }
        parts.Add(new(start, whole.Rest(start)));
        return parts;
    }

    /// <summary>The same without some runes. Every escape stays, in order with the runes that are left.</summary>
    public static Screen Without(this Screen whole, params string[] runes)
    {
        bool IsKept(Cell cell) => !runes.Contains(cell.Rune);

        var rest = Screen.Of(whole.Cells.Where(IsKept));
        rest.Escapes.AddRange(whole.Escapes.Select(escape => escape with { Position = whole.Cells[..escape.Position].Count(IsKept) }));
        rest.Open = whole.Open;
        return rest;
    }

    public static List<Run> Runs(this Screen whole)
    {
        var runs = new List<Run>();
        foreach (var (position, cell) in whole.Cells.Index())
        {
            if (runs is [.., var last] && last.Look == cell.Look)
                runs[^1] = last with { Length = last.Length + 1, Text = last.Text + cell.Rune };
            else
                runs.Add(new(position, 1, cell.Rune, cell.Look));
        }
        return runs;
    }
}
