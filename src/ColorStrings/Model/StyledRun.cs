using System.Collections.Immutable;

namespace ColorStrings;

/// <summary>As many runes in a row as share one style.</summary>
/// <remarks>Use runs to draw a text. To see where the codes stand, use each <see cref="Mark"/>.</remarks>
public readonly record struct StyledRun
{
    internal StyledRun(int position, int length, TextStyle style, ReadOnlyMemory<char> text)
    {
        Position = position;
        Length = length;
        Style = style;
        Text = text;
    }

    /// <summary>The position of its first rune.</summary>
    public int Position { get; }

    /// <summary>The number of runes.</summary>
    public int Length { get; }

    /// <summary>Their style.</summary>
    public TextStyle Style { get; }

    /// <summary>Their characters.</summary>
    public ReadOnlyMemory<char> Text { get; }

    /// <summary>Whether the position, style and characters are the same.</summary>
    public bool Equals(StyledRun other) => (Position, Style) == (other.Position, other.Style) && Text.Span.SequenceEqual(other.Text.Span);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Position, Length, Style);

    internal static ImmutableArray<StyledRun> AllOf(ColorString text)
    {
        var runs = ImmutableArray.CreateBuilder<StyledRun>();
        foreach (var run in new RunEnumerator(text, text.Text.AsMemory()))
            runs.Add(run);
        return runs.DrainToImmutable();
    }
}

/// <summary>Enumerates runs without allocating. An edit to the string spoils the enumerator and the runs' text.</summary>
public ref struct RunEnumerator
{
    private readonly ColorString _source;
    private readonly ReadOnlyMemory<char> _chars;
    private ColorCursor _cursor;
    private bool _hasText;

    internal RunEnumerator(ColorString source, ReadOnlyMemory<char> chars)
    {
        _source = source;
        _chars = chars;
        _cursor = source.Read();
        ReadText();
    }

    /// <summary>The run reached.</summary>
    public StyledRun Current { get; private set; }

    /// <summary>Lets <c>foreach</c> use this enumerator.</summary>
    public readonly RunEnumerator GetEnumerator() => this;

    /// <summary>Moves to the next run, if there is one.</summary>
    public bool MoveNext()
    {
        if (!_hasText)
            return false;

        int start = _cursor.Start;
        int end = _cursor.End;
        var style = _cursor.Style;
        while (ReadText() && _cursor.Style.SameAs(style))
            end = _cursor.End;
        int position = Current.Position + Current.Length;
        Current = new(position, _source.PositionOf(end) - position, style, _chars[start..end]);
        return true;
    }

    private bool ReadText()
    {
        do
            _hasText = _cursor.MoveNext();
        while (_hasText && _cursor.Escape is not null);
        return _hasText;
    }
}
