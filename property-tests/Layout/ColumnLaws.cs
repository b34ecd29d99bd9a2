namespace ColorStrings.PropertyTests;

public class ColumnLaws
{
    private const int MostColumns = 4;

    private static readonly Gen<string[][]> Rows = Any.ColouredLine.Array[0, MostColumns].Array[0, 4];

    [Fact]
    public void No_line_is_wider_than_asked_or_leaks_a_style() =>
        Gen.Select(Rows, Gen.Int[0, 60], Gen.Enum<ColumnOverflow>(), Gen.Enum<Alignment>().Array[0, MostColumns])
            .Holds((rows, width, overflow, alignments) =>
            {
                // Room for a wide character and a gap in each column.
                width += overflow == ColumnOverflow.Wrap ? 4 * MostColumns : 0;
                var layout = new ColumnLayout { Width = width, Overflow = overflow, Alignments = [.. alignments] };
                foreach (var line in layout.Layout(Parse(rows)))
                {
                    Assert.InRange(line.Width, 0, width);
                    Assert.Equal(Look.Plain, Screen.Of(line).Open);
                }
            });

    [Fact]
    public void Wrapping_loses_only_blanks_and_changes_no_look() => Gen.Select(Rows, Gen.Int[4 * MostColumns, 60]).Holds((rows, width) =>
    {
        var lines = new ColumnLayout { Width = width, Overflow = ColumnOverflow.Wrap }.Layout(Parse(rows));
        Assert.Equal(Inked(rows.SelectMany(row => row)), Inked(lines.Select(line => line.Join())));
    });

    private static IEnumerable<ColorString[]> Parse(string[][] rows) => rows.Select(row => Array.ConvertAll(row, ColorString.Parse));

    private static IEnumerable<string> Inked(IEnumerable<string> texts) => texts
        .SelectMany(text => Screen.Of(text).Cells)
        .Where(cell => cell.Rune is not (" " or "\t" or "\u200B"))
        .Select(cell => cell.ToString())
        .Order(StringComparer.Ordinal);
}
