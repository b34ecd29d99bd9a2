namespace ColorStrings.PropertyTests.Layout;

/// <summary>The exact result of a cut, on lines whose runes are whole graphemes, so that the model can measure them itself.</summary>
public class ClippingLaws
{
    private static readonly Gen<string> Line =
        Any.Mixed(Any.Of("a", "b", " ", "é", "𝔸", "山", "🚀")).Where(raw => Screen.Of(raw).Length > 0);

    private static readonly Gen<int> Columns = Gen.Int[0, 16];

    [Fact]
    public void Truncating_keeps_the_ends_with_their_styles_and_escapes() =>
        Gen.Select(Line, Gen.Int[1, 16], Gen.Enum<TruncateAt>()).Holds((raw, width, at) =>
            Truncated(Screen.Of(raw), width, at).MustMatch(ColorString.Parse(raw).Truncate(width, at)));

    [Fact]
    public void A_column_slice_keeps_whole_runes_with_their_escapes_and_blanks_halves() =>
        Gen.Select(Line, Columns, Columns).Holds((raw, start, width) =>
        {
            var line = Screen.Of(raw);
            var expected = new Screen();
            foreach (var (position, cell) in line.Cells.Index())
            {
                int column = WidthOf(line.Cells[..position]);
                int cellsShown = Enumerable.Range(column, WidthOf(cell)).Intersect(Enumerable.Range(start, width)).Count();
                if (cellsShown == WidthOf(cell))
                    expected.Append(line.Substring(position, 1));
                else if (cellsShown > 0)
                    expected.Cells.Add(cell with { Rune = " " });
            }
            expected.MustMatch(ColorString.Parse(raw).SliceColumns(start, width));
        });

    private static Screen Truncated(Screen line, int width, TruncateAt at)
    {
        if (WidthOf(line.Cells) <= width)
            return line.Closed();

        int room = width - "…".Length;
        int roomForHead = at switch
        {
            TruncateAt.End => room,
            TruncateAt.Middle => (room + 1) / 2,
            _ => 0,
        };
        var positions = Enumerable.Range(0, line.Length + 1).ToList();
        int headEnd = positions.Last(end => WidthOf(line.Cells[..end]) <= roomForHead);
        int roomForTail = room - WidthOf(line.Cells[..headEnd]);
        int tailStart = positions.First(start => WidthOf(line.Cells[start..]) <= roomForTail);
        var hiddenNeighbour = line.Cells[at == TruncateAt.Start ? tailStart - 1 : headEnd];

        var result = line.Substring(0, headEnd);
        result.Cells.Add(hiddenNeighbour with { Rune = "…" });

        // A cut that spares the end of the line keeps the escapes there, even when the last rune does not fit.
        if (at != TruncateAt.End)
            result.Append(line.Rest(tailStart));

        // A fill that was cut away comes back at the end, or before the last rune of a full row.
        var erase = line.Escapes.LastOrDefault(escape => escape.Sequence == "\e[K");
        bool wasCut = erase.Position >= headEnd && (at == TruncateAt.End || erase.Position < tailStart);
        if (wasCut && erase.Look?.Fields.ContainsKey("colour4") == true)
        {
            int position = WidthOf(result.Cells) < width ? result.Length : result.Length - 1;
            result.Escapes.Insert(result.Escapes.Count(escape => escape.Position <= position), erase with { Position = position });
        }
        return result;
    }

    private static int WidthOf(Cell cell) => cell.Rune is "山" or "🚀" ? 2 : 1;

    private static int WidthOf(List<Cell> cells) => cells.Sum(WidthOf);
}
