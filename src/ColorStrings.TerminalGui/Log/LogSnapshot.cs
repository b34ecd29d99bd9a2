using System.Text;

namespace ColorStrings.TerminalGui.Log;

/// <summary>
/// The lines of a log at one moment. It never changes, so drawing and searching need no lock. A line's number counts the dropped lines
/// before it too, so a stored line has the same one in every snapshot.
/// </summary>
/// <param name="stored">The settled lines.</param>
/// <param name="pending">The lines after those.</param>
/// <param name="first">The number of the first line to show.</param>
/// <param name="width">The cells of the widest line since the log was cleared.</param>
internal sealed class LogSnapshot(LineStore.Frozen stored, PendingLine[] pending, long first, int width)
{
    public static LogSnapshot Empty { get; } = new(new LineStore().Freeze(), pending: [], first: 0, width: 0);

    public long First => first;

    /// <summary>The number after that of the last line.</summary>
    public long End => stored.End + pending.Length;

    public int Count => (int)(End - First);

    public int Width => width;

    public bool Contains(long number) => number >= First && number < End;

    /// <summary>A new copy of a line.</summary>
    public ColorString GetLine(long number) => ColorString.ParseLenient(Encoding.UTF8.GetString(BytesOf(number)));

    /// <summary>A line as UTF-8, with its codes.</summary>
    public ReadOnlySpan<byte> BytesOf(long number) => number < stored.End ? stored[number] : pending[number - stored.End].Bytes;
}
