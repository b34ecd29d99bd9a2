using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>The styles outside the open tags. The first few lie in the struct itself, so most markup allocates nothing.</summary>
internal struct StyleStack
{
    public const int Capacity = 256;
    private const int InlineDepth = 4;

    private InlineStyles _inline;
    private TextStyle[]? _deeper;

    public int Count { get; private set; }

    public void Push(in TextStyle style)
    {
        if (Count < InlineDepth)
        {
            _inline[Count] = style;
        }
        else
        {
            _deeper ??= new TextStyle[Capacity];
            _deeper[Count] = style;
        }
        Count++;
    }

    public TextStyle Pop()
    {
        Count--;
        return Count < InlineDepth ? _inline[Count] : _deeper![Count];
    }

    [InlineArray(InlineDepth)]
    private struct InlineStyles
    {
        private TextStyle _first;
    }
}
