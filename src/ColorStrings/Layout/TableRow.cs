using System.Collections.Immutable;

namespace ColorStrings;

/// <summary>Lays out one row of a <see cref="ColumnLayout"/>, in columns whose widths are settled.</summary>
internal readonly ref struct TableRow(ColumnLayout layout, ReadOnlySpan<int> columns)
{
    private readonly ReadOnlySpan<int> _columns = columns;

    // Tabs reach different stops once they have moved, so they are expanded first, here and in each cell.
    private readonly ColorString _gap = layout.Gap.WithoutTabs(layout.Widths);

    public ImmutableArray<ColorString> Layout(IReadOnlyList<ColorString> row)
    {
        var cells = new ImmutableArray<ColorString>[row.Count];
        int height = 1;
        for (int column = 0; column < cells.Length; column++)
        {
            ArgumentNullException.ThrowIfNull(row[column], nameof(row));
            cells[column] = LinesOf(row[column].WithoutTabs(layout.Widths), _columns[column]);
            height = Math.Max(height, cells[column].Length);
        }

        var lines = ImmutableArray.CreateBuilder<ColorString>(height);
        for (int level = 0; level < height; level++)
            lines.Add(Line(cells, level));
        return lines.MoveToImmutable();
    }

    private static bool ShowsOnASpace(in TextStyle style) =>
        style.Background != default || style.Underline != UnderlineStyle.None || style.Attributes.HasFlag(TextAttributes.Inverse);

    /// <summary>Spaces that can be seen, such as the padding of a badge, are kept.</summary>
    private static ColorString WithoutEndSpaces(ColorString line)
    {
        var source = line.Read();
        int end = source.AllText.Length;
        while (end > 0 && source.AllText[end - 1] == ' ' && !ShowsOnASpace(source.StyleAt(end - 1)))
            end--;
        return source.Piece(line.Whole with { End = end });
    }

    private ImmutableArray<ColorString> LinesOf(ColorString cell, int width)
    {
        if (cell.MeasureWidth(layout.Widths) > width)
        {
            if (layout.Overflow == ColumnOverflow.Wrap)
                return cell.Wrap(width, new() { Widths = layout.Widths });
            cell = Truncate(cell, width);
        }
        return cell.AsSpan().Contains('\n') ? [.. cell.SplitLines().Select(part => part.Value)] : [cell];
    }

    private ColorString Line(ImmutableArray<ColorString>[] cells, int level)
    {
        // Past a short row's last cell, a gap of plain spaces would only be trimmed again.
        bool isGapBlank = _gap.Marks.IsEmpty && !_gap.AsSpan().ContainsAnyExcept(' ');
        int count = isGapBlank || cells.Length == 0 ? cells.Length : _columns.Length;

        using var scratch = Scratch.Rent();
        var target = scratch.Text.Edit();
        for (int column = 0; column < count; column++)
        {
            if (column > 0)
                target.Add(_gap);
            if (column < cells.Length && level < cells[column].Length)
                AddAligned(target, cells[column][level], column);
            else
                target.AddSpaces(_columns[column], default);
        }

        var line = WithoutEndSpaces(target.Close());

        // With very many columns, even the narrowest do not fit.
        if (layout.Width is int width && line.MeasureWidth(layout.Widths) > width)
            return WithoutEndSpaces(Truncate(line, width));
        return line;
    }

    private void AddAligned(ColorBuilder target, ColorString cell, int column)
    {
        var alignment = column < layout.Alignments.Length ? layout.Alignments[column] : Alignment.Left;
        int spare = _columns[column] - cell.MeasureWidth(layout.Widths);
        int before = alignment.Before(spare);
        target.AddSpaces(before, default);
        target.Add(cell);
        target.Close();
        target.AddSpaces(spare - before, default);
    }

    private ColorString Truncate(ColorString text, int width) => text.Truncate(width, TruncateAt.End, layout.Ellipsis, layout.Widths);
}
