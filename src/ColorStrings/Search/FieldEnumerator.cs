using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>Enumerates the fields of a line without allocating. An edit to the line spoils it.</summary>
public ref struct FieldEnumerator
{
    internal const int NoField = -1;

    private readonly ColorString _line;
    private readonly FieldSeparator _separator;
    private int _nextStart;
    private Extent _field;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal FieldEnumerator(ColorString line, FieldSeparator separator, int start)
    {
        _line = line;
        _separator = separator;
        _nextStart = start;
    }

    /// <summary>The field reached.</summary>
    public readonly ColorSlice Current => new(_line, _field);

    /// <summary>What lies between this field and the next, in its own style; empty after the last field.</summary>
    public readonly ColorSlice Separator => _nextStart == NoField ? default : new(_line, new Extent(_field.End, _nextStart).WithoutEscapes);

    /// <summary>Lets <c>foreach</c> use this enumerator.</summary>
    public readonly FieldEnumerator GetEnumerator() => this;

    /// <summary>Moves to the next field, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (_nextStart == NoField)
            return false;

        var rest = _line.Whole with { Start = _nextStart };
        if (_separator.Find(_line, _nextStart) is not { } found)
        {
            _field = rest;
            _nextStart = NoField;
        }
        else if (_separator.IsBlanks && found.End == rest.End)
        {
            _field = rest with { End = found.Start };
            _nextStart = NoField;
        }
        else
        {
            _field = new(rest.Start, found.Start, EscapesEnd: found.End);
            _nextStart = found.End;
        }
        return true;
    }
}
