using System.Runtime.CompilerServices;

namespace ColorStrings;

/// <summary>
/// Enumerates wrapped lines. With no indent, pad or alignment, they are nearly always views of the string itself. An edit spoils them.
/// </summary>
public ref struct WrapEnumerator
{
    private LineWrapper _wrapper;
    private ColorString? _built;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal WrapEnumerator(ColorString text, int width, WrapOptions options) => _wrapper = new(text, width, options);

    /// <summary>The line reached. It is valid until the next.</summary>
    public ColorSlice Current { get; private set; }

    /// <summary>Lets <c>foreach</c> use this enumerator.</summary>
    public readonly WrapEnumerator GetEnumerator() => this;

    /// <summary>Moves to the next line, if there is one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The width leaves no room for a wide character.</exception>
    public bool MoveNext()
    {
        if (!_wrapper.HasMore)
            return false;

        if (_wrapper.TryTakeStretch(out var stretch))
        {
            Current = new(_wrapper.Text, stretch);
            return true;
        }

        _built ??= new();
        _wrapper.AddLine(_built.Clear().Edit());
        Current = new(_built, _built.Whole);
        return true;
    }
}
