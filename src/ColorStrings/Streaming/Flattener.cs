using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using ColorStrings.Escapes;

namespace ColorStrings.Streaming;

/// <summary>Plays one line as a terminal would, and reads back what is left on the row. It reuses its memory from line to line.</summary>
internal sealed class Flattener(WidthOptions options)
{
    private const string EraseToEnd = "\e[K";
    private const string Motions = "CDGJK`aj";
    private const string OtherRowMotions = "ABEFHdefr";

    private readonly TerminalRow _row = new();
    private readonly ColorString _result = new();

    // What takes no cell: other escapes and invisible characters, in order, with the column they were met at.
    private readonly List<(int Column, int Entry, int Index, int Length)> _passengers = [];
    private readonly List<PlacedEscape> _escapes = [];
    private int _column;
    private int _savedColumn;
    private bool _resolvesSaves;

    /// <summary>The line itself if there is nothing to resolve, or else a string that is valid until the next call.</summary>
    public ColorString Flatten(ColorString line, long number)
    {
        _escapes.Clear();
        for (var cursor = line.Read(); cursor.MoveNext();)
        {
            if (cursor.Escape is { } escape)
                _escapes.Add(new(cursor.Start, escape, cursor.Style));
        }

        _resolvesSaves = SavesStayInRow();
        if (!line.AsSpan().ContainsAny('\r', '\b') && !HasMotion())
            return line;

        _row.Clear();
        _passengers.Clear();
        _column = 0;
        Play(line, number);
        ReadBack(line, _result.Clear().Edit());
        return _result.Edit().Close();
    }

    private bool HasMotion()
    {
        foreach (ref readonly var entry in CollectionsMarshal.AsSpan(_escapes))
        {
            if (IsMotion(entry.Escape))
                return true;
        }
        return false;
    }

    private static bool IsCsi([NotNullWhen(true)] string? escape, string finals) =>
        escape is not null && finals.Contains(escape[^1]) && SequenceScanner.EndOfSimpleCsi(escape.AsSpan(), 0) > 0;

    private static bool IsSave(string? escape) => escape is "\e7" or "\e[s";

    private static bool IsRestore(string? escape) => escape is "\e8" or "\e[u";

    // A save is also how a program visits another row and comes back, and that is left for the terminal.
    private bool SavesStayInRow()
    {
        bool saved = false, restored = false;
        foreach (ref readonly var entry in CollectionsMarshal.AsSpan(_escapes))
        {
            if (IsCsi(entry.Escape, OtherRowMotions) || (IsRestore(entry.Escape) && !saved))
                return false;
            saved |= IsSave(entry.Escape);
            restored |= IsRestore(entry.Escape);
        }
        return restored;
    }

    private bool IsMotion(string? escape) => IsCsi(escape, Motions) || (_resolvesSaves && (IsSave(escape) || IsRestore(escape)));

    private void Play(ColorString line, long number)
    {
        var chars = line.AsSpan();
        var entries = CollectionsMarshal.AsSpan(_escapes);
        for (int index = 0, entry = 0, motion = 0; ;)
        {
            for (; entry < entries.Length && entries[entry].Index <= index; entry++)
            {
                if (IsMotion(entries[entry].Escape))
                    Move(entries[entry].Escape!, new(index, entry), number);
                else if (entries[entry].Escape is not null)
                    _passengers.Add((_column, entry, index, 0));
            }
            if (index == chars.Length)
                return;

            while (motion < entries.Length && (motion < entry || !IsMotion(entries[motion].Escape)))
                motion++;
            int nextMotion = motion < entries.Length ? entries[motion].Index : chars.Length;
            index = chars[index] is '\r' or '\b' ? Return(chars[index], index) : Print(chars, index, nextMotion);
        }
    }

    private int Return(char control, int index)
    {
        _column = control == '\r' ? 0 : Math.Max(_column - 1, 0);
        return index + 1;
    }

    private int Print(ReadOnlySpan<char> chars, int index, int nextMotion)
    {
        var glyph = Overstrike.Read(chars, index, nextMotion, _column, options, out int end);
        if (glyph.Width == 0)
            _passengers.Add((_column, -1, index, end - index));
        else if (chars[index] != '\t' || _column >= _row.Length)
            _row.Put(_column, glyph);
        _column += glyph.Width;
        return end;
    }

    private void Move(string escape, TerminalRow.Erasure when, long number)
    {
        if (IsSave(escape) || IsRestore(escape))
        {
            _column = IsSave(escape) ? _column : _savedColumn;
            _savedColumn = _column;
            return;
        }

        int start = 0, count = SgrReader.ReadNumber(escape.AsSpan(2), ref start);
        if (escape[^1] is 'K' or 'J')
        {
            if (count is 0 or 2)
                _row.EraseFrom(count == 0 ? _column : 0, when);
            else if (count == 1)
                _row.EraseThrough(_column, when);
            return;
        }

        count = Math.Max(count, 1);
        int column = escape[^1] switch { 'C' or 'a' => _column + count, 'D' or 'j' => Math.Max(_column - count, 0), _ => count - 1 };
        if (column > _column && column >= Limits.Columns)
            throw new InvalidDataException($"{Controls.Quote(escape)} at line {number} moves past the limit of a million columns.");
        _column = column;
    }

    private void ReadBack(ColorString line, ColorBuilder target)
    {
        _row.Settle();
        var entries = CollectionsMarshal.AsSpan(_escapes);

        // Past the last column that was touched, one erase reaches to the edge of the screen.
        var edge = BlankStyle(entries, _row.Length);
        int end = _row.Length;
        while (end > 0 && !_row.Holds(end - 1) && BlankStyle(entries, end - 1) == edge)
            end--;

        int passenger = 0;
        var cursor = line.Read();
        for (int column = 0; column < end;)
        {
            passenger = AddPassengers(line, target, passenger, column);
            if (_row.GlyphAt(column) is not { } glyph)
            {
                target.AddSpaces(1, BlankStyle(entries, column++));
                continue;
            }

            var extent = new Extent(glyph.Index, glyph.Index + glyph.Length).WithoutEscapes;
            for (cursor.Select(extent); cursor.MoveNext();)
                target.AddText(cursor.Text, Overstrike.Apply(glyph.Strikes, cursor.Style));
            column += glyph.Width;
        }

        if (!edge.IsPlain)
            target.AddEscape(EraseToEnd, edge);
        AddPassengers(line, target, passenger, int.MaxValue);
    }

    // An erased cell keeps the background in force, and nothing else.
    private TextStyle BlankStyle(ReadOnlySpan<PlacedEscape> entries, int column) =>
        _row.ErasureAt(column) is { } erasure ? new() { Background = entries[erasure.Entry].Style.Background } : default;

    private int AddPassengers(ColorString line, ColorBuilder target, int next, int column)
    {
        for (; next < _passengers.Count && _passengers[next].Column <= column; next++)
        {
            var (_, entry, index, length) = _passengers[next];
            if (entry < 0)
                target.AddText(line.AsSpan().Slice(index, length), line.Read().StyleAt(index));
            else
                target.AddEscape(_escapes[entry].Escape, _escapes[entry].Style);
        }
        return next;
    }

    private readonly record struct PlacedEscape(int Index, string Escape, TextStyle Style);
}
