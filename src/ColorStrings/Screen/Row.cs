namespace ColorStrings.Screen;

/// <summary>
/// One row of the screen. Most rows of a log are written once and never visited again, so a row may hold its <see cref="PlainLine"/> as
/// it came, and be turned into cells only if something redraws it.
/// </summary>
internal sealed class Row(WorkBudget budget, WidthOptions widths)
{
    private readonly CellList _cells = new(budget);
    private byte[]? _plainBytes;
    private int _plainLength;
    private bool _plainHasText;
    private TextStyle _plainStart;

    /// <summary>Whether the row holds a plain line rather than cells.</summary>
    public bool IsPlain { get; private set; }

    public ReadOnlySpan<byte> PlainBytes => _plainBytes.AsSpan(0, _plainLength);

    /// <summary>The style in force before the plain line.</summary>
    public ref readonly TextStyle PlainStart => ref _plainStart;

    /// <summary>The screen's width when it wrapped the row above into this one, or 0 if this row starts a line.</summary>
    public int WrappedAt { get; set; }

    public bool ContinuesAbove => WrappedAt > 0;

    /// <summary>The line ending that last left this row.</summary>
    public LineEnding Ending { get; set; }

    /// <summary>The style in force at that line ending.</summary>
    public TextStyle StyleAfter { get; set; }

    /// <summary>Whether the row was given out while the input paused.</summary>
    public bool WasShown { get; set; }

    public bool ChangedSinceShown { get; set; }

    public bool IsEmpty => IsPlain ? !_plainHasText : _cells.IsEmpty;

    /// <summary>The bytes or cells that it holds.</summary>
    public int Size => IsPlain ? _plainLength : _cells.Length;

    /// <summary>The bytes and cells that it has room for.</summary>
    public int Capacity => (_plainBytes?.Length ?? 0) + _cells.Capacity;

    public CellList Cells
    {
        get
        {
            if (IsPlain)
                PlainLine.Print(PlainBytes, _plainStart, _cells, widths);
            IsPlain = false;
            return _cells;
        }
    }

    /// <summary>Holds a plain line in an empty row, or adds the next part of one.</summary>
    public void HoldPlain(ReadOnlySpan<byte> part, in TextStyle start, bool hasText)
    {
        if (!IsPlain)
        {
            IsPlain = true;
            _plainLength = 0;
            _plainStart = start;
            _plainHasText = false;
        }

        Growth.Ensure(ref _plainBytes, _plainLength, part.Length);
        part.CopyTo(_plainBytes.AsSpan(_plainLength));
        _plainLength += part.Length;
        _plainHasText |= hasText;
    }

    /// <summary>Erases all of the row, without first making cells of it.</summary>
    public void Erase()
    {
        IsPlain = false;
        _cells.Clear();
    }

    /// <summary>Makes the row as good as new.</summary>
    public void Reset()
    {
        Erase();
        WrappedAt = 0;
        Ending = LineEnding.None;
        StyleAfter = default;
        WasShown = false;
        ChangedSinceShown = false;
    }
}
