using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>The styles outside the open tags. The first few lie in the struct itself, so ordinary markup allocates nothing.</summary>
internal struct StyleStack
{
    public const int Capacity = 256;
    private const int UsualDepth = 4;

    private UsualStyles _usual;
    private TextStyle[]? _deeper;

    public int Count { get; private set; }

    public void Push(in TextStyle style)
    {
        if (Count < UsualDepth)
        {
            _usual[Count] = style;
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
        return Count < UsualDepth ? _usual[Count] : _deeper![Count];
    }

    [InlineArray(UsualDepth)]
    private struct UsualStyles
    {
        private TextStyle _first;
    }
}
