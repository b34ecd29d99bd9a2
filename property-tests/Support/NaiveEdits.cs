namespace ColorStrings.PropertyTests;

/// <summary>What each edit should do, on the naive model. These methods change the screen.</summary>
internal static class NaiveEdits
{
    /// <summary>Adds another screen as it looks, and takes the style that it leaves open.</summary>
    public static void Append(this Screen screen, Screen added)
    {
        screen.Splice(screen.Length, 0, added);
        screen.Open = added.Open;
    }

    /// <summary>Puts another screen in place of a range. Escapes inside the range go, and those at either edge stay.</summary>
    public static void Splice(this Screen screen, int position, int length, Screen added)
    {
        var before = screen.Escapes.Where(escape => escape.Position <= position);
        var after = screen.Escapes.Where(escape => escape.Position > position && escape.Position >= position + length);
        OtherEscape[] escapes = [.. before, .. Moved(added.Escapes, position), .. Moved(after, added.Length - length)];

        screen.Escapes.Clear();
        screen.Escapes.AddRange(escapes);
        screen.Cells.RemoveRange(position, length);
        screen.Cells.InsertRange(position, added.Cells);
    }

    /// <summary>Applies codes to the runes of a range. Escapes keep the style that they were written in.</summary>
    public static void Restyle(this Screen screen, int position, int length, string codes)
    {
        foreach (int index in Enumerable.Range(position, length))
            screen.Cells[index] = screen.Cells[index] with { Look = screen.Cells[index].Look.After(codes) };
    }

    private static IEnumerable<OtherEscape> Moved(IEnumerable<OtherEscape> escapes, int distance) =>
        escapes.Select(escape => escape with { Position = escape.Position + distance });
}
