using System.Drawing;
using Terminal.Gui.ViewBase;
using GuiAlignment = Terminal.Gui.ViewBase.Alignment;

namespace ColorStrings.TerminalGui;

/// <summary>
/// A label with colours. It is as large as its text unless given a size, and then cuts or wraps the lines that do not fit.
/// Like any view, it is used from the application's thread.
/// </summary>
/// <remarks>Use it for a few lines that are replaced whole. For output that grows, use a <see cref="ColorLogView"/>.</remarks>
public class ColorLabel : View
{
    private ColorString _value = new();
    private ColorString[] _lines = [];
    private ColorString[] _fittedRows = [];

    /// <summary>Makes an empty label.</summary>
    public ColorLabel()
    {
        Width = Dim.Auto(DimAutoStyle.Content);
        Height = Dim.Auto(DimAutoStyle.Content);
        Refit();
    }

    /// <summary>
    /// What the label shows, flattened and sanitised. It is copied in and out, so set it again after an edit. <see cref="View.Text"/> is
    /// the same without its colours, and a string that is set there is shown literally.
    /// </summary>
    public ColorString Value
    {
        get => _value.Clone();
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            Show(value.Clone());
            Text = _value.Text;
        }
    }

    /// <summary>Where the lines sit. It is <see cref="View.TextAlignment"/> under a name that does not clash.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the enum's.</exception>
    public LineAlignment LineAlignment
    {
        get => TextAlignment switch
        {
            GuiAlignment.Center => LineAlignment.Center,
            GuiAlignment.End => LineAlignment.Right,
            _ => LineAlignment.Left,
        };
        set => TextAlignment = value switch
        {
            LineAlignment.Left => GuiAlignment.Start,
            LineAlignment.Center => GuiAlignment.Center,
            LineAlignment.Right => GuiAlignment.End,
            _ => throw new ArgumentOutOfRangeException(nameof(value), value, "Must be Left, Center or Right."),
        };
    }

    /// <summary>Whether a line that is too wide wraps at words. Otherwise it is cut, with an ellipsis.</summary>
    public bool WordWrap
    {
        get;
        set
        {
            field = value;
            Refit();
        }
    }

    /// <summary>Where a line that is too wide is cut; at its end unless set.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the enum's.</exception>
    public TruncateAt TruncateAt
    {
        get;
        set
        {
            if (!Enum.IsDefined(value))
                throw new ArgumentOutOfRangeException(nameof(value), value, "Must be End, Middle or Start.");
            field = value;
            Refit();
        }
    }

    /// <summary>The RGB values of the 16 basic colours. If null, they are Terminal.Gui's 16 named colours.</summary>
    public Palette? Palette
    {
        get;
        set
        {
            field = value;
            SetNeedsDraw();
        }
    }

    /// <inheritdoc/>
    protected override void OnTextChanged()
    {
        if (Text != _value.Text)
            Show(ColorString.FromText(Text ?? ""));
        base.OnTextChanged();
    }

    /// <summary>Leaves Terminal.Gui's formatter empty, since the label measures and draws its own text.</summary>
    protected override void UpdateTextFormatterText()
    {
    }

    /// <inheritdoc/>
    protected override void OnSubViewLayout(LayoutEventArgs args)
    {
        // Wrapped text has a height only once it has a width. Taking it now lets the views below be placed in the same pass.
        int heightBefore = GetContentHeight();
        Refit();
        if (GetContentHeight() != heightBefore)
            SetRelativeLayout(GetContainerSize());
        base.OnSubViewLayout(args);
    }

    /// <inheritdoc/>
    protected override bool OnDrawingText(DrawContext? context)
    {
        var painter = new ViewPainter(this, Palette);
        int row = Offset(VerticalTextAlignment, Viewport.Height - _fittedRows.Length) - Viewport.Y;
        foreach (var text in _fittedRows)
        {
            int width = GuiCells.Width(text);
            int column = Offset(TextAlignment, Viewport.Width - width);
            painter.Draw(column, row, text);
            context?.AddDrawnRectangle(ViewportToScreen(new Rectangle(column, row, width, 1)));
            row++;
        }
        return true;
    }

    private static int Offset(GuiAlignment alignment, int spareCells) => alignment switch
    {
        GuiAlignment.Center => Math.Max(spareCells, 0) / 2,
        GuiAlignment.End => Math.Max(spareCells, 0),
        _ => 0,
    };

    private void Show(ColorString value)
    {
        _value = value;
        _lines = value.Length == 0 ? [] : Rows.Of(value);
        Refit();
    }

    private void Refit()
    {
        int room = Viewport.Width;
        _fittedRows = room == 0 ? _lines : [.. _lines.SelectMany(line => Fit(line, room))];

        int naturalWidth = _lines.Select(GuiCells.Width).DefaultIfEmpty().Max();
        SetContentSize(new Size(naturalWidth, _fittedRows.Length));
        SetNeedsDraw();
    }

    private IReadOnlyList<ColorString> Fit(ColorString line, int room) =>
        WordWrap ? Rows.Wrap(line, room) : [Rows.Truncate(line, room, TruncateAt)];
}
