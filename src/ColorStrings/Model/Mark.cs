using System.Collections.Immutable;
using ColorStrings.Storage;

namespace ColorStrings;

/// <summary>Everything that stands at one position of a <see cref="ColorString"/>. Immutable.</summary>
/// <remarks>Use marks to see where the codes stand. To draw a text, use each <see cref="StyledRun"/>.</remarks>
public readonly record struct Mark
{
    private readonly ImmutableArray<string> _escapes;

    private Mark(int position, Fields fields, TextStyle style, ImmutableArray<string> escapes)
    {
        Position = position;
        Style = style;
        Change = StyleChange.Of(fields, style);
        _escapes = escapes;
    }

    /// <summary>The number of runes before the mark.</summary>
    public int Position { get; }

    /// <summary>The state in force from here on.</summary>
    public TextStyle Style { get; }

    /// <summary>What the codes here set.</summary>
    public StyleChange Change { get; }

    /// <summary>The sequences here that are neither SGR nor links, in order.</summary>
    public ImmutableArray<string> Escapes => _escapes.IsDefault ? [] : _escapes;

    /// <summary>Whether the position, codes and escapes are the same.</summary>
    public bool Equals(Mark other) =>
        (Position, Style, Change) == (other.Position, other.Style, other.Change) && Escapes.AsSpan().SequenceEqual(other.Escapes.AsSpan());

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Position, Style, Change);

    internal static ImmutableArray<Mark> AllOf(in TextStorage text)
    {
        var entries = text.Marks.Entries;
        var marks = ImmutableArray.CreateBuilder<Mark>(entries.Length);
        var escapes = ImmutableArray.CreateBuilder<string>();
        var fields = Fields.None;
        for (int number = 0; number < entries.Length; number++)
        {
            var entry = text.Marks[number];
            fields |= entry.Fields;
            if (entry.Escape is not null)
                escapes.Add(entry.Escape);

            bool isLastAtItsIndex = number + 1 == entries.Length || entries[number + 1].Index != entry.Index;
            if (isLastAtItsIndex)
            {
                marks.Add(new(text.Runes.PositionOf(entry.Index), fields, entry.Style, escapes.DrainToImmutable()));
                fields = Fields.None;
            }
        }
        return marks.DrainToImmutable();
    }
}
