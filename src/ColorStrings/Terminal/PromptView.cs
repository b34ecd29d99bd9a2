namespace ColorStrings.Terminal;

/// <summary>Rows to paint, and the cursor's cell among them.</summary>
internal sealed record PromptRows(ColorString[] Rows, CellPlace Cursor);

/// <summary>How a prompt looks at one moment. The live area lays it out again whenever the window or its own rows change.</summary>
/// <param name="prompt">What comes before the text. It has no controls but tabs and line feeds.</param>
/// <param name="text">The text, highlighted.</param>
/// <param name="cursor">The cursor's position in the text.</param>
/// <param name="widths">How to measure.</param>
internal sealed class PromptView(ColorString prompt, ColorString text, int cursor, WidthOptions widths)
{
    private const int Gap = 2;

    private (TerminalSize Room, PromptRows Rows)? _last;

    public ColorString? RightPrompt { get; init; }

    /// <summary>The completions to list below the text.</summary>
    public ColorString[] Choices { get; init; } = [];

    /// <summary>The first row that shows of a text too tall for the screen. It moves no more than the cursor makes it.</summary>
    public int Top { get; set; }

    /// <summary>The prompt and the text. As in a shell, a style that the prompt leaves open goes on into the text.</summary>
    public ColorString Whole => prompt.Clone().Append(text);

    public PromptRows LayOut(TerminalSize room)
    {
        if (_last?.Room != room)
            _last = (room, Arrange(room));
        return _last.Value.Rows;
    }

    private PromptRows Arrange(TerminalSize room)
    {
        // A wide character needs two cells.
        int width = Math.Clamp(room.Columns, 2, Limits.Columns);
        var wrapped = new WrappedText(Whole, width, new() { Mode = WrapMode.Hard, KeepSpaces = true, Widths = widths });
        var rows = wrapped.Lines.ToList();
        var place = wrapped.PlaceOf(prompt.Length + Math.Min(cursor, text.Length));
        if (place.Column >= width)
        {
            place = new(place.Row + 1, 0);
            rows.Insert(place.Row, new());
        }

        int firstRowOfText = wrapped.PlaceOf(prompt.Length).Row;
        if (firstRowOfText == rows.Count - 1)
            rows[firstRowOfText] = WithRightPrompt(rows[firstRowOfText], width);

        var choices = ChoiceRows(width, most: Math.Max(room.Rows - rows.Count, room.Rows / 2));
        int height = Math.Min(rows.Count, room.Rows - choices.Count);
        Top = Math.Clamp(Top, Math.Max(place.Row - height + 1, 0), Math.Min(place.Row, rows.Count - height));
        return new([.. rows.GetRange(Top, height), .. choices], place with { Row = place.Row - Top });
    }

    private ColorString WithRightPrompt(ColorString row, int width)
    {
        if (RightPrompt is null)
            return row;

        // The cursor needs a cell after the text.
        int start = width - RightPrompt.MeasureWidth(widths);
        return row.MeasureWidth(widths) < start ? row.PadRight(start, widths) + RightPrompt : row;
    }

    private List<ColorString> ChoiceRows(int width, int most)
    {
        if (Choices.Length == 0 || most == 0)
            return [];

        var names = Array.ConvertAll(Choices, choice => choice.Replace("\n", "␊").ExpandTabs(widths));
        int columnWidth = Math.Min(names.Max(name => name.MeasureWidth(widths)) + Gap, width);
        int perRow = width / columnWidth;
        int rowCount = names.Length <= most * perRow ? most : most - 1;
        var rows = names.Chunk(perRow).Take(rowCount).Select(RowOf).ToList();
        if (rowCount < most)
            rows.Add(ColorString.Create($"… {names.Length - rowCount * perRow} more").Colorize("dim", 0));
        return rows;

        ColorString RowOf(ColorString[] cells) => ColorString.Concat(cells.Select(cell => cell.PadRight(columnWidth, widths))).TrimEnd();
    }
}
