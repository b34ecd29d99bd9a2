using Terminal.Gui.Drawing;
using Terminal.Gui.ViewBase;

namespace ColorStrings.TerminalGui;

/// <summary>Puts <see cref="Rows"/> into a view's cells, clipped to its viewport.</summary>
internal sealed class ViewPainter(View view, GuiAttribute under, Palette? palette)
{
    private readonly System.Drawing.Size _size = view.Viewport.Size;

    /// <summary>Draws over the view's normal colours, or its disabled ones.</summary>
    public ViewPainter(View view, Palette? palette)
        : this(view, view.GetAttributeForRole(VisualRole.Normal), palette)
    {
    }

    /// <summary>Draws a row from a place in the viewport, which may lie outside it.</summary>
    public void Draw(int column, int row, ColorString text)
    {
        if (row < 0 || row >= _size.Height)
            return;

        var attributeBefore = view.GetCurrentAttribute();
        var driver = view.App?.Driver;
        string? urlBefore = driver?.CurrentUrl;

        var chars = text.AsSpan();
        int index = 0;
        int runEnd = 0;
        foreach (var run in text.EnumerateRuns())
        {
            if (column >= _size.Width)
                break;

            view.SetAttribute(run.Style.ToAttribute(under, palette));
            driver?.CurrentUrl = run.Style.Link?.Url;
            bool isHidden = run.Style.Attributes.HasFlag(TextAttributes.Hidden);

            // A grapheme takes the style of its first rune, even if it reaches into the next run.
            runEnd += run.Text.Length;
            while (index < runEnd && column < _size.Width)
            {
                var (length, width) = GuiCells.First(chars[index..]);
                DrawGrapheme(column, row, chars.Slice(index, length), width, isHidden);
                index += length;
                column += width;
            }
        }

        view.SetAttribute(attributeBefore);
        driver?.CurrentUrl = urlBefore;
    }

    private void DrawGrapheme(int column, int row, ReadOnlySpan<char> grapheme, int width, bool isHidden)
    {
        int start = Math.Max(column, 0);
        int visibleCells = Math.Min(column + width, _size.Width) - start;

        // This also leaves out a grapheme of no width. Terminal.Gui would give it a cell that the terminal does not.
        if (visibleCells <= 0)
            return;

        bool isBlank = isHidden || visibleCells < width;
        view.AddStr(start, row, isBlank ? new string(' ', visibleCells) : grapheme.ToString());
    }
}
