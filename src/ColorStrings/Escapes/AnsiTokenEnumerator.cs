using System.Numerics;

namespace ColorStrings.Escapes;

/// <summary>Enumerates tokens without allocating. Together they cover the input exactly.</summary>
/// <typeparam name="T"><see cref="char"/> for UTF-16, <see cref="byte"/> for UTF-8.</typeparam>
public ref struct AnsiTokenEnumerator<T> where T : unmanaged, IBinaryInteger<T>
{
    private readonly ReadOnlySpan<T> _input;
    private int _next;

    internal AnsiTokenEnumerator(ReadOnlySpan<T> input) => _input = input;

    /// <summary>The token reached.</summary>
    public AnsiToken<T> Current { get; private set; }

    /// <summary>Lets <c>foreach</c> use this enumerator.</summary>
    public readonly AnsiTokenEnumerator<T> GetEnumerator() => this;

    /// <summary>Moves to the next token, if there is one.</summary>
    public bool MoveNext()
    {
        int start = _next;
        if (start == _input.Length)
            return false;

        var kind = AnsiTokenKind.Text;
        int textLength = _input[start..].IndexOf(T.CreateTruncating(Controls.Escape));
        _next = textLength < 0 ? _input.Length : start + textLength;
        if (textLength == 0)
            kind = default(SequenceScanner).ScanWhole(_input, start, out _next);
        Current = new(kind, start, _input[start.._next]);
        return true;
    }
}
