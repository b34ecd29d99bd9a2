using Terminal.Gui.ViewBase;

namespace ColorStrings.TerminalGui;

/// <summary>Draws coloured text in any Terminal.Gui view.</summary>
public static class ViewDrawing
{
    /// <summary>
    /// Draws text from a view's <see cref="View.DrawingContent"/> event or its <c>OnDrawingContent</c>, one line a row, clipped to the
    /// viewport. The text is flattened and sanitised first, so any log is safe. The view's current attribute shows where the text sets
    /// nothing, and is current again afterwards.
    /// </summary>
    /// <param name="view">The view that is being drawn.</param>
    /// <param name="column">The cell of the viewport where each line starts. It is negative for text that is scrolled left.</param>
    /// <param name="row">The row of the viewport for the first line. It may be negative too.</param>
    /// <param name="text">What to draw. It is not changed.</param>
    /// <param name="palette">The RGB values of the 16 basic colours. If null, they are Terminal.Gui's 16 named colours.</param>
    public static void DrawColorString(this View view, int column, int row, ColorString text, Palette? palette = null)
    {
        ArgumentNullException.ThrowIfNull(view);
        ArgumentNullException.ThrowIfNull(text);
        var painter = new ViewPainter(view, view.GetCurrentAttribute(), palette);
        foreach (var (offset, line) in Rows.Of(text).Index())
            painter.Draw(column, row + offset, line);
    }
}
