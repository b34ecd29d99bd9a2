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

        var kind = Scan(start, out _next);
        Current = new(kind, start, _input[start.._next]);
        return true;
    }

    private readonly AnsiTokenKind Scan(int start, out int end)
    {
        end = start + 1;
        if (Current.Kind != AnsiTokenKind.Text && AttachedControls.Trails(SequenceScanner.UnitAt(_input, start)))
            return AnsiTokenKind.Other;

        if (SequenceScanner.UnitAt(_input, start) == Controls.Escape)
            return SequenceScanner.ScanAlone(_input, start, out end, out _);

        int found = _input[start..].IndexOf(T.CreateTruncating(Controls.Escape));

        end = found < 0 ? _input.Length : start + found;
        if (found > 0 && AttachedControls.Leads(SequenceScanner.UnitAt(_input, end - 1)))
            end--;

        // If no text is left, the token is the control that leads the sequence.
        if (end > start)
            return AnsiTokenKind.Text;

        end++;
        return AnsiTokenKind.Other;
    }
}
